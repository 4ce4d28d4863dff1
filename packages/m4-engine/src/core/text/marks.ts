import type { ListSlice } from './list-slice.ts';

/** The bytes are real text, in which nothing is special. */
export const LITERAL = 0;
/** One byte stands for a quoted, comma-separated list that is held elsewhere. */
export const LIST = 1;
/** One byte stands for the final newline that a file lacks. It ends a name, a comment or `dnl`, and is never output. */
export const LINE_END = 2;
/** The bytes are real text that is read as if it stood in quotes: nothing in it is special, but only this once. */
export const QUOTED = 3;
/**
 * One byte stands for a function, which the scanner calls when it has read all that lies before. It ends whatever
 * LINE_END does, and no quote or comment can reach past it. It is only ever in the input.
 */
export const CALLBACK = 4;

/** A stretch of text that the scanner must not look into. Marks travel with every copy of the text. */
export class Mark {
  readonly callback: (() => void) | undefined;
  /** The literal is a string to an expression, though its text may look like a number or other JSON. */
  isString = false;

  constructor(
    readonly kind: number,
    /** On a tape, where the text begins. In the input, how many bytes lie beneath it. */
    public address: number,
    readonly length: number,
    readonly slice?: ListSlice,
    callback?: () => void,
  ) {
    this.callback = callback;
  }

  /** The mark for a copy of its text, or of a part of that. */
  copy(address: number, length: number): Mark {
    const mark = new Mark(this.kind, address, length, this.slice);
    mark.isString = this.isString;
    return mark;
  }
}

/** What one mark is taken to cost in memory. */
export const MARK_BYTES = 256;

/** The index of the first of a tape's marks that ends after `address`. */
export function firstMarkAfter(marks: readonly Mark[], address: number): number {
  let low = 0;
  let high = marks.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (marks[middle].address + marks[middle].length > address) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The marks of a tape that overlap [start, end), cut to it, with addresses that count from `start`. */
export function marksWithin(marks: readonly Mark[], start: number, end: number): Mark[] {
  const found: Mark[] = [];
  for (let index = firstMarkAfter(marks, start); index < marks.length && marks[index].address < end; index++) {
    const { address, length } = marks[index];
    const from = Math.max(address, start);
    found.push(marks[index].copy(from - start, Math.min(address + length, end) - from));
  }
  return found;
}

const SAMPLE = [new Mark(LITERAL, 0, 0)];

/**
 * An empty array that V8 already takes to hold objects. A plain `[]` is one of small integers until its first mark, and
 * that change would throw away all the code that has been optimised for it.
 */
export const newMarks = (): Mark[] => SAMPLE.slice(1);
