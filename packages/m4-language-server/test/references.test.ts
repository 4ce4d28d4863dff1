import { expect, test } from 'vitest';
import { CODE, start } from './client.ts';

async function references(editor, name, place, includeDeclaration = true) {
  const locations = await editor.at('references', name, place, { context: { includeDeclaration } });
  return locations.map(editor.describe);
}

const FILES = {
  'm4.config.js': 'export default { defines: { DEV: 1 } };',
  'lib.m4': "define(`A', 1)dnl\ndefine(`unused', `A')dnl\n",
  'a.txt.m4': "include(`lib.m4')A\n`A' # A\nifdef(`DEV', `defn(`A')',\n`A')",
  'closed.txt.m4': "include(`lib.m4')undefine(`A') DEV",
  'other.txt.m4': "define(`A', 2)A",
};

test('finds calls and other uses in every module and library, dead text included, but no quoted word', async () => {
  const editor = await start(FILES);
  const uses = ['a.txt.m4:1 A', 'a.txt.m4:3 A', 'a.txt.m4:4 A', 'closed.txt.m4:1 A'];
  expect(await references(editor, 'a.txt.m4', ')‸A')).toEqual([...uses, 'lib.m4:1 A', 'lib.m4:2 A']);
  expect(await references(editor, 'lib.m4', '`‸A', false)).toEqual([...uses, 'lib.m4:2 A']);
  expect(await references(editor, 'other.txt.m4', ')‸A')).toEqual(['other.txt.m4:1 A', 'other.txt.m4:1 A']);
});

test('finds the key of a define in the config file', async () => {
  const editor = await start(FILES);
  expect(await references(editor, 'a.txt.m4', 'DEV')).toEqual([
    'a.txt.m4:3 DEV',
    'closed.txt.m4:1 DEV',
    'm4.config.js:1 DEV',
  ]);
});

test("keeps one loop's variable apart from another's", async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': 'm4_for(I, 1, 2, <~(I)~>)\nm4_for(I, 1, 2, <~[I]~>)' });
  expect(await references(editor, 'a.txt.m4', '[‸I]')).toEqual(['a.txt.m4:2 I', 'a.txt.m4:2 I']);
});

test('highlights them within a file', async () => {
  const editor = await start(FILES);
  const highlights = await editor.at('documentHighlight', 'lib.m4', '`‸A');
  expect(highlights.map(({ range, kind }) => [range.start.line, kind])).toEqual([
    [0, 3],
    [1, 2],
  ]);
});
