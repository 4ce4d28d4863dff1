import { expect, test } from 'vitest';
import { CODE, start } from './client.ts';

/** Each token as `text type.modifier`. */
async function tokens(editor, name) {
  const { data } = await editor.request('textDocument/semanticTokens/full', name);
  const { tokenTypes, tokenModifiers } = editor.offered.semanticTokensProvider.legend;
  const lines = editor.text(name).split('\n');
  const found = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    const [down, right, length, type, modifiers] = data.slice(at, at + 5);
    [line, column] = [line + down, down > 0 ? right : column + right];
    const kinds = [tokenTypes[type], ...tokenModifiers.filter((_, bit) => modifiers & (1 << bit))];
    found.push(`${lines[line].slice(column, column + length)} ${kinds.join('.')}`);
  }
  return found;
}

test('mark what the run took for a macro, a quote or a comment, after the delimiters have changed', async () => {
  const editor = await start({ 'a.txt.m4': "A changequote(«, »)define(«A», «$1»)`A' «A» len # A\r\ndnl A\r\n" });
  expect(await tokens(editor, 'a.txt.m4')).toEqual([
    'changequote macro.defaultLibrary',
    'define macro.defaultLibrary',
    '« operator',
    'A macro.declaration',
    '» operator',
    '« operator',
    '$1 parameter',
    '» operator',
    'A macro',
    '« operator',
    '» operator',
    '# A comment',
    'dnl macro.defaultLibrary',
    ' A comment',
  ]);
});

test("mark a loop's variable, and are refreshed when an include changes", async () => {
  const files = { ...CODE, 'lib.m4': '\n', 'a.txt.m4': 'm4_include(lib.m4)m4_for(I, 1, 2, <~I~>) LATE' };
  const editor = await start(files, {
    capabilities: { workspace: { semanticTokens: { refreshSupport: true } } } as any,
  });
  const refreshed = new Promise((resolve) => editor.connection.onRequest('workspace/semanticTokens/refresh', resolve));
  await editor.diagnostics('a.txt.m4');
  const names = async () => (await tokens(editor, 'a.txt.m4')).filter((each) => !/operator|defaultLibrary/.test(each));
  expect(await names()).toEqual(['lib.m4 string', 'I variable.declaration', 'I variable']);
  editor.edit('lib.m4', '\n', 'm4_define(<~LATE~>)\n');
  await refreshed;
  expect((await names()).at(-1)).toBe('LATE macro');
});
