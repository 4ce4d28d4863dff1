// C's `strtol` and `strtod`, in the C locale and with a 64-bit `long`.
import { decompose, FRACTION_BITS, LOWEST_BIT, roundBits, toDecimal, trimZeros } from './decimal.ts';

export interface Reading<T> {
  value: T;
  /** How much of the text was a number, with the white space before it. */
  length: number;
  /** C's `ERANGE`. */
  outOfRange: boolean;
}

/** The sign stands apart because JavaScript loses that of a NaN. */
export interface Double {
  negative: boolean;
  magnitude: number;
}

const LONG_MAX = 2n ** 63n - 1n;
const LONG_DIGITS = 19;
const MIN_NORMAL = 2.2250738585072014e-308;
/** Enough for 53 bits and those that decide their rounding, however few the first digit holds. */
const HEX_DIGITS = 16;

const INTEGER = /^[ \t-\r]*([+-]?)(\d+)/;
const SIGN = /^[ \t-\r]*([+-]?)/;
const DECIMAL = /^(?=\.?\d)(\d*)\.?(\d*)(?:e[+-]?\d+)?/i;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/i;
const INFINITY = /^inf(?:inity)?/i;
const NAN = /^nan(?:\(\w*\))?/i;

export function readLong(text: string): Reading<bigint> {
  const match = INTEGER.exec(text);
  if (!match) return { value: 0n, length: 0, outOfRange: false };
  const negative = match[1] === '-';
  const limit = negative ? LONG_MAX + 1n : LONG_MAX;
  // One digit more than fits is enough to be out of range.
  const written = BigInt(trimLeadingZeros(match[2]).slice(0, LONG_DIGITS + 1));
  const magnitude = written > limit ? limit : written;
  return { value: negative ? -magnitude : magnitude, length: match[0].length, outOfRange: written > limit };
}

export function readDouble(text: string): Reading<Double> {
  const [prefix, sign] = SIGN.exec(text)!;
  const reading = readMagnitude(text.slice(prefix.length));
  if (!reading) return { value: { negative: false, magnitude: 0 }, length: 0, outOfRange: false };
  const { value, length, outOfRange } = reading;
  return { value: { negative: sign === '-', magnitude: value }, length: prefix.length + length, outOfRange };
}

function readMagnitude(text: string): Reading<number> | undefined {
  let match;
  if ((match = HEXADECIMAL.exec(text))) return fromHexadecimal(match);
  if ((match = DECIMAL.exec(text))) return fromDecimal(match);
  if ((match = INFINITY.exec(text))) return { value: Infinity, length: match[0].length, outOfRange: false };
  if ((match = NAN.exec(text))) return { value: NaN, length: match[0].length, outOfRange: false };
  return undefined;
}

// In both notations a number underflows if it cannot be held exactly, and would be below MIN_NORMAL even when rounded
// to a full 53 bits.

function fromDecimal([text, whole, fraction]: RegExpExecArray): Reading<number> {
  const value = Number(text);
  let outOfRange = value === Infinity;
  if (value <= MIN_NORMAL) {
    // Numbers that round to the same double are so close that their digits alone compare them.
    const digits = trimZeros(trimLeadingZeros(whole + fraction));
    outOfRange =
      value === MIN_NORMAL
        ? digits < toDecimal(2n ** 54n - 1n, LOWEST_BIT - 2).digits
        : digits !== toDecimal(...decompose(value)).digits;
  }
  return { value, length: text.length, outOfRange };
}

function fromHexadecimal([{ length }, whole, fraction, exponent = '0']: RegExpExecArray): Reading<number> {
  const digits = trimLeadingZeros(whole + fraction);
  if (digits === '') return { value: 0, length, outOfRange: false };

  // Digits past those that matter shrink to one, which tells a tie from a little more.
  const kept = digits.slice(0, HEX_DIGITS) + (trimZeros(digits).length > HEX_DIGITS ? '1' : '0');
  const mantissa = BigInt(`0x${kept}`);
  const power = Number(exponent) + 4 * (digits.length - kept.length - fraction.length);
  const bits = mantissa.toString(2).length;
  if (power + bits > 1024) return { value: Infinity, length, outOfRange: true };
  if (power + bits < LOWEST_BIT) return { value: 0, length, outOfRange: true };

  const excess = bits - (FRACTION_BITS + 1);
  const dropped = Math.max(excess, LOWEST_BIT - power);
  const value = Number(roundBits(mantissa, dropped)) * powerOfTwo(power + dropped);
  const isInexact = dropped > 0 && BigInt.asUintN(dropped, mantissa) !== 0n;
  const isTiny = roundBits(mantissa, excess).toString(2).length + power + excess <= LOWEST_BIT + FRACTION_BITS;
  return { value, length, outOfRange: value === Infinity || (isInexact && isTiny) };
}

/** JavaScript lets `2 ** power` be approximate. */
function powerOfTwo(power: number): number {
  if (power >= 0) return Number(1n << BigInt(power));
  const half = -power >> 1;
  return 1 / powerOfTwo(half) / powerOfTwo(-power - half);
}

function trimLeadingZeros(digits: string): string {
  return digits.replace(/^0+/, '');
}
