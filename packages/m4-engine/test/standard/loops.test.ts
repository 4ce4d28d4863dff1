import { describe, expect, test } from 'vitest';
import { literal } from '../../src/index.ts';
import { errorOf } from '../support.ts';
import { gives, refuses, run, spell } from './support.ts';

const CLASSIC = { syntax: 'classic', std: true } as const;

describe('m4_for', () => {
  gives([
    ['includes LAST', 'm4_for(I, 1, 3, ‹[I]›)', '[1][2][3]'],
    ['puts the separator between rounds', 'm4_for(I, 1, 3, I, ‹, ›)', '1, 2, 3'],
    ['steps', 'm4_for(I, 0, 10, I, ‹ ›, 4)|m4_for(I, 3, -1, I, ‹ ›, -2)', '0 4 8|3 1 -1'],
    ['does not go round if LAST is behind', '<m4_for(I, 1, 0, I)m4_for(I, 1, 2, I, , -1)m4_for(I, 1, 0.9, I)>', '<>'],
    ['counts fractions exactly', 'm4_for(I, 0, 0.3, I, ‹ ›, 0.1)|m4_for(I, .5, 2, I, ‹ ›)', '0 0.1 0.2 0.3|0.5 1.5'],
    ['works its bounds out', 'm4_for(I, 2 * 2, N - 1, I)', '45', { defines: { N: 6 } }],
    ['goes beyond 32 bits', 'm4_for(I, 4294967295, 4294967296, I, ‹ ›)', '4294967295 4294967296'],
    ['nests', 'm4_for(I, 1, 3, ‹m4_for(J, 1, I, ‹m4_eval(I * J)›, +)›, ‹ ›)', '1 2+4 3+6+9'],
    ['nests on one name', 'm4_for(I, 1, 2, ‹m4_for(‹I›, 7, 8, ‹I›)I›, ‹ ›)', '781 782'],
    ['makes arguments for another call', 'm4_define(‹F›, ‹$#:$3›)F(m4_for(I, 5, 8, I, ‹,›))', '4:7'],
    ['expands the separator', 'm4_define(‹AND›, ‹ & ›)m4_for(I, 1, 2, I, ‹AND›)', '1 & 2'],
    ['follows diversions', 'm4_for(I, 1, 2, ‹m4_divert(m4_calc(3 - I))I›)m4_divert(0)0', '021'],
    ['works in wrapped text', 'm4_m4wrap(‹m4_for(I, 1, 2, I)›)0', '012'],
    ['survives a change of quotes', 'm4_for(I, 1, 2, ‹m4_changequote([, ])[a]I[]m4_changequote›)', 'a1a2'],
  ]);

  refuses([
    ['m4_for(I, 1, 3)', 'bad-arguments', 'takes (VAR, FIRST, LAST, BODY, SEPARATOR?, STEP?), and was given 3'],
    ['m4_for(I, 1, 3, I, , 0)', 'bad-arguments', 'STEP is 0'],
    ['m4_for(I, 1, COUNT, I)', 'bad-expression', "`COUNT' is not a number"],
    ['m4_for(I, , 3, I)', 'bad-expression', 'FIRST is empty'],
    ['m4_for(I, 1, 1 / 0, I)', 'bad-arguments', 'LAST is Infinity'],
    ['m4_for(I, 1, 1e20, I)', 'bad-arguments', 'too many digits'],
    ['m4_for(I, 1, 3, I)', 'bad-arguments', 'quote the name', { defines: { I: 5 } }],
    ['m4_for(a-b, 1, 3, x)', 'bad-arguments', 'cannot name a variable'],
  ]);
});

describe("a loop's variable", () => {
  gives([
    ['is gone afterwards', 'm4_for(I, 1, 1, I) I m4_ifdef(‹I›, y, n)', '1 I n'],
    [
      'gets its old stack back',
      'm4_pushdef(‹I›, a)m4_pushdef(‹I›, b)m4_for(‹I›, 1, 2, ‹I›) I m4_popdef(‹I›)I',
      '12 b a',
    ],
    [
      'whatever the body does to it',
      'm4_pushdef(‹I›, a)m4_pushdef(‹I›, b)m4_for(‹I›, 1, 2, ‹I‹›m4_undefine(‹I›)m4_pushdef(‹I›, x)›) I m4_popdef(‹I›)I',
      '12 b a',
    ],
    ['is seen by the macros that the body calls', 'm4_define(‹SHOW›, ‹<I>›)m4_for(I, 1, 2, ‹SHOW›)', '<1><2>'],
    [
      'does not join the next round, or what follows',
      'm4_foreach(X, ‹a, b›, X)c',
      'abc',
      { defines: { ab: 1, bc: 2, XX: 3 } },
    ],
    ['does not join the separator', 'm4_foreach(X, ‹a, b›, X, y)', 'ayb', { defines: { ay: 1, yX: 2, yb: 3 } }],
    ['takes no arguments', 'm4_foreach(F, ‹a, b›, ‹F(x, y);›)', 'a(x, y);b(x, y);'],
    ['nor does a macro that ends the body', 'm4_define(‹F›, ‹<$1>›)m4_for(I, 1, 1, ‹F›)(x)', '<>(x)'],
    ['has a value in which $1 is text', 'm4_foreach(X, ‹$1, ‹$#››, ‹X›)', '$1$#'],
    ['stays in a definition made of it', 'm4_foreach(X, ‹["a"]›, ‹m4_define(‹LAST›, X)›)LAST', 'a'],
  ]);
});

describe("a loop's body", () => {
  gives([
    ['may end in dnl', 'm4_for(I, 1, 2, ‹I m4_dnl note›)rest\n', '1 2 rest\n'],
    ['may end in a comment', "m4_for(I, 1, 2, `I #fff')len(a)", '1 #fff2 #fff1', CLASSIC],
    ['keeps a $1', 'm4_for(I, 1, 1, ‹$1›)', '$1'],
    ['may be empty', '<m4_for(I, 1, 3, , -)>', '<-->'],
  ]);

  test('cannot leave a quote open', () => {
    const source = 'm4_define(‹OPEN›, <)m4_for(I, 1, 2, ‹OPEN()~ a›) b›';
    expect(errorOf(() => run(source)).diagnostics[0].code).toBe('unclosed-quote');
  });

  test('is mapped to where it was written, in every round', () => {
    const source = spell('m4_for(I, 1, 2, ‹\nlet a = I;›, ‹ sep›)');
    const { output, origins } = run(source, { origins: true });
    const pieces = origins!.map(({ start, end, offset, copied }) => [output.slice(start, end), offset, copied]);
    const round = (value) => [
      ['\nlet a = ', source.indexOf('\n'), true],
      [value, source.indexOf('I;'), false],
      [';', source.indexOf(';'), true],
    ];
    expect(pieces).toEqual([...round('1'), [' sep', source.indexOf(' sep'), true], ...round('2')]);
  });

  test('has its errors placed within it', () => {
    const { diagnostics } = errorOf(() =>
      run('m4_for(I, 1, 2, ‹\n  m4_ifelse(I, 2, ‹m4_error(no I)›)›)', { origins: true }),
    );
    expect(diagnostics).toMatchObject([{ message: 'no 2', line: 2, column: 20 }]);
    expect(diagnostics[0].notes).toContainEqual(
      expect.objectContaining({ message: "in the expansion of `m4_for'", line: 1 }),
    );
  });
});

describe('m4_foreach', () => {
  const each = (list: string) => `m4_foreach(X, ${list}, ‹[X]›)`;
  const awkward = ['a, b', '<~', '~>', "`'", '# x', 'N', 'm4_dnl', '$1', ')', '', ' é😀\n'];

  gives([
    ['takes JSON', each('‹[1, "a", null, [2, 3], {"b": true}]›'), '[1][a][null][[2,3]][{"b":true}]'],
    [
      'leaves its strings alone',
      each('L'),
      awkward.map((item) => `[${item}]`).join(''),
      { defines: { L: awkward, N: 1 } },
    ],
    ['takes an array by its name', each('‹L›'), '[a, b][c]', { defines: { L: '["a, b", "c"]' } }],
    ['takes an array from a quoted call', each('‹m4_get(J, a)›'), '[1][2]', { defines: { J: { a: [1, 2] } } }],
    ['takes nothing', `<${each('‹[]›')}${each('‹›')}${each('‹ \n›')}${each('‹m4_shift(a)›')}>`, '<>'],
    ['takes an m4 list', each('‹a, ‹b, c›, (d, e),, ‹ f›\n›'), '[a][b, c][(d, e)][][ f]'],
    ['takes one empty item', each('‹‹››'), '[]'],
    ['expands the list', each('‹N, TWO, ‹N››'), '[1][a][b][N]', { defines: { N: 1, TWO: 'a, b' } }],
    ['takes arguments', `m4_define(‹F›, ‹${each('‹m4_shift($@)›')}›)F(0, ‹a,b›, c)`, '[a,b][c]'],
    ['takes many arguments', `m4_define(‹F›, ‹${each('‹$@›')}›)F(${Array(50).fill('a').join()})`, '[a]'.repeat(50)],
    ['gives an item as one argument', 'm4_foreach(X, ‹‹a, b››, ‹m4_upper(X)›)', 'A, B'],
    ['nests lists', `m4_foreach(R, ‹‹a, b›, ‹c››, ‹${each('R')}${each('m4_defn(‹R›)')}›, |)`, '[a][b][a][b]|[c][c]'],
    [
      'keeps a literal item so',
      'm4_define(‹ID›, ‹$1›)m4_foreach(X, ‹T, b›, ‹ID(X)›)',
      'N,b',
      { defines: { T: literal('N,'), N: 1 } },
    ],
    ['sees no comment in a list', "m4_foreach(X, `#fff, #000', `<X>')", '<#fff><#000>', CLASSIC],
    [
      'works in square quotes',
      'changequote([,])m4_foreach([X], [[a], [b]], [<X>])m4_foreach([X], [[1, 2]], [<X>])',
      '<a><b><1><2>',
      CLASSIC,
    ],
    ['takes a list that begins with a brace', each('‹{a}, {b}›'), '[{a}][{b}]'],
    [
      'keeps strings and brackets whole if asked',
      `${each('‹"a, b", {c, N}, d[›')}]`,
      '["a, b"][{c, 1}][d[]]',
      { wholeArguments: true, defines: { N: 1 } },
    ],
    ['works within an argument', `m4_len(${each('‹a, b›')})`, '6'],
  ]);

  refuses([
    [each('‹[1, 2,]›'), 'bad-json', 'expected a value at line 1, column 7'],
    [each('‹{"a": 1}›'), 'bad-arguments', 'm4_entries'],
    [each('‹L›'), 'bad-arguments', 'm4_entries', { defines: { L: { a: 1 } } }],
    [each('L'), 'bad-arguments', "`null', which is no JSON array", { defines: { L: null } }],
    [each('a, b, c'), 'bad-arguments', 'quote the one that holds a comma'],
    [each('‹a), b›'), 'bad-arguments', 'unmatched parenthesis'],
    [each('‹(a, b›'), 'bad-arguments', 'unmatched parenthesis'],
    [each('‹m4_len(a, b›'), 'bad-arguments', 'unmatched parenthesis'],
  ]);
});

describe('m4_entries', () => {
  const entries = (object: string) => `m4_entries(K, V, ‹${object}›, ‹K=V›, ;)`;

  gives([
    ['keeps the order written', entries('{"b": 1, "100": 2, "50": "x"}'), 'b=1;100=2;50=x'],
    ['takes the last of a key', entries('{"a": 1, "b": 2, "\\u0061": 3}'), 'a=3;b=2'],
    ['has no special keys', entries('{"__proto__": 1, "": 2, "K": "V"}'), '__proto__=1;=2;K=V'],
    ['takes an empty object', `<${entries('{}')}>`, '<>'],
    [
      'nests with the others',
      'm4_entries(K, V, J, ‹m4_foreach(X, m4_get(V, all), ‹K.m4_get(X, id)›, ‹ ›)›, ;)',
      'a.1, 2 a.3;b.4',
      { defines: { J: { a: { all: [{ id: '1, 2' }, { id: 3 }] }, b: { all: [{ id: 4 }] } } } },
    ],
  ]);

  refuses([
    [entries('[1]'), 'bad-arguments', 'OBJECT is an array; loop over it with m4_foreach'],
    ['m4_entries(K, K, ‹{}›, x)', 'bad-arguments', 'the same name'],
  ]);
});
