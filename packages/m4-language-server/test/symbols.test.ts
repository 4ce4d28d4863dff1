import { expect, test } from 'vitest';
import { start } from './client.ts';

const FILES = {
  'lib.m4': "define(`SIZE', 4)\ndefine(`COLOR', `define(`COLOR_$1', `$2')')\nifdef(`DEV', `define(`LOG', 1)')\n",
  'a.txt.m4': "include(`lib.m4')\nCOLOR(`red', `f00')",
  'unread.m4': "define(`CORNER', 1)\n",
};

test('lists the macros that a file defines, also by way of another macro or in a dead branch', async () => {
  const editor = await start(FILES);
  const symbols = async (name) =>
    (await editor.request('textDocument/documentSymbol', name)).map((each) => [
      each.name,
      each.kind,
      editor.slice(name, each.range),
    ]);
  expect(await symbols('lib.m4')).toEqual([
    ['SIZE', 14, "define(`SIZE', 4)"],
    ['COLOR', 12, "define(`COLOR', `define(`COLOR_$1', `$2')')"],
    ['LOG', 12, "define(`LOG', 1)"],
  ]);
  expect(await symbols('a.txt.m4')).toEqual([['COLOR_red', 14, "COLOR(`red', `f00')"]]);
});

test('gives a flat list to a client that takes no other, and searches the workspace', async () => {
  const editor = await start(FILES, { capabilities: {} as any });
  const [{ location }] = await editor.request('textDocument/documentSymbol', 'unread.m4');
  expect(editor.describe(location)).toBe("unread.m4:1 define(`CORNER', 1)");
  const found = await editor.connection.sendRequest('workspace/symbol', { query: 'cor' });
  expect(found.map((each) => editor.describe(each.location))).toEqual([
    'lib.m4:2 COLOR',
    'unread.m4:1 CORNER',
    'a.txt.m4:2 red',
  ]);
});
