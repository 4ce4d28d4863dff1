import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { format, type FormatOptions } from '../src/format/index.ts';

/** Long runs are shown as `<count × character>`, as they could fill the memory. */
function run(args, options: FormatOptions = { unicode: false }) {
  const pieces: string[] = [];
  const copies: number[][] = [];
  const warnings: string[] = [];
  const sink = {
    copy(index, start, end) {
      expect(start >= 0 && start < end && end <= args[index].length).toBe(true);
      copies.push([index, start, end]);
      pieces.push(args[index].slice(start, end));
    },
    write: (text) => pieces.push(text),
    repeat(byte, count) {
      expect(Number.isInteger(count) && count > 0 && count <= 2 ** 31).toBe(true);
      const char = String.fromCharCode(byte);
      pieces.push(count > 100 ? `<${count} × ${char}>` : char.repeat(count));
    },
    warn: (code, message) => warnings.push(`${code}: ${message}`),
  };
  format(args, sink, options);
  return { text: pieces.join(''), copies, warnings };
}

test.for([
  ['%5d|%-5d|%05d|%+d|% d', '1 2 -3 4 5', '    1|2    |-0003|+4| 5'],
  ['%.0d|%#.0o|%#x|%#X|%06.3d', '0 0 0 255 7', '|0|0|0XFF|   007'],
  ['%hhd %hu %u %lx', '200 -1 -1 -1', '-56 65535 4294967295 ffffffffffffffff'],
  ['%*s|%.*s|%.2s', '-3 a -1 bcd efg', 'a  |bcd|ef'],
  ['%c%3c|%-3c|%%', '321 0 0', 'A  ||%'],
  ['%.0f %.0f %.0f %.2f %.2f', '0.5 1.5 2.5 1.005 0.375', '0 2 2 1.00 0.38'],
  ['%f %.20f', '1e23 0.1', '99999999999999991611392.000000 0.10000000000000000555'],
  ['%e %.0E %#.0e', '0 9.6e99 -1', '0.000000e+00 1E+100 -1.e+00'],
  ['%g %g %g %g %#g %#g', '1e5 1e6 1e-4 1e-5 1 999999.5', '100000 1e+06 0.0001 1e-05 1.00000 1.e+06'],
  ['%a %.1a %A %09a', '0.1 1.999 0x1p-1074 -0', '0x1.999999999999ap-4 0x2.0p+0 0X0.0000000000001P-1022 -0x000p+0'],
  ['%a %a', '0x1.00000000000008p0 0x1.000000000000080000000001p0', '0x1p+0 0x1.0000000000001p+0'],
  ['%05f|%F|%+g', 'Infinity -nan nan(7)', '  inf|-NAN|+nan'],
  ['%s|%s|%d|%g', 'extra', 'extra||0|0'],
  ['%2000000000d', '1', '<1999999999 ×  >1'],
  ['%.2000000000e %.2000000000g', '0.25 0.25', '2.5<1999999999 × 0>e-01 0.25'],
])('%s of %s', ([template, args, text]) => {
  expect(run([template, ...args.split(' ')])).toMatchObject({ text, warnings: [] });
});

test.for([
  ['%d', '', '0', 'empty string treated as 0'],
  ['%d', '0x1', '0', 'non-numeric argument 0x1'],
  ['%g', '2e', '2', 'non-numeric argument 2e'],
  ['%d', ' 4', '4', 'leading whitespace ignored'],
  ['%d', '4294967298', '2', 'numeric overflow detected'],
  ['%ld', '-99999999999999999999', '-9223372036854775808', 'numeric overflow detected'],
  ['%g', '1e999', 'inf', 'numeric overflow detected'],
  ['%g', '1e-310', '1e-310', 'numeric overflow detected'],
  ['%a', '0x1.00000000000008p-1023', '0x0.8p-1022', 'numeric overflow detected'],
])('%s warns of "%s"', ([template, arg, text, message]) => {
  expect(run([template, arg])).toMatchObject({ text, warnings: [`not-a-number: ${message}`] });
});

test.for([
  ['a%', 'a'],
  ['%p%d', '1'],
  ['%*p%d', '2'],
  ['%lld', 'd'],
  ['%05s', ''],
  ['%5%', ''],
])('%s has an unrecognized specifier', ([template, text]) => {
  const warnings = [`bad-format: Warning: unrecognized specifier in \`${template}'`];
  expect(run([template, '1', '2'])).toMatchObject({ text, warnings });
});

test('literal text and strings are copied, not written', () => {
  expect(run(['a%d%.2s%%b', '1', 'xyz']).copies.join(' ')).toBe('0,0,1 2,0,2 0,7,8 0,9,10');
});

test('a dialect may know fewer conversions', () => {
  const { text, warnings } = run(['%s%d%c%%', 'a', '66'], { unicode: false, conversions: 'sc' });
  expect([text, warnings.length]).toEqual(['aB%', 1]);
});

test('a number may be a million digits long', () => {
  const zeros = '0'.repeat(1e6);
  const args = [`${zeros}7`, `0.${zeros}1${zeros}1`, `0x1${zeros}1p-4000004`, `1${zeros}`];
  expect(run(['%ld %g %g %d', ...args]).text).toBe('7 0 1 -1');
});

describe('with unicode', () => {
  const binary = (text) => Buffer.from(text).toString('latin1');

  test.for([
    [['%4s|%-3.2s|', 'né', '😀éa'], '  né|😀é |', 0],
    [['%c%2c', '233', '128512'], 'é 😀', 0],
    [['%c%c%c', '-1', '55296', '1114112'], '\ufffd\ufffd\ufffd', 3],
    [['a%éb'], 'ab', 1],
  ] as const)('%j', ([args, text, warnings]) => {
    const result = run(args.map(binary), { unicode: true });
    expect([result.text, result.warnings.length]).toEqual([binary(text), warnings]);
  });
});

test('garbage gives bytes and warnings', () => {
  const pieces = (text) => fc.string({ unit: fc.constantFrom(...text.split('|')) });
  const template = pieces("%|%|%|%.|%#|*|.|-|0|'|7|2147483647|2147483648|l|h|a|c|d|e|f|G|s|x|\0|\xc3|\xa9|\xff|\n");
  const arg = pieces('0|1|9|-|.|e|0x|p|f|nan|inf|(| |2147483648|e-320|\xf0');
  const property = fc.property(template, fc.array(arg), fc.boolean(), (first, rest, unicode) => {
    const { text } = run([first, ...rest], { unicode });
    expect(Buffer.from(text, 'latin1').toString('latin1')).toBe(text);
    expect(text).not.toMatch(/undefined|NaN|Infinity/);
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
