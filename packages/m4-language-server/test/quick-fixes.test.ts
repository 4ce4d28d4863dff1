import { expect, test } from 'vitest';
import { CODE, problems, start } from './client.ts';

async function actionsAt(editor, name, place, only?) {
  const position = editor.position(name, place);
  const context = { diagnostics: [], only };
  return editor.request('textDocument/codeAction', name, { range: { start: position, end: position }, context });
}

test('each correction that a warning shows is offered as an edit, which ends the warning', async () => {
  const PAIR = 'm4_define(<~PAIR~>, <~[$1, $2]~>)';
  const editor = await start({ ...CODE, 'a.js.m4': '' });
  for (const [wrong, place, right] of [
    ['é😀; m4_ifdeff(<~X~>, 1)', 'ifdeff', 'é😀; m4_ifdef(<~X~>, 1)'],
    [`${PAIR}\r\nPAIR([4, 5], 6)`, '[4‸,', `${PAIR}\r\nPAIR(<~[4, 5]~>, 6)`],
    ['m4_define(<~A~>, B)m4_define(A, 2)', '(‸A, 2', 'm4_define(<~A~>, B)m4_define(<~A~>, 2)'],
  ]) {
    editor.edit('a.js.m4', editor.text('a.js.m4'), wrong);
    const [action, ...others] = await actionsAt(editor, 'a.js.m4', place);
    expect([editor.edited(action.edit), others]).toEqual([{ 'a.js.m4': right }, []]);
    expect(action).toMatchObject({ kind: 'quickfix', title: expect.stringMatching(/^Change to /) });
    expect(await editor.diagnostics('a.js.m4')).toContainEqual(action.diagnostics[0]);
    editor.edit('a.js.m4', wrong, right);
    expect((await problems(editor, 'a.js.m4')).filter((each) => each.startsWith('hazard-'))).toEqual([]);
  }
});

test('none is offered elsewhere, for another kind of action, or in an installed package', async () => {
  const editor = await start({
    ...CODE,
    'node_modules/kit/package.json': '{}',
    'node_modules/kit/kit.m4': 'm4_ifdeff(<~X~>, 1)\n',
    'a.js.m4': 'm4_include(<~kit/kit.m4~>)\nm4_ifdeff(<~X~>, 1)\nend',
  });
  expect(await problems(editor, 'a.js.m4')).toEqual(
    expect.arrayContaining([expect.stringMatching(/: m4_include$/), expect.stringMatching(/: m4_ifdeff$/)]),
  );
  expect(await actionsAt(editor, 'a.js.m4', 'include')).toEqual([]);
  expect(await actionsAt(editor, 'a.js.m4', 'end')).toEqual([]);
  expect(await actionsAt(editor, 'a.js.m4', 'ifdeff', ['refactor'])).toEqual([]);
  expect(await actionsAt(editor, 'a.js.m4', 'ifdeff', ['quickfix'])).toHaveLength(1);
});
