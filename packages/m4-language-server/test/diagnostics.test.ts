import { expect, test } from 'vitest';
import { CODE, problems, start } from './client.ts';

const isEmpty = (brief) => brief.length === 0;

test('errors and hazards follow the text as it is typed', async () => {
  const editor = await start({ 'a.txt.m4': 'é 😀 eval(1 + 1)\n' });
  expect(await problems(editor, 'a.txt.m4')).toEqual([]);
  editor.edit('a.txt.m4', '1 + 1', '1 / 0');
  expect(await editor.diagnostics('a.txt.m4')).toMatchObject([
    { severity: 2, message: 'divide by zero in eval: 1 / 0', range: { start: { line: 0, character: 5 } } },
  ]);
  editor.open('b.js.m4', 'const n = text.len(1);');
  expect(await problems(editor, 'b.js.m4')).toEqual(['hazard-builtin: len']);
  editor.close('a.txt.m4');
  await expect.poll(() => editor.published('a.txt.m4')).toEqual([]);
});

test("the host language's diagnostics move with the text until they are worked out again", async () => {
  const editor = await start({ ...CODE, 'a.json.m4': '[1, oops]' });
  await editor.diagnostics('a.json.m4', (all) => all.length > 0);
  for (const text of ['1,\n\n2', '100']) {
    editor.edit('a.json.m4', text === '100' ? '1,\n\n2' : '1', text);
    const [{ range }] = await editor.diagnostics('a.json.m4');
    expect(editor.slice('a.json.m4', range)).toBe('oops');
  }
  editor.edit('a.json.m4', 'oops', '3');
  expect(await editor.diagnostics('a.json.m4')).toEqual([]);
});

test('an unclosed quote is underlined, whatever its length', async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': 'one\ntwo <~three\n' });
  expect(await problems(editor, 'a.txt.m4')).toEqual(['unclosed-quote: <~']);
});

test('a fault in a library is shown there, and at the call in the module that led to it', async () => {
  const editor = await start({
    'lib.m4': "define(`HALF', `eval($1 / 0)')dnl\n",
    'a.txt.m4': "include(`lib.m4')dnl\nHALF(4)\n",
  });
  const [atCall] = await editor.diagnostics('a.txt.m4');
  expect(editor.slice('a.txt.m4', atCall.range)).toBe('HALF');
  expect(atCall.message).toBe('divide by zero in eval: 4 / 0 (in lib.m4:1)');
  expect(editor.describe(atCall.relatedInformation[0].location)).toBe('lib.m4:1 eval');
  expect(await problems(editor, 'lib.m4')).toEqual([expect.stringMatching(/: eval$/)]);
});

test('a module sees the unsaved text of its include and its prelude, and the saved text once they are closed', async () => {
  const editor = await start({
    'm4.config.js': "export default { prelude: 'first.m4' };",
    'first.m4': "define(`A', 1)\n",
    'lib.m4': "define(`B', 2)dnl\n",
    'a.txt.m4': "include(`lib.m4')eval(A + B)\n",
  });
  expect(await problems(editor, 'a.txt.m4')).toEqual([]);
  for (const [library, name] of [
    ['lib.m4', 'B'],
    ['first.m4', 'A'],
  ]) {
    editor.edit(library, name, 'C');
    expect(await problems(editor, 'a.txt.m4', (brief) => brief.length > 0)).toContainEqual(
      expect.stringMatching(/^bad-.*: eval$/),
    );
    editor.close(library);
    await problems(editor, 'a.txt.m4', isEmpty);
  }
});

test('an include that exists only in the editor is found', async () => {
  const editor = await start({ 'a.txt.m4': "include(`new.m4')" });
  expect(await problems(editor, 'a.txt.m4')).toEqual(['cannot-open: include']);
  editor.open('new.m4', 'text\n');
  await problems(editor, 'a.txt.m4', isEmpty);
});

test.each([
  ['watches files', undefined],
  ['does not', {}],
])('changes on disk are noticed when the client %s', async (_, capabilities) => {
  const editor = await start({ 'src/a.txt.m4': 'm4_include(<~lib.m4~>)' }, { capabilities });
  await editor.diagnostics('src/a.txt.m4');
  editor.write(CODE);
  await problems(editor, 'src/a.txt.m4', (brief) => brief.includes('cannot-open: m4_include'));
  editor.write({ 'src/lib.m4': 'text\n' });
  await problems(editor, 'src/a.txt.m4', isEmpty);
  expect((await editor.request('m4/expansion', 'src/a.txt.m4')).text).toBe('text\n');
});

test('a library is read with the quotes of the module that includes it, and a prelude only once', async () => {
  const editor = await start({
    'm4.config.js': "export default { prelude: 'first.m4' };",
    'first.m4': 'define(ONCE, 1)changequote([, ])\n',
    'lib.m4': 'define({A}, {[})dnl\n',
    'a.txt.m4': 'changequote({, })include({lib.m4})',
  });
  expect(await problems(editor, 'lib.m4')).toEqual([]);
  editor.write({ 'a.txt.m4': null });
  expect(await problems(editor, 'first.m4')).toEqual([]);
  expect(await problems(editor, 'lib.m4', (brief) => brief.length > 0)).toContain('unclosed-quote: [');
});

test('the dialect, the syntax and the selection of files are those of the config file', async () => {
  const editor = await start({
    'm4.config.ts': `const syntax: object = { quotes: ['[[', ']]'] };
      export default { dialect: 'bsd', syntax, include: ['**/*.tpl'] };`,
    'a.tpl': 'expr(1 ? 2 : 3) ifdef([[X]], [[a]], [[b]])',
  });
  expect(await problems(editor, 'a.tpl')).toEqual(['dead-branch: a']);
  expect((await editor.request('m4/expansion', 'a.tpl')).text).toBe('2 b');
});

test('a package of the workspace has its own options', async () => {
  const editor = await start({
    'm4.config.js': 'export default { defines: { APP: 1 } };',
    'package.json': '{ "type": "module", "workspaces": ["ui"] }',
    'ui/package.json': '{ "type": "module" }',
    'ui/m4.config.js': CODE['m4.config.js'],
    'ui/a.txt.m4': 'm4_eval(APP + 1)',
  });
  expect((await editor.request('m4/expansion', 'ui/a.txt.m4')).text).toBe('2');
});
