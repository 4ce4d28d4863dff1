import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { format } from '../../packages/m4-engine/src/format/index.ts';
import { gnuM4 } from '../support/gnu.ts';
import { batches, callGnu, RESERVED, timeout } from './builtin-calls.ts';

function ours(args) {
  const result = { args, output: '', messages: '' };
  const sink = {
    copy: (index, start, end) => (result.output += args[index].slice(start, end)),
    write: (text) => (result.output += text),
    repeat: (byte, count) => (result.output += String.fromCharCode(byte).repeat(count)),
    warn: (_, message) => (result.messages += `${message}\n`),
  };
  format(args, sink, { unicode: false });
  return result;
}

const words = (text) => fc.constantFrom(...text.split('|'));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const run = (unit, maxLength) => fc.string({ unit, maxLength, size: 'max' });
const between = (min, max) => fc.integer({ min, max }).map(String);
const anyByte = fc
  .integer({ min: 1, max: 255 })
  .map((code) => String.fromCharCode(code))
  .filter((char) => !RESERVED.includes(char));

const sign = words('||||-|-|+| |\t-');
const digits = (maxLength) => run(words('0|0|1|2|3|4|5|5|6|7|8|9|9'), maxLength);
const hexDigits = (maxLength) => run(words('0|0|0|1|7|8|8|a|C|f|f|f'), maxLength);
const integer = fc.oneof(
  between(-300, 300),
  joined(sign, digits(22)),
  fc
    .tuple(fc.constantFrom(7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n), fc.bigInt(-1n, 1n), sign)
    .map(([bits, offset, prefix]) => prefix + (2n ** bits + offset)),
);
const anyDouble = fc.bigInt(0n, 2n ** 63n - 1n).map((bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0]);
const real = joined(
  sign,
  fc.oneof(
    anyDouble.map(String),
    joined(digits(8), words('.'), digits(25)),
    joined(digits(20), words('e|E'), between(-345, 310)),
    // Ties, and carries that reach the first digit.
    fc.tuple(fc.nat(99999), fc.nat(12)).map(([value, shift]) => String(value / 2 ** shift)),
    joined(words('.'), run(words('9'), 9), words('|4|5|6'), words('e'), between(-6, 10)),
    joined(words('0x|0X'), hexDigits(3), words('.'), hexDigits(18), words('p|P'), between(-40, 40)),
    // The two ends of the range.
    joined(words('0x1.|0x0.|0x1.ffffffffffff'), hexDigits(16), words('p'), words('-1021|-1022|-1023|-1074|-1075|1023')),
    joined(words('2.225073858507201|1.797693134862315|2.470328229206232'), digits(6), words('e-308|e308|e-324')),
    words('0|inf|INFINITY|nan|NaN(a_1)|nan()|0e99999999999|1e-99999999999|0x1p99999999999|0x0p99999|0x1p-99999'),
  ),
);
const almostNumber = run(words('0|1|9|.|e|p|x|0x|-|+| |\n|inf|inity|nan|nan(|)|a|_|99999999999999999999'), 5);

const specifier = (conversions) =>
  joined(
    words('%'),
    fc.oneof(words('|#'), run(words("-|+| |0|#|'"), 3)),
    fc.oneof(words(''), between(1, 30)),
    fc.oneof(words('|.'), joined(words('.'), between(0, 18)), joined(words('.'), words('1|2|3|60|400|1100'))),
    words('||||||l|l|h|hh'),
    words(conversions),
  );
// A `*` may take any argument, so all are small. `%c` of 1 to 3 would write a reserved byte.
const harmless = fc.oneof(between(4, 255), between(-40, 0), words('|x| 5|7x|256|321|4.5e|4294967300'));
const templatePiece = fc.oneof(
  words("%|%|%|%%|%*|.*|*|.|-|+| |#|'|0|5|l|h|L|$"),
  words('c|s|d|i|u|o|x|a|e|f|g|G|n|p'),
  anyByte,
);

const generators = {
  integers: fc.tuple(specifier('d|i|u|o|x|X'), integer),
  'floating point': fc.tuple(specifier('a|A|e|E|f|F|g|g|G'), real),
  'every bit of a number read': fc.tuple(words('%a'), real),
  'malformed numbers': fc.tuple(words('%d|%ld|%a'), almostNumber),
  'strings and characters': fc.oneof(fc.tuple(specifier('s'), run(anyByte, 20)), fc.tuple(specifier('c'), harmless)),
  'jumbled templates': fc
    .tuple(run(templatePiece, 12), fc.array(harmless, { maxLength: 5 }))
    .filter(([template]) => !/\d{5}/.test(template))
    .map(([template, args]) => [template, ...args]),
};

/**
 * Some versions of glibc misread two kinds of number, and we do not follow them: they lose the 54th bit of a subnormal
 * number, and report an overflow for a huge payload in `nan(…)`.
 */
function dependsOnLibc(text) {
  const [, hex] = /0x([\da-f.]+)p-10\d\d/i.exec(text) ?? [];
  const bits = BigInt(`0x0${hex?.replaceAll('.', '') ?? ''}`).toString(2);
  return bits.lastIndexOf('1') === 53 || /nan\(\w{17}/.test(text);
}

describe.skipIf(!gnuM4)('format agrees with GNU m4', () => {
  test.for(Object.keys(generators))('on %s', { timeout }, (name) => {
    for (const calls of batches(generators[name].filter((args) => !args.some(dependsOnLibc)))) {
      for (const expected of callGnu('format', calls)) expect(ours(expected.args)).toEqual(expected);
    }
  });
});
