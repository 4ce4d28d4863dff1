// Looks ahead in the input for the end of an enclosure of the host language, without reading anything.
import { CONTEXT, NONE, OPAQUE } from '../text/enclosures/scrap.ts';
import { type EnclosureKind, EnclosureReader } from '../text/enclosures/reader.ts';
import { hideQuoted } from '../text/enclosures/m4-text.ts';
import { isDigit, isSpace, toBinary } from '../text/bytes.ts';
import { marksWithin } from '../text/marks.ts';
import type { ScanContext } from './context.ts';

const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const SLASH = 0x2f;
const ASTERISK = 0x2a;

/** Most enclosures are short, so only this much of the input is looked at first, and then four times as much. */
const FIRST_WINDOW = 160;
const WINDOW_STEPS = 48;
const BYTES_PER_STEP = 2;

/** The enclosure that begins at the read position, if there is one of at most `longest` bytes. */
export function findEnclosure(m: ScanContext, longest: number): { kind: EnclosureKind; length: number } | undefined {
  if (isPlainlyAnOperator(m)) return undefined;
  const { input } = m;
  const before = endOfArgument(m);
  for (let size = FIRST_WINDOW; ; size *= 4) {
    while (input.height < size && input.refill());
    const length = Math.min(size, input.height, longest);
    const text = before + hideQuoted(textAhead(m, length), m.delimiters.set, m.settings.delimiters.words !== 'm4');
    const reader = new EnclosureReader(text, m.delimiters.set.words === 'style');
    const end = reader.endOf(before.length);
    m.budget.spend(WINDOW_STEPS + Math.floor((length + reader.effort) / BYTES_PER_STEP));
    if (reader.wantsMore && length === size) continue;
    return end === NONE ? undefined : { kind: reader.kind, length: end - before.length };
  }
}

/** Spares a loop's arithmetic, such as `3 < 10` and `8 / 2`, the closer look. */
function isPlainlyAnOperator({ input, calls }: ScanContext): boolean {
  if (input.pos + 1 >= input.limit) return false;
  const byte = input.block.bytes[input.pos];
  const next = input.block.bytes[input.pos + 1];
  if (byte === LESS_THAN) return next === LESS_THAN || next === EQUALS || (isSpace(next) && next > 0x0d);
  if (byte !== SLASH || next === SLASH || next === ASTERISK) return false;
  const { block, length } = calls.tape;
  const last = isSpace(block.bytes[length - 1]) ? length - 2 : length - 1;
  return last >= calls.argumentStart && isDigit(block.bytes[last]);
}

/** The last of what has been read of the argument. */
function endOfArgument({ calls }: ScanContext): string {
  const { tape } = calls;
  const start = Math.max(calls.argumentStart, tape.length - CONTEXT);
  return hideMarked(tape.text(start), marksWithin(tape.marks, start, tape.length));
}

function textAhead({ input }: ScanContext, length: number): string {
  return hideMarked(toBinary(input.block.bytes, input.pos, input.pos + length), input.marksAhead(length));
}

/** What is marked, such as a `literal()`, can neither open nor close anything. */
export function hideMarked(text: string, marks: readonly { address: number; length: number }[]): string {
  let hidden = '';
  for (const { address, length } of marks) hidden += text.slice(hidden.length, address) + OPAQUE.repeat(length);
  return hidden + text.slice(hidden.length);
}
