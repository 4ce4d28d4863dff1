import { expect, test } from 'vitest';
import { CODE, start } from './client.ts';

const hover = async (editor, name, place) => (await editor.at('hover', name, place))?.contents.value;

test('gives the final expansion first, and then the definition with its comment', async () => {
  const editor = await start({
    ...CODE,
    'lib.m4': `m4_define(<~TWO~>, 2)m4_dnl

m4_dnl Doubles *any* number,
m4_dnl at build time.
m4_define(<~TWICE~>, <~m4_eval($1 * TWO)~>)m4_dnl
`,
    'a.ts.m4': 'm4_include(<~lib.m4~>)m4_dnl\nexport const n = TWICE(21);\n',
  });
  const { contents, range } = await editor.at('hover', 'a.ts.m4', 'TW‸ICE');
  expect(editor.slice('a.ts.m4', range)).toBe('TWICE');
  expect(contents.value.split('\n\n')).toEqual([
    '```ts\n42\n```',
    '---',
    '```m4\nm4_define(<~TWICE~>, <~m4_eval($1 * TWO)~>)\n```',
    'Doubles \\*any\\* number,  \nat build time.',
    'Defined in lib.m4:5',
  ]);
});

test('shows the definition that each call used, and each thing that a call in a body came to', async () => {
  const editor = await start({ 'a.txt.m4': "define(`F', `incr($1)')F(1) F(5) define(`F', `new')F;" });
  expect(await hover(editor, 'a.txt.m4', 'F(1)')).toContain("define(`F', `incr($1)')");
  expect(await hover(editor, 'a.txt.m4', 'F;')).toMatch(/^```txt\nnew\n```.*define\(`F', `new'\)/s);
  expect(await hover(editor, 'a.txt.m4', 'incr')).toMatch(/^```txt\n2\n```\n\n```txt\n6\n```.*incr\(NUMBER\).*plus 1/s);
});

test('shows a define of the config file, and says when a name is not defined or a call is not reached', async () => {
  const editor = await start({
    'm4.config.js': "export default {\n  defines: {\n    // From the last release.\n    VERSION: '1.2',\n  },\n};",
    'a.txt.m4': "VERSION ifdef(`DEV', `(VERSION)')",
  });
  expect(await hover(editor, 'a.txt.m4', 'VERSION')).toMatch(
    /^```txt\n1\.2\n.*last release.*Set in m4\.config\.js:4$/s,
  );
  expect(await hover(editor, 'a.txt.m4', 'DEV')).toBe('DEV is not defined here.');
  expect(await hover(editor, 'a.txt.m4', '(‸VERSION)')).toMatch(/^Not expanded.*VERSION: "1\.2"/s);
});

test('keeps text with backticks inside its block, and has nothing for a word that is quoted', async () => {
  const editor = await start({ 'a.txt.m4': 'changequote([, ])define([F], [```])F [F] ' });
  expect(await hover(editor, 'a.txt.m4', ')‸F')).toMatch(/^````txt\n```\n````\n/);
  expect(await hover(editor, 'a.txt.m4', '[‸F] ')).toBeUndefined();
});

test("knows a loop's variable", async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': 'm4_for(I, 1, 5, <~(I)~>)' });
  expect(await hover(editor, 'a.txt.m4', '(‸I)')).toMatch(/^```txt\n1\n```.*And 2 more\..*A loop's variable/s);
  expect(await hover(editor, 'a.txt.m4', 'm4_for')).toMatch(/^```txt\n\(1\)\(2\)\(3\)\(4\)\(5\)\n```.*m4_for\(VAR, /s);
});
