import type { Grammar } from './grammar.ts';

const ZERO = 0x30;
const ONE = 0x31;
const NINE = 0x39;
const COLON = 0x3a;
const LETTER_A = 0x61;
const LETTER_B = 0x62;
const LETTER_R = 0x72;
const LETTER_X = 0x78;
const LETTER_Z = 0x7a;
const LOWER_CASE_BIT = 0x20;
const MAX_RADIX = 36;

/** Reads the numbers that begin with `0`. The results are fields, so that reading allocates nothing. */
export class PrefixedLiteral {
  value = 0;
  end = 0;

  /** `at` is just after the `0`. False if `0r` has no proper radix. A prefix with no digits after it is zero. */
  read(bytes: Uint8Array, at: number, end: number, grammar: Grammar): boolean {
    const letter = at < end ? bytes[at] | LOWER_CASE_BIT : 0;
    let radix = 8;
    if (letter === LETTER_X || (letter === LETTER_B && grammar.radixLiterals)) {
      at++;
      radix = letter === LETTER_X ? 16 : 2;
    } else if (letter === LETTER_R && grammar.radixLiterals) {
      radix = 0;
      for (at++; at < end && radix <= MAX_RADIX && digitValue(bytes[at]) < 10; at++) {
        radix = radix * 10 + digitValue(bytes[at]);
      }
      if (radix === 0 || radix > MAX_RADIX || at === end || bytes[at++] !== COLON) return false;
    }

    let value = 0;
    if (radix === 1) {
      while (at < end && bytes[at] === ZERO) at++;
      for (; at < end && bytes[at] === ONE; at++) value++;
    } else {
      for (let digit; at < end && (digit = digitValue(bytes[at])) < radix; at++) {
        value = (Math.imul(value, radix) + digit) | 0;
      }
    }
    this.value = value;
    this.end = at;
    return true;
  }
}

/** What is no digit gets a value too large for any radix. */
function digitValue(byte: number): number {
  if (byte >= ZERO && byte <= NINE) return byte - ZERO;
  const letter = byte | LOWER_CASE_BIT;
  return letter >= LETTER_A && letter <= LETTER_Z ? letter - LETTER_A + 10 : MAX_RADIX;
}
