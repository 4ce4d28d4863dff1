import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { literal } from '../../src/index.ts';
import { outcomeOf } from '../support.ts';
import { gives, refuses, run } from './support.ts';

describe('m4_calc', () => {
  gives([
    ['goes beyond 32 bits', 'm4_calc(30 * 24 * 60 * 60 * 1000)', '2592000000'],
    ['has fractions', 'm4_calc(18 / 16)rem m4_calc(0.1 + 0.2)', '1.125rem 0.30000000000000004'],
    [
      'compares',
      'm4_calc(1 < 2) m4_calc(1 == 2) m4_calc(ON && 2 >= 3 ? 1 : 2)',
      'true false 2',
      { defines: { ON: true } },
    ],
    ['takes a negative value after a minus', 'm4_calc(5-N)', '6', { defines: { N: -1 } }],
    [
      'gives no macro in an exponent',
      'm4_calc(10 ** 21)',
      '1e+21',
      { syntax: 'classic', std: true, defines: { e: 1 } },
    ],
    ['has no limit of depth', `m4_calc(${'(1+'.repeat(100_000)}0${')'.repeat(100_000)})`, '100000'],
  ]);

  refuses([
    ['m4_calc(16px * 2)', 'bad-expression', "`16px' is not a number"],
    ['m4_calc(process.exit(1))', 'bad-expression', "`process.exit' is not a number"],
    ['m4_calc(1 +)', 'bad-expression', 'a number is missing'],
    ['m4_calc(1 2)', 'bad-expression', 'where an operator should'],
    ['m4_calc(1 = 1)', 'bad-expression', 'where an operator should'],
    ['m4_calc(‹(1›)', 'bad-expression', "lacks its `)'"],
    ['m4_calc(‹1)›)', 'bad-expression', "has no `('"],
    ['m4_calc((1 ? 2) : 3)', 'bad-expression', "lacks its `:'"],
    ['m4_calc(-2 ** 2)', 'bad-expression', 'needs parentheses'],
    ['m4_calc(010)', 'bad-expression', 'begins with a zero'],
    ['m4_calc(1,5)', 'bad-arguments', 'comma'],
    ['m4_calc()', 'bad-expression', 'empty'],
  ]);

  test('warns of a result that is not finite', () => {
    const { output, diagnostics } = run('m4_calc(1 / 0) m4_calc(0 / 0) m4_calc(1 ? 2 : 1 / 0)');
    expect(output).toBe('Infinity NaN 2');
    expect(diagnostics.map(({ code, column }) => `${code} ${column}`)).toEqual(['not-finite 0', 'not-finite 15']);
  });

  const words = (text: string) => fc.constantFrom(...text.split(' '));
  const spaced = (...parts) => fc.tuple(...parts).map((texts) => texts.join(' '));
  const number = fc.oneof(
    words('0 1 2 3 7 .5 5. 1.25e3 1E-7 0xfe 0XE 0b11 0o17 1_000 0xf_f 4294967296 9007199254740993 true false'),
    fc.double({ min: 0, noNaN: true }).map(String),
  );
  const binary = words('+ - * / % ** < <= > >= == != === !== && || & | ^ << >> >>>');
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'xlarge' },
      number,
      { arbitrary: spaced(tie('expression'), binary, tie('expression')), weight: 4 },
      spaced(words('- + ! ~'), tie('expression')),
      spaced(words('('), tie('expression'), words(')')),
      spaced(tie('expression'), words('?'), tie('expression'), words(':'), tie('expression')),
    ),
  }));
  const tight = expression.map((text) => text.replace(/(?<![-+<]) /g, '')).filter((text) => !/\?\./.test(text));
  const jumble = fc.array(fc.oneof(number, words('+ - * ** ! ? : ( ) == &&')), { minLength: 1, maxLength: 7 });
  // In JavaScript, a parenthesis after a value calls it.
  const noCalls = jumble.map((tokens) => tokens.join(' ')).filter((text) => !/[\w.)] \(/.test(text));

  test.for([
    ['expressions', expression],
    ['expressions without spaces', tight],
    ['jumbled tokens', noCalls],
  ])('agrees with JavaScript on %s', ([, texts]: any) => {
    const property = fc.property(texts, (text: string) => {
      let expected;
      try {
        // oxlint-disable-next-line no-eval
        expected = String((0, eval)(`'use strict'; ${text}`));
      } catch {}
      expect(outcomeOf('m4_calc(E)', { syntax: 'code', defines: { E: literal(text) } }).output, text).toBe(expected);
    });
    fc.assert(property, { seed: 12, numRuns: 2000 });
  });
});

describe('m4_string', () => {
  gives([
    ['makes a literal', 'm4_string(‹a, "b"\n›) m4_string()', '"a, \\"b\\"\\n" ""'],
    ['is not read again', 'm4_string(‹N›)', '"N"', { defines: { N: 1 } }],
  ]);
  refuses([['m4_string(Hello, world)', 'bad-arguments', 'quote the one that holds a comma']]);

  test('refuses what is not UTF-8', () => {
    const { diagnostics } = outcomeOf(Buffer.from('m4_string(\xe9)', 'latin1'), { std: true, encoding: 'bytes' });
    expect(diagnostics).toMatchObject([{ code: 'bad-arguments', message: expect.stringContaining('0xe9') }]);
  });

  test.for(['code', 'classic'] as const)('gives any text back to JavaScript and JSON, under %s', (syntax) => {
    const awkward = fc.constantFrom(
      '</script>',
      '<!--',
      '-->',
      '\u2028',
      '\u2029',
      '\ufeff',
      '<~',
      '~>',
      ...'`\'"\\#,()\0'.split(''),
    );
    const property = fc.property(fc.array(fc.oneof(awkward, fc.string({ unit: 'binary' }))), (parts) => {
      const text = parts.join('');
      const { output } = run('m4_string(T)', { syntax, std: true, defines: { T: literal(text) } });
      expect(JSON.parse(output)).toBe(text);
      expect(runInNewContext(output)).toBe(text);
      expect(output).not.toMatch(/[<>\n\r\u2028\u2029]/);
    });
    fc.assert(property, { seed: 12, numRuns: 200 });
  });
});

describe('the case macros', () => {
  const all = ['camel', 'pascal', 'kebab', 'snake'].map((name) => `m4_${name}(T)`).join(' ');

  test.for([
    ['primary color', 'primaryColor PrimaryColor primary-color primary_color'],
    ['--font_size.', 'fontSize FontSize font-size font_size'],
    ['MAX_RETRY_COUNT', 'maxRetryCount MaxRetryCount max-retry-count max_retry_count'],
    ['XMLHttpRequest', 'xmlHttpRequest XmlHttpRequest xml-http-request xml_http_request'],
    ['userIDs', 'userIds UserIds user-ids user_ids'],
    ['h1Title', 'h1Title H1Title h1-title h1_title'],
    ['gap 1.5', 'gap1_5 Gap1_5 gap-1-5 gap_1_5'],
    ['größeÄnderung', 'größeÄnderung GrößeÄnderung größe-änderung größe_änderung'],
    ['cafe\u0301Noir', 'cafe\u0301Noir Cafe\u0301Noir cafe\u0301-noir cafe\u0301_noir'],
    ['𐐨𐐩 名前', '𐐨𐐩名前 𐐀𐐩名前 𐐨𐐩-名前 𐐨𐐩_名前'],
    ['', '   '],
  ])('change %j', ([text, expected]) => expect(run(all, { defines: { T: literal(text) } }).output).toBe(expected));

  gives([
    ['keep all else in upper and lower case', 'm4_upper(‹straße, 1›) m4_lower(É-Σ.)', 'STRASSE, 1 é-σ.'],
    ['count characters under classic', 'm4_upper(é)', 'É', { syntax: 'classic', std: true }],
    ['give no macro', 'm4_upper(debug) m4_upper(m4_get(‹["debug"]›, 0))', 'DEBUG DEBUG', { defines: { DEBUG: 1 } }],
    ['can name a new macro', 'm4_define(m4_upper(gap), 4)GAP', '4'],
  ]);
});
