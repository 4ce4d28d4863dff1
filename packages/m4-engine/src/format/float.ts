import { decompose, FRACTION_BITS, roundBits, roundDecimal, toDecimal, trimZeros, type Decimal } from './decimal.ts';
import { signOf, type Numeral } from './numeral.ts';
import type { Double } from './read-number.ts';
import type { Specifier } from './specifier.ts';

/** A finite number without its sign. `fraction` stops at its last digit other than zero; `places` says how long to make it. */
interface Parts {
  whole: string;
  fraction: string;
  places: number;
  suffix: string;
}

const DEFAULT_PRECISION = 6;
const HEX_PLACES = FRACTION_BITS / 4;

/** `%a %e %f %g` and their capitals. */
export function floatNumeral({ negative, magnitude }: Double, specifier: Specifier): Numeral {
  const sign = signOf(negative, specifier);
  if (!Number.isFinite(magnitude)) {
    const digits = magnitude === Infinity ? 'inf' : 'nan';
    return { prefix: sign, leadingZeros: 0, digits, trailingZeros: 0, suffix: '', padsWithZeros: false };
  }

  const style = specifier.conversion.toLowerCase();
  const alternate = specifier.flags.includes('#');
  const { whole, fraction, places, suffix } = partsOf(magnitude, style, specifier.precision, alternate);
  return {
    prefix: style === 'a' ? `${sign}0x` : sign,
    leadingZeros: 0,
    digits: places > 0 || alternate ? `${whole}.${fraction}` : whole,
    trailingZeros: places - fraction.length,
    suffix,
    padsWithZeros: true,
  };
}

function partsOf(magnitude: number, style: string, precision: number, alternate: boolean): Parts {
  if (style === 'a') return hexadecimal(magnitude, precision);
  const exact = toDecimal(...decompose(magnitude));
  if (precision < 0) precision = DEFAULT_PRECISION;
  if (style === 'f') return fixed(exact, precision);
  if (style === 'e') return scientific(exact, precision);
  const parts = general(exact, precision || 1);
  return alternate ? parts : { ...parts, places: parts.fraction.length };
}

function fixed(exact: Decimal, places: number): Parts {
  const { digits, exponent } = roundDecimal(exact, exact.exponent + 1 + places);
  if (exponent < 0) return { whole: '0', fraction: '0'.repeat(-exponent - 1) + digits, places, suffix: '' };
  const point = exponent + 1;
  return { whole: digits.slice(0, point).padEnd(point, '0'), fraction: digits.slice(point), places, suffix: '' };
}

function scientific(exact: Decimal, places: number): Parts {
  const { digits, exponent } = roundDecimal(exact, places + 1);
  return { whole: digits.charAt(0) || '0', fraction: digits.slice(1), places, suffix: `e${signed(exponent, 2)}` };
}

function general(exact: Decimal, significant: number): Parts {
  const { exponent } = roundDecimal(exact, significant);
  if (exponent >= -4 && exponent < significant) return fixed(exact, significant - 1 - exponent);
  // GNU on Linux departs from C when only rounding made the number too long: `%#g` of 999999.5 is `1.e+06`.
  const outgrewFixed = exponent === significant && exact.exponent < exponent;
  return scientific(exact, outgrewFixed ? 0 : significant - 1);
}

/** The digit before the point is 0 for a subnormal number, and may round up to 2. */
function hexadecimal(magnitude: number, precision: number): Parts {
  const [mantissa, power] = decompose(magnitude);
  const kept = precision < 0 ? HEX_PLACES : Math.min(precision, HEX_PLACES);
  const rounded = roundBits(mantissa, 4 * (HEX_PLACES - kept));
  const digits = rounded.toString(16).padStart(kept + 1, '0');
  const fraction = trimZeros(digits.slice(1));
  const suffix = `p${signed(magnitude === 0 ? 0 : power + FRACTION_BITS, 1)}`;
  return { whole: digits[0], fraction, places: precision < 0 ? fraction.length : precision, suffix };
}

function signed(exponent: number, width: number): string {
  return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(width, '0');
}
