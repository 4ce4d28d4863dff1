import { describe, expect, test } from 'vitest';
import { expand, literal, memoryHost } from '../src/index.ts';
import { outputOf } from './support.ts';

const WHOLE = { syntax: 'code', wholeArguments: true };
/** Shows each argument between bars, and reads none of them again. */
const defines = { F: (...args) => literal(args.join('|')) };

/** `‸` stands for each comma that divides two arguments. */
function expectArguments(marked, options = {}) {
  const call = `F(${marked.replaceAll('‸', ', ')}); 'x', "y" / 2 /* z */`;
  const expected = `${marked.replaceAll('‸', '|')}; 'x', "y" / 2 /* z */`;
  for (const hazards of [false, true]) {
    const { output, diagnostics } = expand(call, { ...WHOLE, defines, hazards, ...options });
    expect([output, diagnostics]).toEqual([expected, []]);
  }
}

describe('commas and parentheses are text', () => {
  test.each([
    '"a, b"‸c',
    `'a, b'‸':)'‸"("`,
    String.raw`"a\", b"‸'\\'‸"it's, so"`,
    'g(":)", 1)‸2',
    '`a, ${g(`)`, { b: 1, c: "}" })},\n d`‸e',
    'tag`a, b`‸c',
    '[4, 5]‸5',
    'list[i, j]‸{ a: [1, 2], b: "]" }',
    '() => { return"a, b"; }‸1',
    String.raw`/,/g‸/\)/‸/[/,(]/‸/a{1,2}/.source`,
    `x ? /'/ : /,/‸!/,/.test(s)‸'y'`,
    '() => { if (a) /}/.test(b), c }‸d',
    'a /* b, c) */‸d',
    "a // it's b, c)\n‸d",
    '/* a */ /,/‸b',
    'a/*, b*/‸c /**/‸d',
    'Map<K, V>‸new Map<string, Set<[A, B]>>()‸c',
    'x as Pick<T, "a" | "b">‸<A, B>(a: A) => a‸g<(a: A) => B, C>(1)',
    'g<<T, U>(a: T) => U>(1)‸b',
    '0x2c /* , */‸/* , */ 44',
    "<p>Hello, it's me :) {a}</p>‸b",
    '<A b="1, 2" c={[1, 2]} />‸<>x, <br> y</>',
    "() => { return <a href='/'>don't, </a>; }‸'b'",
  ])('in %j', (marked) => expectArguments(marked));

  test.each(['url("a, b")‸c', '[a="1,2"]‸{ a: 1, b: url(//x.org/a) }', "a /* it's, b */‸c"])(
    'in the style sheet %j',
    (marked) => expectArguments(marked, { filename: 'a.css.m4' }),
  );
});

describe('what only looks like a string, a bracket or a comment divides as ever', () => {
  test.each([
    "it's‸that's",
    "the dogs' bowls‸the cats' toys",
    "the '90s‸rock",
    '5"‸6"',
    'a / b‸c / d',
    'g(a) / 2‸list[0] /3‸i++ / 2‸n! / 2',
    '/usr/lib‸/tmp',
    '/‸home',
    'src/*.js‸lib/**/*.ts',
    '/*‸*/',
    'a‸/*‸*/‸b',
    'https://example.org/a‸b',
    '//example.org/a‸b',
    'url(//example.org/a.png)‸b',
    'url(data:image/png;base64,AA//AA==)‸b',
    'a < b‸c > d',
    'a<b‸c>d',
    'a<<n‸b<<n|a>>>32-n‸c',
    'a<<n‸b<<n|a>>>(32-n)',
    'a<<n‸b>c',
    'i<n&&j‸k>(0)',
    '<b>‸</b>',
    '<div><b>‸text‸</b></div>',
    '[0‸1',
    '{‸]',
  ])('%j', (marked) => expectArguments(marked));
});

describe('with macros', () => {
  const HEADER = [
    'm4_define(<~N~>, <~$#~>)m4_define(<~ID~>, <~$1~>)m4_define(<~ALL~>, <~f($@)~>)',
    'm4_define(<~PAIR~>, <~1, 2~>)m4_define(<~LIST~>, <~[1, 2]~>)',
  ].join('');

  test.each([
    ['ALL("a, b", [1, 2])', 'f("a, b",[1, 2])'],
    ['ALL("PAIR, m4_eval(1 + 2, 2)")', 'f("1, 2, 11")'],
    ['N("PAIR") N([PAIR]) N(PAIR) N(LIST)', '1 1 2 1'],
    ['ALL([ID(1, 2), N("a, b", c)], ID({ a, b }))', 'f([1, 2],{ a, b })'],
    ["ALL(\"ID(it's), x\", 'y')", "f(\"it's, x\",'y')"],
    ['ALL("<~a, "~>, b", <~"~>, c)', 'f("a, ", b",",c)'],
    ['ALL("a ~> b", c)', 'f("a ~> b",c)'],
    ["ALL([a, m4_dnl 1) it's\nb])", 'f([a, b])'],
    ['m4_define(<~G~>, <~N($*) N($@) N($1) N("$1")~>)G("a, b", ":)")', '2 2 1 1'],
    ['m4_define(<~G~>, <~ALL(m4_shift($@))~>)G("a, b", "(", [1, 2])', 'f("(",[1, 2])'],
    ['m4_define(<~G~>, <~m4_len($1) m4_ifelse($1, $2, same, other)~>)G("a, (", "a, (")', '6 same'],
    ['m4_define(<~WITH~>, <~m4_pushdef(<~X~>, <~$~><~2~>)$1~>)WITH([X(1, 2), 3])', '[2, 3]'],
    ['m4_define(<~SAVE~>, <~m4_define(<~X~>, $1)~>)SAVE([1, 2])N(X) X', '1 [1, 2]'],
    ['m4_ifelse(1, 1, ID([1, 2]))', '[1, 2]'],
  ])('%j gives %j', (source, output) => {
    expect(outputOf(HEADER + source, WHOLE)).toBe(output);
    expect(outputOf(HEADER + source, { ...WHOLE, hazards: true, origins: true })).toBe(output);
  });

  test('a long list is shifted whole', () => {
    const items = Array.from({ length: 60 }, (_, index) => `["${index})", 0]`);
    const each = 'm4_define(<~EACH~>, <~$1;m4_ifelse($#, 1, , <~EACH(m4_shift($@))~>)~>)';
    expect(outputOf(`${each}EACH(${items.join(', ')})`, WHOLE)).toBe(`${items.join(';')};`);
  });

  test('builtins divide their arguments as ever, and so does everything without the option', () => {
    expect(outputOf('m4_ifelse(1, 1, "a, b")', WHOLE)).toBe('"a');
    expect(outputOf(`${HEADER}N("a, b")`, { syntax: 'code' })).toBe('2');
    expect(outputOf(`${HEADER}N("a, b")`, { syntax: 'code', hazards: true })).toBe('2');
  });

  test('a literal opens and closes nothing', () => {
    const source = `${HEADER}m4_define(<~G~>, <~N("$1, b", c)~>)G(MARK)`;
    expect(outputOf(source, { ...WHOLE, defines: { MARK: literal('"') } })).toBe('2');
  });

  test('it holds in a prelude and in an included file', () => {
    const host = memoryHost({ 'a.m4': `${HEADER}m4_define(<~A~>, N([1, 2]))`, 'b.m4': 'N([1, 2])' });
    const options = { syntax: 'code', host, prelude: 'a.m4' };
    expect(outputOf('A m4_include(b.m4)', options)).toBe('2 2');
    expect(outputOf('A m4_include(b.m4)', { ...options, wholeArguments: true })).toBe('1 1');
  });

  test('an argument may be long, and may lie across any point of a long file', () => {
    expect(outputOf(`${HEADER}N([${'1, '.repeat(100_000)}], 2)`, WHOLE)).toBe('2');
    for (let length = 65_520; length < 65_540; length++) {
      expect(outputOf(`${HEADER.padEnd(length)}N("a, b, c", 2)`, WHOLE).trim()).toBe('2');
    }
  });

  test('tags and globs that stay open in many calls take linear work', () => {
    const source = HEADER + 'N(<li>a, b) N(/*) x '.repeat(2000);
    expect(outputOf(source, { ...WHOLE, limits: { work: 20_000_000 } })).toBe('2 1 x '.repeat(2000));
  });

  test('what is opened many times and never closed is plain text', () => {
    for (const piece of ['[', '`${', '<a>', '/* ', '{`']) {
      expect(outputOf(`${HEADER}N(${piece.repeat(60)}, 2)`, WHOLE)).toBe('2');
    }
  });
});

describe('under the classic syntax', () => {
  const HEADER = "define(`N', `$#')define(`ALL', `f($@)')define(`ON', `ALL(`$1', $2)')define(`GAP', `4')";

  test.each([
    ["ALL('a, b', 'c')", "f('a, b','c')"],
    ["ON('\"', ['\"', ']'])", "f('\"',['\"', ']'])"],
    ["ALL(don't, won't)", "f(don't,won't)"],
    ['ALL("#fff, GAP", GAP) GAP', 'f("#fff, 4",4) 4'],
    ["N(`\"', `\"') N([`]', b])", '2 1'],
    ['N(a # b, c\n, d)', '2'],
    ['changequote([, ])N([a], {b, c})', '2'],
  ])('%j gives %j', (source, output) => {
    expect(outputOf(HEADER + source, { wholeArguments: true })).toBe(output);
  });
});
