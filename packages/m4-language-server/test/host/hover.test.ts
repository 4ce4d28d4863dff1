import { expect, test } from 'vitest';
import { start } from '../client.ts';
import { hoverText, project } from './support.ts';

test('copied text and arguments have their types', async () => {
  const editor = await project({
    'a.ts.m4':
      'm4_define(<~ID~>, <~($1)~>)m4_dnl\n/** Where to listen. */\nconst port = m4_eval(8000 + 80);\nID(port);\n',
  });
  const hover = await editor.at('hover', 'a.ts.m4', 'ID(po‸rt)');
  expect(hover.contents.value).toMatch(/const port: 8080[^]*Where to listen\./);
  expect(editor.describe({ uri: editor.uri('a.ts.m4'), range: hover.range })).toBe('a.ts.m4:4 port');
});

test("text in a library's body shows what it means at each call", async () => {
  const editor = await project({
    'lib.m4': 'm4_define(<~KEEP~>, <~{ let kept = $1; }~>)m4_dnl\n',
    'a.ts.m4': 'm4_include(<~lib.m4~>)KEEP(1) KEEP(2)\n',
    'b.ts.m4': 'm4_include(<~lib.m4~>)KEEP("b")\n',
  });
  expect((await hoverText(editor, 'lib.m4', 'kept')).match(/let kept: \w+/g).sort()).toEqual([
    'let kept: number',
    'let kept: string',
  ]);
});

test('text in a dead branch has the type that it would have', async () => {
  const editor = await project({ 'a.ts.m4': 'm4_ifdef(<~DEBUG~>, <~const level = [1];~>)\n' });
  expect(await hoverText(editor, 'a.ts.m4', 'level')).toContain('const level: number[]');
});

test('the classic syntax works as well, in a project with no tsconfig', async () => {
  const editor = await start({ 'a.js.m4': "define(`PAIR', `const pair = [$1, $1];')dnl\nPAIR(`\"a\"')\n" });
  expect(await hoverText(editor, 'a.js.m4', 'pair')).toContain('const pair: string[]');
});
