// Scanning stops at the input's limit, which is either a mark or the end of what has been read. This is what happens
// there, between two tokens.
import { RIGHT_PAREN, SEPARATOR } from '../input/delimiters.ts';
import type { ListSlice } from '../text/list-slice.ts';
import { CALLBACK, LINE_END, LITERAL } from '../text/marks.ts';
import { continueCall } from './call-syntax.ts';
import type { ScanContext } from './context.ts';
import { collectMark } from './marked-text.ts';
import { failUnclosed } from './unclosed-call.ts';

/** Deals with whatever stands at the limit. Returns false at the end of the input. */
export function passStop(m: ScanContext): boolean {
  const { input } = m;
  const { mark } = input;
  if (mark === undefined) return input.refill() || (m.calls.top !== undefined && failUnclosed(m, m.calls.top));
  if (mark.slice !== undefined) {
    if (!splice(m, mark.slice)) input.reveal();
  } else if (mark.kind === LINE_END || mark.kind === CALLBACK) {
    input.pos += input.takeMark().length;
    // A loop's next round takes the place of the last, and is no part of what that one called.
    m.cycleSearch?.reached(input.progress);
    const { height } = input;
    mark.callback?.();
    if (input.height > height) input.bodies?.add(height, input.height);
  } else if (mark.kind === LITERAL && m.calls.top !== undefined) {
    collectMark(m);
  } else {
    m.passText(input.takeMark().length);
  }
  return true;
}

/** Takes a list as arguments of the call being collected, if reading its text would give just those arguments. */
function splice(m: ScanContext, slice: ListSlice): boolean {
  const { input, calls, delimiters } = m;
  const call = calls.top;
  if (call === undefined || call.parens > 0 || !calls.isAtArgumentStart(call) || slice.delimiters !== delimiters)
    return false;
  if (call.slice !== undefined || call.tokens !== undefined || m.syncLines !== undefined) return false;
  const next = input.byteAfterMark();
  const kind = next < 0 ? undefined : delimiters.inside[next];
  if (kind !== SEPARATOR && kind !== RIGHT_PAREN) return false;

  input.pos += input.takeMark().length;
  call.slice = slice;
  call.sliceAt = call.count + 1;
  call.count += slice.count;
  continueCall(m, call, kind);
  return true;
}
