import { describe, expect, test } from 'vitest';
import { literal, memoryHost } from '../../src/index.ts';
import { FLAG } from '../../src/literal.ts';
import { brief, outcomeOf } from '../support.ts';
import { gives, run, spell, withFiles } from './support.ts';

const defines = {
  N: 80,
  PORT: '80',
  OFF: 'false',
  NAME: 'a, (b',
  UNSET: undefined,
  LIST: ['a', 1, '2'],
  APP: { name: 'Tea', tags: ['x'], none: null },
  FN: () => 'called',
};
const options = { defines, hazards: true, filename: 'app.ts.m4' };
const classic = { ...options, syntax: 'classic', std: true } as const;
const withOptions = (rows, common: object = options) => rows.map(([a, b, c, own]) => [a, b, c, { ...common, ...own }]);

/** Rows of a source with `‸` where its only error must be, that error's code, and a part of its message. */
function refuses(rows: [string, string, string, object?][]): void {
  test.for(rows)('%s is refused', ([marked, code, words, own]) => {
    const source = spell(marked);
    const { output, diagnostics } = outcomeOf(source.replace('‸', ''), { syntax: 'code', defines, ...own });
    const lines = source.slice(0, source.indexOf('‸')).split('\n');
    expect([output, diagnostics.map(brief)]).toEqual([undefined, [`${code} ${lines.length}:${lines.at(-1)!.length}`]]);
    expect(diagnostics[0].message).toContain(words);
  });
}

describe('is read as written', () => {
  const awkward = String.raw`m4_text('a, b)' + "(it's #1" + '\'' + "` + '`' + String.raw`" + ['N', 'm4_dnl x'].join())`;
  const written = "a, b)(it's #1'`N,m4_dnl x";
  gives(
    withOptions([
      ['with its strings as text', awkward, written],
      ['under the classic syntax too', awkward, written, classic],
      ['over several lines', 'm4_text(\n  N +\r\n  1\n)', '81'],
      ['in quotes, as habit has it', 'm4_text( ‹N + 1› )', '81'],
      [
        'in the classic quotes',
        "m4_text(`N + 1') m4_text(`LIST.join(')')') m4_text(`NAME == ')'')",
        '81 a)1)2 false',
        classic,
      ],
      ['with templates', "m4_text(`${LIST.join('-')}) ${`${N}`}`) m4_text(`it's`) ('x')", "a-1-2) 80 it's ('x')"],
      [
        'with templates, under classic',
        "m4_text(`${LIST.join('-')})`) m4_text(`it's`) ('x')",
        "a-1-2) it's ('x')",
        classic,
      ],
      ["with a body's arguments", 'm4_define(‹F›, ‹m4_json([APP.$1, "$2", $#])›)F(name, x)', '["Tea","x",2]'],
      [
        'in the arguments of a call',
        `m4_define(‹F›, ‹$#:$1›)F(m4_text('),' + NAME)) m4_len(m4_text(")"))`,
        '1:),a, (b 1',
      ],
      [
        'with wholeArguments',
        `m4_define(‹F›, ‹$#:$1›)m4_define(‹G›, ‹m4_text($1)›)F([m4_text('],'), 2]) G(['a,)', "b"].join('('))`,
        '1:[],, 2] a,)(b',
        { wholeArguments: true },
      ],
      [
        'where a value in a string stays text',
        `m4_define(‹F›, ‹m4_text('<$1>'.toUpperCase())›)F(TEXT)`,
        "<IT'S\n\\N>",
        { defines: { TEXT: literal("it's\n\\n") } },
      ],
      ['however long', `${'x'.repeat(65_500)} m4_text('${')'.repeat(70_000)}'.length)`, `${'x'.repeat(65_500)} 70000`],
      ['through indir', 'm4_indir(‹m4_text›, ‹N + 1›)', '81'],
      ['and gives literal text', `m4_text('N, m4_dnl ‹x›')`, spell('N, m4_dnl ‹x›')],
    ]),
  );

  refuses([
    ['‸m4_text()', 'bad-expression', 'empty'],
    ['m4_text(1‸, 2)', 'bad-expression', 'a comma'],
    ["m4_text(‸'abc)", 'bad-expression', "closing '"],
    ['m4_text‸(N + (1)\n', 'unclosed-parenthesis', 'm4_text'],
    ['m4_for(I, 1, 2, ‹m4_text‸(I›))', 'unclosed-parenthesis', 'm4_text'],
    ['m4_text(1 + ‸‹N›)', 'bad-expression', "m4's quotes cannot stand within it"],
    ['m4_text(‸[N])', 'bad-expression', "are m4's quotes here", { syntax: { quotes: ['[', ']'] }, std: true }],
    ['m4_text(‸m4_calc(1))', 'bad-expression', 'expands no macros'],
    ['m4_define(‹F›, m4_text(‸$1))', 'unknown-name', 'must be quoted'],
  ]);

  test('and an error in a body is put at its token, with the call as a note', () => {
    const { diagnostics } = outcomeOf(spell('m4_define(‹F›, ‹m4_text("é" + $1 + NOPE)›)\nF(1)'), { syntax: 'code' });
    expect(diagnostics).toMatchObject([
      {
        line: 1,
        column: 38,
        notes: [
          { line: 1, column: 19 },
          { line: 2, column: 0 },
        ],
      },
    ]);
  });
});

describe('names', () => {
  gives(
    withOptions([
      [
        'keep the types of defines',
        'm4_json([A, B, C, D, E, F, G])',
        '["[1]","true",1,true,null,"2",12345678901234567890]',
        { defines: { A: '[1]', B: 'true', C: 1, D: true, E: null, F: literal('2'), G: 12345678901234567890n } },
      ],
      ['keep those of items', 'm4_foreach(X, LIST, ‹m4_json(X)›)', '"a"1"2"'],
      [
        'keep those of keys',
        'm4_entries(K, V, ‹{"1": "true", "2": [null]}›, ‹m4_json([K, V])›)',
        '["1","true"]["2",[null]]',
      ],
      [
        'are JSON if their text is',
        'm4_foreach(X, ‹1, a b, true, ‹"q"›, ‹[1, 2]››, ‹m4_json(X) ›)',
        '1 "a b" true "q" [1,2] ',
      ],
      ['count in m4_for', 'm4_for(I, 1, 2, ‹m4_text(I + 1)›)', '23'],
      ['lose a level of quotes', 'm4_define(‹A›, ‹‹N››)m4_define(‹B›, ‹‹1››)m4_json([A, B])', '["N",1]'],
      [
        'follow a new definition',
        'm4_define(‹A›, 1)m4_text(A)m4_pushdef(‹A›, x)m4_text(A)m4_popdef(‹A›)m4_text(A)',
        '1x1',
      ],
      [
        'keep the order and the digits of JSON',
        'm4_define(‹D›, m4_read(a.json))m4_json(D) m4_text("v" + D.b) m4_text(D.b * 2) m4_text(D[1] == "12345678901234567890")',
        '{"b":1.10,"1":12345678901234567890} v1.10 2.2 true',
        withFiles({ 'a.json': '\ufeff{ "b": 1.10, "1": 12345678901234567890 }\n' }),
      ],
      [
        'may be in any script',
        `m4_text(größe.ü.length + '😀'.length + 'é'.toUpperCase())`,
        '3É',
        { defines: { größe: { ü: 'ß' } } },
      ],
      ['are true for a flag, which has no text', 'm4_text(F && 1)[F]', '1[]', { defines: { F: FLAG } }],
      [
        'may be unknown behind defined()',
        'm4_json([defined(A) && A > 1, !defined(A) || A, defined(A) ? A : 1, !defined(A) ? 2 : A, N && defined(A) && defined(B) && A + B])',
        '[false,true,1,2,false]',
      ],
      ['are defined unless undefined', 'm4_json([defined(N), defined(FN), defined(UNSET)])', '[true,true,false]'],
      [
        'are false if undefined',
        `m4_json([!UNSET, UNSET ?? 1, typeof UNSET, UNSET?.a.trim() ?? 2])`,
        '[true,1,"undefined",2]',
      ],
      [
        'have members that may be missing',
        `m4_json([!APP.x, APP.x ?? 1, APP.none?.x ?? 2, LIST[9] ?? 3, N.x ?? 4])`,
        '[true,1,2,3,4]',
      ],
    ]),
  );

  refuses([
    ['m4_text(‸PROT)', 'unknown-name', "did you mean `PORT'?"],
    ['m4_text(true || ‸UNSTE)', 'unknown-name', "did you mean `UNSET'?"],
    ['m4_text(NAME == ‸firefox)', 'unknown-name', 'quotes if it is a string'],
    ...[
      'false && ‸A',
      '1 ? 2 : ‸A',
      '‸A ?? 1',
      'typeof ‸A',
      'defined(A) || ‸A',
      '!defined(A) && ‸A',
      'defined(B) && ‸A',
      'defined(A) ? 1 : ‸A',
      '(defined(A) || N) && ‸A',
      'defined(A) && 1 || ‸A',
      '[defined(A)] && ‸A',
      'defined(A).toString() && ‸A',
      '(N ? 1 : defined(A)) && ‸A',
      '(N ?? defined(A)) && ‸A',
    ].map((text) => [`m4_text(${text})`, 'unknown-name', "`A' is not defined"] as [string, string, string]),
    ["m4_text(‸UNSET == 'a')", 'undefined-value', "`UNSET' is undefined, so it cannot be compared"],
    ["m4_text('a' + ‸UNSET)", 'undefined-value', 'give it a default with ??'],
    ['m4_text(‸UNSET)', 'undefined-value', 'written out'],
    ['m4_json({ a: ‸UNSET })', 'undefined-value', 'put in an object'],
    ['m4_text(LIST.includes(‸UNSET))', 'undefined-value', 'given to includes()'],
    ['m4_json(APP.‸nmae)', 'undefined-value', "no member `nmae' (did you mean `name'?)"],
    ['m4_text(APP.‸x.y)', 'undefined-value', 'write ?.'],
    ['m4_text(‸FN)', 'bad-expression', 'is a function'],
    ['m4_text(‸m4_len)', 'bad-expression', 'is a builtin'],
    ['m4_define(‹A›, ‹PORT›)m4_text(‸A)', 'bad-expression', "holds the macro `PORT'"],
    ['m4_define(‹A›, ‹"x:PORT"›)m4_text(‸A)', 'bad-expression', "holds the macro `PORT'"],
    ['m4_define(‹A›, ‹m4_calc(1+1)›)m4_text(‸A)', 'bad-expression', "holds the macro `m4_calc'"],
    ['m4_define(‹A›, ‹<$1>›)m4_text(‸A)', 'bad-expression', 'uses the argument $1'],
    ['m4_define(‹A›, ‹{"a": 1,}›)m4_text(A.‸a)', 'bad-expression', 'must be valid JSON'],
    ['m4_define(‹A›, 12345678901234567891)m4_text(A ‸+ 1)', 'bad-expression', 'too many digits'],
  ]);

  test('have their types and their absence in the keys of saved work', () => {
    const host = memoryHost({ '/lib.m4': spell('m4_define(‹T›, m4_json(typeof X))m4_dnl\n') });
    const typesWith = (source: string, more: object) =>
      [{ X: 1 }, { X: 1 }, { X: '1' }, { X: 1 }, { X: undefined }, { X: undefined }, {}].map(
        (given) => outcomeOf(source, { syntax: 'code', host, defines: given, filename: '/a.m4', ...more }).output,
      );
    const expected = ['"number"', '"number"', '"string"', '"number"', '"undefined"', '"undefined"', undefined];
    expect(typesWith('T', { prelude: '/lib.m4' })).toEqual(expected);
    expect(typesWith('m4_include(/lib.m4)T', {})).toEqual(expected);
    const included = (value: string) => run(`m4_define(‹X›, ${value})m4_include(/lib.m4)T`, { host }).output;
    expect(['1', '1', 'a', 'true'].map(included)).toEqual(['"number"', '"number"', '"string"', '"boolean"']);
  });
});

describe('values', () => {
  gives(
    withOptions([
      [
        'from the environment are false',
        `m4_json([!OFF, !'0', !'', !'no', OFF || 1, '0' ? 1 : 2])`,
        '[true,true,true,false,1,2]',
      ],
      [
        'equal what they spell',
        `m4_json([PORT == 80, PORT === N, OFF == false, '' == 0, '1.10' == '1.1'])`,
        '[true,true,true,false,false]',
      ],
      [
        'are found in arrays likewise',
        `m4_json([LIST.includes(2), LIST.indexOf('1'), [APP].includes(1)])`,
        '[true,1,false]',
      ],
      ['are numbers beside a number', `m4_json(['9' < 10, PORT * 2, +PORT + 1, PORT + 1])`, '[true,160,81,"801"]'],
      [
        'have no prototype',
        `m4_json(['toString' in APP, 'map' in LIST, !APP.constructor, !LIST.__proto__, !NAME['constructor'], { __proto__: 1 }])`,
        '[false,false,true,true,true,{"__proto__":1}]',
      ],
      ['have escapes', String.raw`m4_json('\x41\u0042\u{1F600}\n\0\q\é')`, String.raw`"AB😀\n\u0000qé"`],
      [
        'are JSON that is safe in a page',
        String.raw`m4_json({ '</script>': '<!--\u2028\ud800' })`,
        String.raw`{"\u003c/script\u003e":"\u003c!--\u2028\ud800"}`,
      ],
    ]),
  );

  refuses(
    [
      ['N ‸= 1', 'compare with =='],
      ['‸++N', 'would change'],
      ['‸APP', 'm4_json writes JSON'],
      ['‸APP.none', 'null cannot be written out'],
      ['‸1 / 0', 'Infinity cannot be written out'],
      ['0 ‸/ 0 > 1', 'NaN'],
      ["‸'😀'[0]", 'half of a character'],
      ['NAME ‸* 2', 'is not a number'],
      ["'a' ‸+ LIST", 'an array cannot be used as text'],
      ['LIST ‸== LIST', 'cannot be compared'],
      ["'1.10' ‸== 1.1", 'equal as numbers but not as text'],
      ["'9' ‸< '10'", 'one order as text and another as numbers'],
      ['[9, 10].‸toSorted()', 'one order as text'],
      ['1 < N ‸< 9', 'write a range'],
      ["'a' ‸in LIST", 'includes'],
      ["!'a' ‸in APP", 'to negate'],
      ['N ?? 1 ‸|| 2', 'needs parentheses'],
      ['NAME.‸trim', 'call it'],
      ['true || NAME.‸startWith("a")', "did you mean `startsWith'?"],
      ['N.‸trim()', 'has no method'],
      ["NAME.‸replace('a')", 'takes 2 arguments'],
      ['NAME.‸repeat(-1)', 'Invalid count'],
      ['NAME.replace(‸/a/, 1)', 'no regular expressions'],
      ['LIST.‸map(x => x)', 'take no function'],
      ['LIST.‸push(1)', 'change nothing'],
      ['N.‸toLocaleString()', 'the same result everywhere'],
      ['Math.‸random()', 'the same result everywhere'],
      ["NAME.constructor.‸constructor('return 1')()", 'no method'],
      ["NAME['constructor']‸('x')", 'can be called'],
      ["‸eval('1')", 'cannot be called'],
      ["defined(‸'N')", 'without quotes'],
      ['‸[1, 2', "lacks its `]'"],
      [String.raw`'‸\u12'`, 'no valid escape'],
    ].map(([text, words]) => [`m4_text(${text})`, 'bad-expression', words]),
  );
});

describe('limits', () => {
  const stopped = (source: string, limits: object, more = {}) =>
    outcomeOf(spell(source), { syntax: 'code', limits, ...more }).diagnostics.map(({ code }) => code);

  test.for([
    "'x'.repeat(1e9)",
    "'x'.repeat(Infinity)",
    "''.padStart(1e9)",
    "'x'.repeat(1e6).split('')",
    "'x'.repeat(1e4).split('').join('y'.repeat(1e5))",
    "'x'.repeat(1e5).replaceAll('', 'y'.repeat(1e5))",
    `'x'.repeat(1e5).replaceAll('x', "$'")`,
    "'\\ufdfa'.repeat(1e6).normalize('NFKD')",
  ])('%s is stopped before it takes the memory', (text) => {
    expect(stopped(`m4_text(${text}.length)`, { memory: 1e7 })).toEqual(['limit-memory']);
  });

  test('a value that is used many times over counts each time', () => {
    const many = Array(100).fill('BIG').join();
    for (const source of [`m4_json([${many}])`, `m4_text([${many}].flat().length)`]) {
      expect(stopped(source, { memory: 1e7 }, { defines: { BIG: Array(1e4).fill(1) } })).toEqual(['limit-memory']);
    }
  });

  test('the values that are kept count', () => {
    const source = `m4_for(I, 1, 100, ‹m4_define(m4_text('A' + I), JSON)m4_define(‹F›, ‹m4_text($1.length)›)F(m4_text('A' + I))›)`;
    expect(stopped(source, { memory: 1e7 }, { defines: { JSON: Array(1000).fill({}) } })).toEqual(['limit-memory']);
  });

  test('a search counts as work', () => {
    const source = "m4_text('a'.repeat(1e5).lastIndexOf('a'.repeat(5e4) + 'b'))";
    expect(stopped(source, { work: 1e6 })).toEqual(['limit-work']);
  });

  test('a large JSON is read once, however often it is used', () => {
    const BIG = Array.from({ length: 5000 }, (_, id) => ({ id }));
    const options = { defines: { BIG }, limits: { work: 5e6 } };
    expect(run('m4_for(I, 0, 4999, ‹m4_text(BIG[I].id % 2)›)', options).output).toBe('01'.repeat(2500));
  });

  test('nesting takes none of the stack', () => {
    const nested = (open: string, close: string) => `${open.repeat(20_000)}1${close.repeat(20_000)}`;
    const deep = nested('[', ']');
    const source = `m4_define(‹D›, ‹${deep}›)m4_json(D) m4_json(${deep}) m4_text(${nested('`${-(', ')}`')})`;
    expect(run(source).output).toBe(`${deep} ${deep} 1`);
  });
});

describe('hazards', () => {
  gives(
    withOptions([
      ['see no calls in strings', `m4_text('m4_nope(1) m4_len (2) ifdef(A, b)')`, 'm4_nope(1) m4_len (2) ifdef(A, b)'],
      ['see no variable in members', `m4_foreach(KEY, LIST, ‹m4_text(APP.KEY_x ?? 'getKEY')›)`, 'getKEY'.repeat(3)],
      ['count a name as a use of a variable', 'm4_for(I, 1, 1, ‹m4_text(I) getI›)', '1 getI'],
      ['see no early call in a string', `m4_for(I, 1, 2, m4_text('I'))`, 'II'],
    ]),
  );

  test.for([
    ['m4_for(I, 1, 2, m4_text(I + 1))', 'before the loop gives'],
    [`m4_define(‹F›, ‹m4_text('It costs $5')›)F`, String.raw`write \x245`],
  ])('%s draws advice that suits an expression', ([source, words]) => {
    expect(JSON.stringify(outcomeOf(spell(source), { syntax: 'code', ...options }).diagnostics)).toContain(
      JSON.stringify(words).slice(1, -1),
    );
  });
});

test.for([
  ['m4_get(LIST, 2)', '"2"'],
  ['m4_get(LIST, 1)', '1'],
  ['m4_get(LIST, 2)0', '20'],
  ['m4_text(PORT)', '"80"'],
  ['m4_text(N)', '80'],
  ['m4_json(PORT)', '"80"'],
  ['m4_foreach(X, ["true"], <~X~>)', '"true"'],
])('a macro that is defined as %s keeps the type of that, and is %s', ([text, json]) => {
  expect(outcomeOf(`m4_define(<~V~>, ${text})m4_json(V)`, { syntax: 'code', defines }).output).toBe(json);
});
