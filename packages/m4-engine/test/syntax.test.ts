import { describe, expect, test } from 'vitest';
import { expand } from '../src/index.ts';
import { brief, outputOf } from './support.ts';

describe('the code syntax', () => {
  const code = (source: string, filename?: string) =>
    outputOf(source, { syntax: 'code', filename, defines: { GAP: 8, $el: 'node' } });

  test.each([
    'q.shift(); s.substr(1,2); fmt.format(d)',
    "const s = `hi ${n}`; f('x')",
    'function format(d) { return index(len(d)); } define(["a"], format);',
    'dnl divert __file__ __line__ __gnu__ __unix__ unix a ~> b',
    '$GAP GAP$ _GAP GAP_ GAP2 2GAP éGAP GAPé 𝒳GAP GAP\u200d $m4_dnl a$el',
  ])('leaves %j', (source) => {
    expect(code(source)).toBe(source);
  });

  test.each([
    ['color: #fff; margin: GAP', 'color: #fff; margin: 8'],
    ['`${GAP}` "GAP" a.GAP -GAP-1 «GAP» GAP—GAP 😀GAP $el', '`${8}` "8" a.8 -8-1 «8» 8—8 😀8 node'],
    ["m4_define(<~A~>, <~f('$1', `b`)~>)A(x) <~A <~A~>~>", "f('x', `b`) A <~A~>"],
    ['m4_ifdef(<~m4___gnu__~>, yes) m4___line__', 'yes 1'],
    ['m4_changequote([, ])[GAP] m4_changequote<~GAP~>', 'GAP GAP'],
    ['m4_define(<~größe~>, 1)größe größer', '1 größer'],
    ['GAP<~~>px', '8px'],
  ])('expands %j', (source, expected) => {
    expect(code(source)).toBe(expected);
  });

  test('takes hyphens as part of a name in a style sheet', () => {
    const source = '--GAP: 1; a-GAP GAP-a -GAP .col-m4_eval(GAP-1)';
    for (const name of ['a.css.m4', 'a.m4.scss']) expect(code(source, name)).toBe('--GAP: 1; a-GAP GAP-a -8 .col-7');
  });

  test('matches whole identifiers across the pieces that a long file is read in', () => {
    for (let length = 65_528; length <= 65_538; length++) {
      expect(code(`${' '.repeat(length)}GAPé éGAP GAP`).trim()).toBe('GAPé éGAP 8');
    }
  });
});

describe('a custom syntax', () => {
  const source = "[A] `A' $A len(a) m4_len(a) // A\n# A\n";

  test.each([
    [{}, '[1] A $1 1 m4_len(a) // 1\n# A\n'],
    [{ quotes: ['[', ']'] }, "A `1' $1 1 m4_len(a) // 1\n# A\n"],
    [{ prefixBuiltins: true }, '[1] A $1 len(a) 1 // 1\n# A\n'],
    [{ comments: ['//', '\n'] }, '[1] A $1 1 m4_len(a) // A\n# 1\n'],
    [{ comments: false }, '[1] A $1 1 m4_len(a) // 1\n# 1\n'],
    [{ wholeIdentifiers: true }, '[1] A $A 1 m4_len(a) // 1\n# A\n'],
  ] as const)('%j changes just that', (syntax, expected) => {
    expect(outputOf(source, { syntax, defines: { A: 1 } })).toBe(expected);
  });

  test('may have quotes beyond ASCII', () => {
    const syntax = { quotes: ['«', '»'], wholeIdentifiers: true } as const;
    expect(outputOf('define(«A», «°$1°»)A(b) «A» ©', { syntax })).toBe('°b° A ©');
  });
});

describe('unicode', () => {
  test.each([
    ['len(é😀)', '2', '6'],
    ['index(é😀a, a)', '2', '6'],
    ['substr(éé😀a, 2)', '😀a', 'é😀a'],
    ['translit(éa, éa, xy)', 'xy', 'xy'],
    ['translit(βγ, α-γ, a-c)', 'bc', undefined],
    ['format(%3s|%.2s, é, éab)', '  é|éa', ' é|é'],
    ['regexp(é😀a, a)', '2', '6'],
    ['patsubst(é😀, ., x)', 'xx', 'xxxxxx'],
    ['patsubst(éè, [é], x)', 'xè', undefined],
    ['patsubst(é😀, , -)', '-é-😀-', undefined],
  ])('%s', (source, characters, bytes) => {
    expect(outputOf(source, { unicode: true })).toBe(characters);
    expect(outputOf(`m4_${source}`, { syntax: 'code' })).toBe(characters);
    const plain = outputOf(source);
    if (bytes === undefined) expect(plain).not.toBe(characters);
    else expect(plain).toBe(bytes);
    expect(outputOf(`m4_${source}`, { syntax: 'code', unicode: false })).toBe(plain);
  });

  test("without it, half a character is GNU's byte, with a warning at the call", () => {
    const { bytes, diagnostics } = expand('a\n substr(é,0,1)');
    expect([...bytes]).toEqual([0x61, 0x0a, 0x20, 0xc3]);
    expect(diagnostics.map(brief)).toEqual(['broken-utf8 2:1']);
    expect(outputOf('substr(é,0,1)', { unicode: true })).toBe('é');
  });
});

test('under code, a builtin is found right after a number', () => {
  const source = 'm4_incr(1)m4_dnl\nm4_eval(2 * 3)m4_incr(6) 10px';
  expect(expand(source, { syntax: 'code', defines: { px: 'em' } }).output).toBe('267 10px');
});
