import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expand, isLiteral, literal, memoryHost, type Options } from '../src/index.ts';
import { brief, errorOf, outputOf } from './support.ts';

describe('defines', () => {
  test.each([
    ['incr($1)', '2'],
    [1.5, '1.5'],
    [0, '0'],
    [10n ** 20n, '100000000000000000000'],
    [false, 'false'],
    ['', ''],
    [undefined, 'A(1)'],
    [null, 'null'],
    [literal('incr($1)'), 'incr($1)'],
    [{ dnl: ['`', '#', '$1', literal("'")] }, '{"dnl":["`","#","$1","\'"]}'],
    [(n) => `incr(${n})`, '2'],
    [(n) => literal(`incr(${n})`), 'incr(1)'],
    [(n) => [n, 'dnl'], '["1","dnl"]'],
    [() => 0, '0'],
    [() => undefined, ''],
  ])('%o gives %j', (A, expected) => {
    expect(outputOf('A(1)', { defines: { A } })).toBe(expected);
  });

  test('undefined removes a builtin, and a value replaces one', () => {
    expect(outputOf('len(a) dnl incr(1)', { defines: { len: undefined, dnl: 'x' } })).toBe('len(a) x 2');
  });

  test('a name that objects inherit is a name like any other, and is not defined unasked', () => {
    const source = '__proto__ constructor toString';
    expect(outputOf(source, { defines: {} })).toBe(source);
    expect(outputOf(source, { defines: { ['__proto__']: () => 'a', constructor: 'b' } })).toBe('a b toString');
    expect(Object.keys(expand('a', { filename: '__proto__', origins: true }).sources!)).toEqual(['__proto__']);
  });

  test('a value that has no text is a TypeError that names it', () => {
    const circular = { self: {} };
    circular.self = circular;
    for (const A of [circular, Symbol('a'), Promise.resolve(1)]) {
      expect(() => expand('', { defines: { A: A as object } })).toThrow(/^m4 option defines.A cannot be made text/);
    }
    expect(() => literal(1 as never)).toThrow('literal() takes a string');
    expect([literal('a'), { text: 'a' }, 'a', null].map(isLiteral)).toEqual([true, false, false, false]);
  });
});

describe('a function', () => {
  const F = (...args) => literal(JSON.stringify(args));

  test('gets its arguments expanded, as strings', () => {
    expect(outputOf("F F() F(incr(1), `a, b', é😀 )", { defines: { F } })).toBe('[] [""] ["2","a, b","é😀 "]');
  });

  test('gets a long list whole', () => {
    const items = Array.from({ length: 100 }, (_, index) => `i${index}`);
    expect(outputOf(`G(${items.join()})`, { defines: { F, G: 'F(shift($@))' } })).toBe(JSON.stringify(items.slice(1)));
  });

  test('is a macro to defn, indir, pushdef and ifdef', () => {
    const source = "define(`G', defn(`F'))G(a) indir(`F', b) pushdef(`F', c)F popdef(`F')F(d) ifdef(`F', e)";
    expect(outputOf(source, { defines: { F } })).toBe('["a"] ["b"] c ["d"] e');
  });

  test('runs once for each call, even if there is a warning', () => {
    let calls = 0;
    expect(outputOf('NEXT incr() NEXT', { defines: { NEXT: () => ++calls } })).toBe('1 1 2');
  });

  test.each([
    [() => JSON.parse('{'), 'JSON'],
    [() => Promise.resolve(1), 'it is a promise'],
    [() => () => 1, 'a function has no text'],
    [() => expand('`'), 'end of file in string'],
  ])('that fails is an error at its call, with the cause: %#', (BAD, reason) => {
    const error = errorOf(() => expand("define(`A', `\n  BAD')A", { defines: { BAD } }));
    expect(error.diagnostics.map(brief)).toEqual(['function-failed 2:2']);
    expect(error.message).toContain("the function defined as `BAD' failed");
    expect(error.message).toContain(reason);
    expect(error.cause).toBeInstanceOf(Error);
  });
});

describe('a literal', () => {
  const SYNTAXES: [Options['syntax'], open: string, close: string, prefix: string][] = [
    ['classic', '`', "'", ''],
    ['code', '<~', '~>', 'm4_'],
    [{ quotes: ['[', ']'], comments: ['/*', '*/'] }, '[', ']', ''],
    [{ quotes: ['«', '»»'], prefixBuiltins: true }, '«', '»»', 'm4_'],
  ];
  const PIECES = [
    '`',
    "'",
    '<~',
    '~>',
    '<',
    '~',
    '[',
    ']',
    '«',
    '»',
    '#',
    '/*',
    '*/',
    '(',
    ')',
    ',',
    ' ',
    '\n',
    '\r',
    '\0',
    '\\',
    '\\1',
    '&',
    '%s',
    '$1',
    '$@',
    '$',
    'dnl',
    'm4_dnl',
    'T',
    'ID',
    'a',
    '1',
    '-',
    'é',
    '😀',
  ];
  const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
  const MANY = Array.from({ length: 40 }, (_, index) => `x${index}`).join();

  // Each passes `_` on unchanged. Braces stand for the quotes, and `@` before a name for the builtins' prefix.
  const PATHS = [
    'ID(_)',
    'ID({_})',
    'ID( _, b)',
    'ALL(_)',
    'STAR(_)',
    'QUOTED(_)',
    `LAST(${MANY}, _)`,
    `FIRST(_, ${MANY})`,
    '@shift(a, _)',
    '@ifelse(a, a, _)',
    '@ifelse(a, b, c, _)',
    '@ifdef({T}, _)',
    '@indir({ID}, _)',
    '@builtin({shift}, a, _)',
    '@pushdef({V}, _)V{}@popdef({V})',
    '@pushdef({V}, _)@defn({V}){}@popdef({V})',
    '@substr(_, 0)',
    '@substr({:}_, 1)',
    '@translit(_, Z, Y)',
    '@translit(_, Ω, Y)',
    '@format({%s}, _)',
    '@patsubst(_, Z, Y)',
    '@patsubst(_, {.}, {\\&})',
    '@patsubst(Z, Z, _)',
    '@regexp(Z, Z, _)',
    '@regexp(_, {\\([^Z]*\\)}, {\\1})',
    'SAME(_)',
  ];
  const ENDS = ['_', '@divert(1)_{}@divert(0)', '@m4wrap(_)', '@define({V}, _)@include(use)'];
  const MACROS =
    '@define({ID}, {$1})@define({ALL}, {ID($@)})@define({STAR}, {ID($*)})@define({QUOTED}, {{$1}})@define({FIRST}, {ID($@)})' +
    '@define({LAST}, {@ifelse({$#}, 1, {$1}, {LAST(@shift($@))})})';

  function run(
    template: string,
    [syntax, open, close, prefix]: (typeof SYNTAXES)[number],
    value: string,
    origins = false,
  ) {
    const source = (MACROS + template)
      .replace(/@(?=\w)/g, prefix)
      .replace(/[{}]/g, (brace) => (brace === '{' ? open : close));
    const defines = { T: literal(value), COPY: literal(value), OTHER: literal(`${value}.`), SAME: literal };
    return expand(source, { syntax, defines, origins, unicode: true, host: memoryHost({ use: 'V' }) });
  }

  test('comes out of any chain of macros unchanged', () => {
    const chain = fc.array(fc.constantFrom(...PATHS), { maxLength: 3 });
    fc.assert(
      fc.property(
        text,
        fc.constantFrom(...SYNTAXES),
        chain,
        fc.constantFrom(...ENDS),
        fc.boolean(),
        (value, syntax, paths, end, origins) => {
          const template = [...paths, end].reduce((inner, path) => path.replace('_', () => inner), 'T');
          expect(run(template, syntax, value, origins), template).toMatchObject({ output: value, diagnostics: [] });
        },
      ),
      { seed: 5, numRuns: 600 },
    );
  });

  test('shows its characters to the builtins that look', () => {
    fc.assert(
      fc.property(text, fc.constantFrom(...SYNTAXES), (value, syntax) => {
        const characters = Array.from(value);
        const template =
          '@len(T)|@ifelse(T, COPY, y, n)|@ifelse(T, OTHER, y, n)|@index(T, a)|@substr(T, 1, 2)|@translit(T, a, b)';
        const expected = [
          characters.length,
          'y',
          'n',
          characters.indexOf('a'),
          characters.slice(1, 3).join(''),
          value.replaceAll('a', 'b'),
        ];
        expect(run(template, syntax, value).output).toBe(expected.join('|'));
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  test('equals the same text written out, and serves as a number, a name or a path', () => {
    const defines = {
      MSG: literal('fix dnl handling'),
      N: literal('41'),
      NAME: literal('len'),
      PATH: literal('dnl, (1).m4'),
    };
    const source = '"m: MSG" ifelse(MSG, `fix dnl handling\', same) incr(N) eval(N + 1) indir(NAME, abc) include(PATH)';
    expect(outputOf(source, { defines, host: memoryHost({ 'dnl, (1).m4': 'read' }) })).toBe(
      '"m: fix dnl handling" same 42 42 3 read',
    );
  });

  test('does not join the text beside it', () => {
    const defines = { D: literal('d'), OPEN: literal('(a)'), DOLLAR: literal('$'), JOIN: '$1$2' };
    expect(outputOf("JOIN(D, nl) JOIN(`len', OPEN) define(`V', DOLLAR`'1)V(x)", { defines })).toBe('dnl len(a) $1');
  });
});

test('JSON can neither close the script of a page nor keep it open', () => {
  const value = { html: '</script><!--<SCRIPT>', '</': [literal('</Script')] };
  for (const DATA of [value, () => value]) {
    const output = outputOf('DATA', { defines: { DATA } });
    expect(output).not.toContain('<');
    expect(JSON.parse(output)).toEqual({ ...value, '</': ['</Script'] });
  }
});
