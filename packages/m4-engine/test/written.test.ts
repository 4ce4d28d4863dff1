// The scanner, the analysis and the hazards must divide a call into the same arguments.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../src/analysis/analyze.ts';
import { CLASSIC, CODE } from '../src/dialects/syntax.ts';
import { literal, memoryHost } from '../src/index.ts';
import { readArguments } from '../src/written/arguments.ts';
import { Lexer } from '../src/written/lexer.ts';
import { outcomeOf } from './support.ts';

/** How many arguments each of the three finds in a call of F that begins the source. */
function count(source, syntax, wholeArguments) {
  let scanner;
  const defines = { F: (...args) => void (scanner ??= args.length), G: () => literal('g') };
  const options = { filename: '/a.ts.m4', syntax, std: true, wholeArguments, defines, host: memoryHost() };
  if (outcomeOf(source, options).output === undefined) return undefined;
  const analysis = analyze(source, options).outlineOf('/a.ts.m4').calls[0].arguments.length;
  const lexer = Lexer.of((syntax === 'code' ? CODE : CLASSIC).delimiters);
  const takers = { G: wholeArguments ? 'whole' : 'divided', m4_text: 'expression' };
  const takes = (word) => (word.endsWith('dnl') ? 'line' : takers[word]);
  const written = readArguments(source, 1, { lexer, keepsWhole: wholeArguments, takes, limit: source.length });
  return { scanner, analysis, written: written.args.length };
}

test.each([
  ['F(Map<K, V>, y)', 2],
  ['F(/,/g, <p>a, b</p>, a /* b, c */, `${f(1, 2)},`)', 4],
  ["F(it's, that's, [0, 1))", 4],
  ['F(Größe<K, V>, "😀,")', 2],
  ['F(G(")"), b)', 2],
])('with wholeArguments, %s has %i', (source, expected) => {
  expect(count(source, 'code', true)).toEqual({ scanner: expected, analysis: expected, written: expected });
});

test('any call has as many for one as for the others', { timeout: 600_000 }, () => {
  const marks = ', , , ( ) [ ] { } < > " " \' ` / // /* */ # \\ = : a b 1 é Map<K,V> <b> </b> ${ <~a,~> <~)~> <~~>';
  const pieces = fc.array(
    fc.constantFrom(...marks.split(' '), ' ', '\n', ' m4_dnl ', ' G(1,2) ', ` m4_text("),#" + [1,2][0]) `),
    {
      maxLength: 14,
      size: 'max',
    },
  );
  const property = fc.property(pieces, fc.constantFrom('code', 'classic'), fc.boolean(), (parts, syntax, isWhole) => {
    const text = `F(${parts.join('')}\n));\n`;
    const source =
      syntax === 'code' ? text : text.replaceAll('m4_dnl', 'dnl').replaceAll('<~', '`').replaceAll('~>', "'");
    const counts = count(source, syntax, isWhole);
    fc.pre(counts !== undefined);
    expect(counts, source).toEqual({ scanner: counts.scanner, analysis: counts.scanner, written: counts.scanner });
  });
  fc.assert(property, { numRuns: Number(process.env.M4_CASES ?? 1500), seed: Number(process.env.M4_SEED ?? 1) });
});

test('a call with many openers that never close is read in linear time', () => {
  const effortOf = (count) => {
    const text = `F(${'{a, '.repeat(count)}`;
    const rules = { lexer: Lexer.of(CODE.delimiters), keepsWhole: true, takes: () => undefined, limit: text.length };
    return readArguments(text, 1, rules).effort;
  };
  expect(effortOf(5000)).toBeLessThan(12 * effortOf(500));
});
