import { describe, expect, test } from 'vitest';
import { expand, expandFile, memoryHost } from '../src/index.ts';
import { brief, outputOf } from './support.ts';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no BOM': utf16,
  'UTF-16BE with no BOM': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'no final newline': (text) => text.slice(0, -1),
};
const FILES = {
  prelude: "define(`NAME', `é😀')\n# the end\n",
  lib: "divert(-1)\ndefine(`SUM',\n  `eval($1 +\n $2)')\ndivert(0)dnl\n",
  main: 'include(`lib\')dnl\nconst a = "NAME", b = SUM(1,\n  2); dnl why\n',
};

describe.each(Object.entries(SAVED_AS))('%s', (_, save) => {
  test.each(Object.keys(FILES))('in the %s gives the same program', (name) => {
    // Without its newline, the library's `dnl` must not take the rest of the includer's line.
    const files = { ...FILES, main: FILES.main.replace('dnl\n', '') };
    const host = memoryHost({ ...files, [name]: save(files[name]) });
    expect(expandFile('main', { host, prelude: 'prelude', hazards: true })).toMatchObject({
      output: 'const a = "é😀", b = 3; ',
      diagnostics: [],
    });
  });
});

describe.each(Object.entries(SAVED_AS).filter(([kind]) => kind.includes('UTF')))('%s', (_, save) => {
  test('leaves no mark when undiverted, and counts places from after it', () => {
    expect(outputOf('a undivert(b)', { host: memoryHost({ b: save('some text\n') }) })).toBe('a some text\n');
    expect(expand(save('é incr()\n')).diagnostics.map(brief)).toEqual(['empty-number 1:2']);
  });
});

test('a string loses its BOM too, but only the first character is one', () => {
  expect(outputOf('\ufeffa\ufeffb')).toBe('a\ufeffb');
});

test.each([
  ['# note', ' A', '# note 1'],
  ['dnl note', ' A', ' 1'],
  ['A', 'B', '1B'],
  ['word', 'A', 'word1'],
  ['len', '(abc)', '3'],
])('an include that ends in %j with no newline, followed by %j', (text, rest, expected) => {
  expect(outputOf(`include(part)${rest}`, { host: memoryHost({ part: text }), defines: { A: 1 } })).toBe(expected);
});

test('a legacy code page reaches the bytes intact, with a warning that names the cause and the place', () => {
  const part = Buffer.from('a\ncaf\xe9 \x80', 'latin1');
  const { bytes, diagnostics } = expand('include(part)', { host: memoryHost({ part }) });
  expect(Buffer.from(bytes)).toEqual(part);
  expect(diagnostics).toMatchObject([
    { code: 'invalid-encoding', file: 'part', line: 2, column: 3, notes: [{ message: 'included' }] },
  ]);
  expect(diagnostics[0].message).toMatch(/0xe9.*Windows-1252.*save it as UTF-8/);
});

test('so does one in a prelude, every time', () => {
  const options = { prelude: 'p', host: memoryHost({ p: Buffer.from('define(A, \xe9)', 'latin1') }) };
  for (let round = 0; round < 2; round++)
    expect(expand('A', options).diagnostics.map(brief)).toEqual(['invalid-encoding 1:10']);
});

test.each([
  [[0xff, 0xfe, 0, 0, 0x61, 0, 0, 0], 'UTF-32'],
  [[0xff, 0xfe, 0x61], 'not valid UTF-16'],
  [[0xff, 0xfe, 0, 0xd8, 0x61, 0], 'not valid UTF-16'],
])('%j is named as %s', (bytes, reason) => {
  expect(expand(Uint8Array.from(bytes)).diagnostics[0].message).toContain(reason);
});

test('NUL bytes pass through', () => {
  const source = "a\0b define(`A', `\0$1\0')A(\0) len(\0\0) # \0\n";
  for (const input of [source, Buffer.from(source), Buffer.from(`${source} `)]) {
    expect(outputOf(input).trimEnd()).toBe('a\0b \0\0\0 2 # \0');
  }
});

test('encoding: bytes touches nothing, and ends no line', () => {
  const options = { encoding: 'bytes', host: memoryHost({ part: 'dnl' }) } as const;
  for (const bytes of [Buffer.from('\ufeffa'), utf16('\ufeffsome text'), Buffer.from([0xe9])]) {
    const result = expand(bytes, options);
    expect([Buffer.from(result.bytes), result.diagnostics]).toEqual([bytes, []]);
  }
  expect(outputOf('include(part) a\nb', options)).toBe('b');
  expect(expand('dnl', options).diagnostics.map(brief)).toEqual(['unended-line 1:0']);
});
