// Every double has a finite decimal expansion, of at most 767 significant digits. Rounding that is exact at any precision.

/** `d.ddd × 10^exponent`. `digits` has no zero at either end, so zero itself has no digits, and the exponent 0. */
export interface Decimal {
  digits: string;
  exponent: number;
}

export const FRACTION_BITS = 52;
/** The power of two of the smallest double. */
export const LOWEST_BIT = -1074;

const ZERO: Decimal = { digits: '', exponent: 0 };
const view = new DataView(new ArrayBuffer(8));

/** A finite double that is not negative, as `mantissa × 2^power`. */
export function decompose(magnitude: number): [mantissa: bigint, power: number] {
  view.setFloat64(0, magnitude);
  const biased = view.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(FRACTION_BITS, view.getBigUint64(0));
  return biased === 0 ? [fraction, LOWEST_BIT] : [fraction | (1n << BigInt(FRACTION_BITS)), LOWEST_BIT + biased - 1];
}

export function toDecimal(mantissa: bigint, power: number): Decimal {
  if (mantissa === 0n) return ZERO;
  // Halving is multiplying by five and moving the point.
  const digits = String(power >= 0 ? mantissa << BigInt(power) : mantissa * 5n ** BigInt(-power));
  return { digits: trimZeros(digits), exponent: digits.length - 1 + Math.min(power, 0) };
}

/** Keeps `count` significant digits, which may be none or fewer. A tie goes to the even digit. */
export function roundDecimal(decimal: Decimal, count: number): Decimal {
  const { digits, exponent } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return ZERO;
  const isTie = digits[count] === '5' && digits.length === count + 1;
  const roundsUp = isTie ? count > 0 && Number(digits[count - 1]) % 2 === 1 : digits[count] >= '5';
  if (!roundsUp) return count === 0 ? ZERO : { digits: trimZeros(digits.slice(0, count)), exponent };

  let last = count - 1;
  while (last >= 0 && digits[last] === '9') last--;
  if (last < 0) return { digits: '1', exponent: exponent + 1 };
  return { digits: digits.slice(0, last) + (Number(digits[last]) + 1), exponent };
}

/** Drops the low `count` bits. A tie goes to the even result. */
export function roundBits(value: bigint, count: number): bigint {
  if (count <= 0) return value << BigInt(-count);
  const kept = value >> BigInt(count);
  const dropped = BigInt.asUintN(count, value);
  const half = 1n << BigInt(count - 1);
  return dropped > half || (dropped === half && (kept & 1n) === 1n) ? kept + 1n : kept;
}

/** A loop, because `/0+$/` takes quadratic time. */
export function trimZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}
