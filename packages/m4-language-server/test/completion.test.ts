import { expect, test } from 'vitest';
import { CODE, start } from './client.ts';

const complete = async (editor, name, place, more = {}) => (await editor.at('completion', name, place, more)).items;
const labels = async (editor, name, place, more = {}) =>
  (await complete(editor, name, place, more)).map(({ label }) => label);

test('offers the macros of includes, the prelude and the config file, with their definitions', async () => {
  const editor = await start({
    'm4.config.js': "export default { syntax: 'code', prelude: 'first.m4', defines: { API: '/api' } };",
    'first.m4': 'm4_define(<~FIRST~>, 1)\n',
    'lib.m4': 'm4_dnl Twice as much.\nm4_define(<~TWICE~>, <~($1 * 2)~>)\n',
    'a.txt.m4': 'm4_require(<~lib.m4~>)x = TW;',
  });
  const items = await complete(editor, 'a.txt.m4', 'TW‸;');
  const names = items.map(({ label }) => label);
  expect(names.filter((name) => !name.startsWith('m4_')).sort()).toEqual(['API', 'FIRST', 'TWICE']);
  expect(names).toEqual(expect.arrayContaining(['m4_ifdef', 'm4_foreach']));
  expect(names.filter((name) => name.includes('('))).toEqual([]);
  const twice = items.find(({ label }) => label === 'TWICE');
  expect([twice.detail, editor.slice('a.txt.m4', twice.textEdit.range)]).toEqual(['($1 * 2)', 'TW']);
  const { documentation } = await editor.connection.sendRequest('completionItem/resolve', twice);
  expect(documentation.value).toContain('Twice as much.');
});

test("offers the dialect's own builtins, and describes each of them", async () => {
  const editor = await start({ 'a.txt.m4': 'x' });
  for (const [dialect, has, lacks] of [
    ['gnu', 'patsubst', 'paste'],
    ['bsd', 'paste', 'debugmode'],
    ['utek', 'define', 'pushdef'],
  ]) {
    editor.write({ 'm4.config.js': `export default { dialect: '${dialect}', std: true };` });
    const items = await complete(editor, 'a.txt.m4', 'x‸');
    expect(items.map(({ label }) => label)).toContain(has);
    expect(items.map(({ label }) => label)).not.toContain(lacks);
    const resolved = await Promise.all(
      items.map((item) => editor.connection.sendRequest('completionItem/resolve', item)),
    );
    const bare = resolved.filter(({ documentation }) => documentation.value.includes('as nothing'));
    expect(bare.map(({ label }) => label).filter((label) => !/gnu|unix/.test(label))).toEqual([]);
  }
});

test('offers the files that an include would find, while its quote is still open', async () => {
  const editor = await start({
    'm4.config.js': "export default { syntax: 'code', includePaths: ['macros'] };",
    'macros/shared.m4': '',
    'macros/more/deep.m4': '',
    'node_modules/kit/package.json': '{}',
    'node_modules/kit/kit.m4': '',
    'src/near.m4': '',
    'src/a.txt.m4': 'm4_include(<~\nrest',
  });
  expect(await labels(editor, 'src/a.txt.m4', '<~‸')).toEqual(expect.arrayContaining(['near.m4', 'shared.m4', 'more']));
  editor.edit('src/a.txt.m4', '<~', '<~more/dxx~>)');
  const [{ label, textEdit }, ...others] = await complete(editor, 'src/a.txt.m4', 'more/d‸');
  expect([label, editor.slice('src/a.txt.m4', textEdit.range), others]).toEqual(['deep.m4', 'dxx', []]);
  editor.edit('src/a.txt.m4', 'more/dxx', 'kit/');
  expect(await labels(editor, 'src/a.txt.m4', 'kit/‸')).toContain('kit.m4');
});

test("offers a loop's variable only in its body, and no macro after a dot or in a comment", async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': 'm4_foreach(ITEM, <~a, b~>, <~(IT)~>) [IT] a.b m4_dnl note\n' });
  expect(await labels(editor, 'a.txt.m4', '(IT‸)')).toContain('ITEM');
  expect(await labels(editor, 'a.txt.m4', '[IT‸]')).not.toContain('ITEM');
  expect(await labels(editor, 'a.txt.m4', 'a.b‸')).toEqual([]);
  expect(await labels(editor, 'a.txt.m4', 'no‸te')).toEqual([]);
});

test('comes up by itself after the quote that opens a name or a path, and after no other', async () => {
  const editor = await start({ 'lib.m4': '', 'a.txt.m4': "ifdef(`X', `a')sinclude(`b')define(`Y')" });
  const typed = (place) =>
    labels(editor, 'a.txt.m4', place, { context: { triggerKind: 2, triggerCharacter: place.split('‸')[0].at(-1) } });
  expect(await typed('`‸X')).toContain('dnl');
  expect(await typed('`‸b')).toContain('lib.m4');
  for (const place of ["X'‸", '`‸a', "b'‸", '`‸Y']) expect(await typed(place), place).toEqual([]);
});
