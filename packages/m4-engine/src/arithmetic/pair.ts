import type { Lexicon } from './lexicon.ts';

const SPACE = 0x20;
const ZERO = 0x30;
const NINE = 0x39;

/**
 * Recognises what loops mostly ask for, such as `41 + 1`: two decimal numbers around one operator, with at most a space
 * on each side of it. That takes less than half the time of the full parser.
 */
export class Pair {
  left = 0;
  right = 0;

  /** The operator's token, or 0 if the text has any other form. */
  read(bytes: Uint8Array, start: number, end: number, { next, tokens }: Lexicon): number {
    let at = start;
    let byte = 0;
    let left = 0;
    for (; at < end && (byte = bytes[at]) >= ZERO && byte <= NINE; at++) left = (Math.imul(left, 10) + byte - ZERO) | 0;
    if (!isDecimal(bytes, start, at)) return 0;

    let state = 0;
    if (byte === SPACE) at++;
    for (let longer; at < end && (longer = next[(state << 8) | bytes[at]]) !== 0; at++) state = longer;
    if (at < end && bytes[at] === SPACE) at++;

    if (!isDecimal(bytes, at, end)) return 0;
    let right = 0;
    for (; at < end; at++) {
      if ((byte = bytes[at]) < ZERO || byte > NINE) return 0;
      right = (Math.imul(right, 10) + byte - ZERO) | 0;
    }
    this.left = left;
    this.right = right;
    return tokens[state];
  }
}

/** Whether digits in `[start, end)` make a number, and not an octal one. */
function isDecimal(bytes: Uint8Array, start: number, end: number): boolean {
  return end === start + 1 || (end > start && bytes[start] !== ZERO);
}
