import type { Arguments } from './arguments.ts';
import { signOf, type Numeral } from './numeral.ts';
import type { Specifier } from './specifier.ts';

/** Of the 32 in an `int`. */
const UNUSED_BITS = { '': 0, h: 16, hh: 24 };

/** `%d %i %u %o %x %X` */
export function integerNumeral(args: Arguments, specifier: Specifier): Numeral {
  const { conversion, flags, precision, size } = specifier;
  const signed = conversion === 'd' || conversion === 'i';
  const radix = signed || conversion === 'u' ? 10 : conversion === 'o' ? 8 : 16;
  const value = nextInteger(args, size, signed);
  const isZero = Number(value) === 0;

  const digits = isZero ? '' : (value < 0 ? -value : value).toString(radix);
  let leadingZeros = Math.max((precision < 0 ? 1 : precision) - digits.length, 0);
  let prefix = signOf(value < 0, specifier);
  if (flags.includes('#')) {
    if (radix === 8) leadingZeros ||= 1;
    else if (!isZero) prefix = '0x';
  }
  return { prefix, leadingZeros, digits, trailingZeros: 0, suffix: '', padsWithZeros: precision < 0 };
}

function nextInteger(args: Arguments, size: Specifier['size'], signed: boolean): number | bigint {
  if (size === 'l') return signed ? args.nextLong() : BigInt.asUintN(64, args.nextLong());
  const unused = UNUSED_BITS[size];
  const raised = args.nextInt() << unused;
  return signed ? raised >> unused : raised >>> unused;
}
