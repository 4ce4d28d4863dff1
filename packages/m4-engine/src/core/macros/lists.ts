// Recursion on `shift($@)` copies the whole list at every step, and so takes quadratic time. A long list is therefore
// written out once, and passed on as a slice of that text. Wherever a slice cannot be taken whole, it is written out.
import { UNMETERED } from '../text/budget.ts';
import type { Call } from './calls.ts';
import type { Delimiters } from '../input/delimiters.ts';
import { isBalanced } from '../input/quotes.ts';
import { Tape } from '../text/tape.ts';

/** Shorter lists are cheaper to copy. */
export const SHORTEST_LIST = 24;

/** Some neighbouring arguments of a list: at least one, each balanced, with `delimiters` transparent. */
export class ListSlice {
  /** The whole list as `$@` gives it. */
  readonly tape: Tape;
  readonly delimiters: Delimiters;
  readonly count: number;
  /** Where each item's opening quote stands, and where one more would. */
  private readonly starts: Int32Array;
  private readonly first: number;

  private constructor(tape: Tape, delimiters: Delimiters, starts: Int32Array, first: number, count: number) {
    this.tape = tape;
    this.delimiters = delimiters;
    this.starts = starts;
    this.first = first;
    this.count = count;
  }

  /** The arguments of a flat call from `first` on, unless reading their text back might give something else. */
  static of(call: Call, first: number, delimiters: Delimiters): ListSlice | undefined {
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

  /** Where the slice's text begins and ends on `tape`. */
  get start(): number {
    return this.starts[this.first];
  }

  get end(): number {
    return this.starts[this.first + this.count] - 1;
  }

  /** Where an item, counted from 0, begins and ends without its quotes. */
  itemStart(item: number): number {
    return this.starts[this.first + item] + this.delimiters.openQuote.length;
  }

  itemEnd(item: number): number {
    return this.starts[this.first + item + 1] - 1 - this.delimiters.closeQuote.length;
  }

  drop(count: number): ListSlice {
    if (count === 0) return this;
    return new ListSlice(this.tape, this.delimiters, this.starts, this.first + count, this.count - count);
  }
}
