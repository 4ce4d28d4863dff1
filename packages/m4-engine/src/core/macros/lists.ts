// Recursion on `shift($@)` copies the whole list at every step, and so takes quadratic time. A long list is therefore
// written out once, and passed on as a slice of that text. Wherever a slice cannot be taken whole, it is written out.
import type { Delimiters } from '../input/delimiters.ts';
import { isBalanced } from '../input/quotes.ts';
import { UNMETERED } from '../text/budget.ts';
import { ListSlice } from '../text/list-slice.ts';
import { Tape } from '../text/tape.ts';
import type { Call } from './calls.ts';

/** A list with fewer arguments than this is cheaper to copy than to pass by reference. */
export const SHORTEST_LIST = 24;

/** The arguments of a flat call from `first` on, unless reading their text back might give something else. */
export function sliceOfArguments(call: Call, first: number, delimiters: Delimiters): ListSlice | undefined {
  const from = call.tape;
  for (let index = first; index <= call.count; index++) {
    if (!isBalanced(from, call.start(index), call.end(index), delimiters)) return undefined;
  }
  const { openQuote, closeQuote } = delimiters.set;
  const count = call.count - first + 1;
  const size = call.end(call.count) - call.start(first) + count * (openQuote.length + closeQuote.length + 1);
  const tape = new Tape(UNMETERED, size, from.runs !== undefined);
  const starts = new Int32Array(count + 1);
  const separator = `${closeQuote},`;
  for (let item = 0; item < count; item++) {
    tape.write(openQuote);
    tape.append(from, call.start(first + item), call.end(first + item));
    tape.write(separator);
    starts[item + 1] = tape.length;
  }
  return new ListSlice(tape, delimiters, starts, 0, count);
}
