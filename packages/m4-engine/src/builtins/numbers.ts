import type { Call } from '../core/macros/calls.ts';
import { isDigit, isSpace, MINUS, ZERO } from '../core/text/bytes.ts';
import * as messages from '../diagnostics/messages.ts';
import { readLong } from '../format/read-number.ts';
import type { BuiltinContext } from './builtin.ts';

/** Any number of this many digits fits in 32 bits. */
const SAFE_DIGITS = 9;

/** A numeric argument as a 32-bit integer. Reports what is wrong with it, and returns undefined if it is no number. */
export function numericArgument(m: BuiltinContext, call: Call, index: number): number | undefined {
  const { bytes } = call.tape.block;
  const start = call.start(index);
  const end = call.end(index);
  const first = start < end && bytes[start] === MINUS ? start + 1 : start;
  if (first === end || end - first > SAFE_DIGITS) return readUnusual(m, call, call.text(index));
  let value = 0;
  for (let at = first; at < end; at++) {
    if (!isDigit(bytes[at])) return readUnusual(m, call, call.text(index));
    value = (value * 10 + bytes[at] - ZERO) | 0;
  }
  return first === start ? value : (0 - value) | 0;
}

function readUnusual(m: BuiltinContext, call: Call, text: string): number | undefined {
  const { numbers, failures } = m.dialect;
  const { value, length, overflows } = readInt(text);
  if (numbers === 'prefix') return value;

  const name = call.text(0);
  const padded = isSpace(text.charCodeAt(0));
  if (length < text.length || (padded && numbers === 'strict')) {
    m.report(messages.notNumeric(failures, name));
    return undefined;
  }
  if (text === '') {
    if (numbers === 'lenient') m.report(messages.emptyNumber(name));
  } else if (padded) m.report(messages.paddedNumber(name));
  else if (overflows) m.report(messages.numberOverflow(name));
  return value;
}

/** The decimal number that begins a text, as C reads it into a 64-bit `long` and then stores it in an `int`. */
export function readInt(text: string): { value: number; length: number; overflows: boolean } {
  const { value, length, outOfRange } = readLong(text);
  return { value: Number(BigInt.asIntN(32, value)) | 0, length, overflows: outOfRange };
}
