// Searches through quoted text, which is most of what a large m4 program reads. They look at four bytes at a time: XOR
// with the wanted byte turns each match into a zero byte, and one subtraction finds those.
import { type Block, EACH_BYTE, firstFlaggedByte, HIGH_BITS, sameBytes } from '../text/bytes.ts';
import { firstMarkAfter, LITERAL } from '../text/marks.ts';
import type { Tape } from '../text/tape.ts';
import type { Delimiters } from './delimiters.ts';

/** The first offset in [start, end) that holds `a` or `b`, or `end`. */
export function findEither(block: Block, start: number, end: number, a: number, b: number): number {
  const { view, bytes } = block;
  const allA = Math.imul(a, EACH_BYTE);
  const allB = Math.imul(b, EACH_BYTE);
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    const x = word ^ allA;
    const y = word ^ allB;
    // This is `zeroBytes` of each, written out because the calls are slow until V8 has optimised the loop.
    const found = (((x - EACH_BYTE) & ~x) | ((y - EACH_BYTE) & ~y)) & HIGH_BITS;
    if (found !== 0) return at + firstFlaggedByte(found);
  }
  while (at < end && bytes[at] !== a && bytes[at] !== b) at++;
  return at;
}

/** The offset of the quote that closes a string whose text begins at `start`, or `end` if it is not well before `end`. */
export function findClosingQuote(block: Block, start: number, end: number, quotes: Delimiters): number {
  const { bytes } = block;
  const { openQuote, closeQuote } = quotes;
  if (closeQuote.length === 0) return end;
  const last = end - Math.max(openQuote.length, closeQuote.length);
  for (let at = start, depth = 1; (at = findEither(block, at, end, openQuote[0], closeQuote[0])) <= last;) {
    if (sameBytes(bytes, at, closeQuote, 0, closeQuote.length)) {
      if (--depth === 0) return at;
      at += closeQuote.length;
    } else if (sameBytes(bytes, at, openQuote, 0, openQuote.length)) {
      depth++;
      at += openQuote.length;
    } else {
      at++;
    }
  }
  return end;
}

/**
 * Whether the text, put between transparent quotes, would read back as itself. Literal text always does. Text that ends
 * in part of a quote does not count, so two balanced texts are also balanced when joined.
 */
export function isBalanced(tape: Tape, start: number, end: number, delimiters: Delimiters): boolean {
  const { openQuote, closeQuote } = delimiters;
  const { block, marks } = tape;
  let depth = 0;
  for (let at = start, index = firstMarkAfter(marks, start); ; index++) {
    const mark = index < marks.length && marks[index].address < end ? marks[index] : undefined;
    const stop = mark === undefined ? end : mark.address;
    while ((at = findEither(block, at, stop, openQuote[0], closeQuote[0])) < stop) {
      const quote = block.bytes[at] === closeQuote[0] ? closeQuote : openQuote;
      const isCutByMark = mark !== undefined && at + quote.length > stop;
      if (isCutByMark || !sameBytes(block.bytes, at, quote, 0, Math.min(quote.length, stop - at))) {
        at++;
        continue;
      }
      at += quote.length;
      depth += quote === closeQuote ? -1 : 1;
      if (at > stop || depth < 0) return false;
    }
    if (mark === undefined) return depth === 0;
    if (mark.kind !== LITERAL) return false;
    at = mark.address + mark.length;
  }
}
