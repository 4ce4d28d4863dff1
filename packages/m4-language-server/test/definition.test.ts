import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODE, start } from './client.ts';

const definitions = async (editor, name, place) => (await editor.at('definition', name, place))?.map(editor.describe);

test('leads to the definition that a call used, in an include, its unsaved text, or the config file', async () => {
  const editor = await start({
    'm4.config.js': "export default {\n  defines: { other: { API: 1 }, 'API': '/api' },\n};",
    'lib.m4': "define(`A', 1)dnl\n",
    'a.txt.m4': "include(`lib.m4')(A)\ndefine(`A', 2)[A] API",
  });
  expect(await definitions(editor, 'a.txt.m4', '(‸A)')).toEqual(['lib.m4:1 A']);
  expect(await definitions(editor, 'a.txt.m4', '[A‸]')).toEqual(['a.txt.m4:2 A']);
  const [{ range }] = await editor.at('definition', 'a.txt.m4', 'API');
  expect(range.start).toEqual(editor.position('m4.config.js', "'‸API'"));
  editor.edit('lib.m4', 'define', 'dnl\ndefine');
  expect(await definitions(editor, 'a.txt.m4', '(‸A)')).toEqual(['lib.m4:2 A']);
});

test('finds a name that another macro defined, one that is put together, and one in a dead branch', async () => {
  const editor = await start({
    'a.txt.m4': `define(\`CONST', \`define(\`$1', \`$2')')
CONST(\`SIZE_big', 9)
define(\`SIZE', \`SIZE_$1')
(SIZE_big) SIZE(big) ifdef(\`DEV', \`define(\`LOG', 1)
LOG')`,
  });
  expect(await definitions(editor, 'a.txt.m4', '(‸SIZE_big)')).toEqual(['a.txt.m4:2 SIZE_big']);
  expect(await definitions(editor, 'a.txt.m4', '(b‸ig)')).toEqual(['a.txt.m4:2 SIZE_big']);
  expect(await definitions(editor, 'a.txt.m4', "\n‸LOG'")).toEqual(['a.txt.m4:4 LOG']);
});

test('works in the body of a macro that nothing calls, in a library that nothing includes', async () => {
  const editor = await start({ ...CODE, 'lib.m4': 'm4_define(<~A~>, 1)\nm4_define(<~B~>, <~A + 1~>)\n' });
  expect(await definitions(editor, 'lib.m4', 'A + 1')).toEqual(['lib.m4:1 A']);
});

test("leads from an include's argument to the file, wherever the search found it", async () => {
  const editor = await start({
    ...CODE,
    'store/macros/package.json': '{}',
    'store/macros/lib.m4': 'm4_define(<~A~>, 1)m4_dnl\n',
    'node_modules/.keep': '',
    'data.json': '{}',
    'src/a.txt.m4': 'm4_require(<~macros/lib.m4~>)m4_read(<~data.json~>) A',
  });
  symlinkSync(editor.path('store/macros'), editor.path('node_modules/macros'), 'junction');
  expect(await definitions(editor, 'src/a.txt.m4', 'macros/‸lib')).toEqual(['store/macros/lib.m4:1 ']);
  expect(await definitions(editor, 'src/a.txt.m4', 'data‸.json')).toEqual(['data.json:1 ']);
  expect(await definitions(editor, 'src/a.txt.m4', ' ‸A')).toEqual(['store/macros/lib.m4:1 A']);
});
