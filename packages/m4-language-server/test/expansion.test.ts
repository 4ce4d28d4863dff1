import { expect, test } from 'vitest';
import { CODE, start } from './client.ts';

test('gives the whole expansion, with the options of the config file and the origin of each part', async () => {
  const editor = await start({
    ...CODE,
    'lib.m4': 'm4_define(<~TWICE~>, <~($1 * 2)~>)m4_dnl\n',
    'a.ts.m4': 'm4_include(<~lib.m4~>)m4_dnl\nconst é = TWICE(21);\n',
  });
  const { language, text, recovered, origins } = await editor.request('m4/expansion', 'a.ts.m4');
  expect({ language, text, recovered }).toEqual({ language: 'ts', text: 'const é = (21 * 2);\n', recovered: false });
  expect(origins.map(({ source }) => editor.describe(source))).toEqual([
    'a.ts.m4:2 const é = ',
    'lib.m4:1 (',
    'a.ts.m4:2 21',
    'lib.m4:1  * 2)',
    'a.ts.m4:2 ;\n',
  ]);
});

test('follows unsaved text, and says when it has changed', async () => {
  const editor = await start({ 'a.js.m4': 'eval(1 + 1)' });
  await editor.diagnostics('a.js.m4');
  editor.edit('a.js.m4', '1 + 1', '6 * 7');
  expect((await editor.request('m4/expansion', 'a.js.m4')).text).toBe('42');
  await expect.poll(() => editor.changedExpansions).toEqual(['a.js.m4', 'a.js.m4']);
});

test('has none for a file that is not m4', async () => {
  const editor = await start({ 'a.js': 'eval(1 + 1)' });
  expect(await editor.request('m4/expansion', 'a.js')).toBeNull();
});
