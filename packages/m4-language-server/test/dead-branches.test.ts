import { expect, test } from 'vitest';
import { problems, start } from './client.ts';

const config = (defines) => ({ 'm4.config.js': `export default { syntax: 'code', defines: ${defines} };` });

test('a branch that is not taken is a hint tagged as unnecessary, and follows the config file', async () => {
  const editor = await start({
    ...config('{ DEV: true }'),
    'a.txt.m4': 'm4_ifdef(<~DEV~>, <~one~>, <~two m4_ifdef(<~X~>, <~three~>)~>)',
  });
  expect(await editor.diagnostics('a.txt.m4')).toMatchObject([{ severity: 4, tags: [1], code: 'dead-branch' }]);
  expect(await problems(editor, 'a.txt.m4')).toEqual(['dead-branch: two m4_ifdef(<~X~>, <~three~>)']);
  editor.write(config('{}'));
  const after = await problems(editor, 'a.txt.m4', (brief) => brief.length === 2);
  expect(after).toEqual(['dead-branch: one', 'dead-branch: three']);
});

test('text that a macro of a library drops is dead, but the branches of that macro are not', async () => {
  const editor = await start({
    'lib.m4': "define(`IF_DEV', `ifdef(`DEV', `[$1]')')ifdef(`OLD', `old')dnl\n",
    'a.txt.m4': "include(`lib.m4')IF_DEV(`log')",
  });
  expect(await problems(editor, 'a.txt.m4')).toEqual(['dead-branch: log']);
  expect(await problems(editor, 'lib.m4')).toEqual(['dead-branch: old']);
});

test('a branch of a macro is dead only if no call takes it', async () => {
  const editor = await start({ 'a.txt.m4': "define(`F', `ifelse($1, 1, `one', $1, 2, `two', `more')')F(1) F(2)" });
  expect(await problems(editor, 'a.txt.m4')).toEqual(['dead-branch: more']);
});

test('so is a branch of m4_if, unless some call or round takes it', async () => {
  const editor = await start({
    ...config('{ DEV: true }'),
    'a.txt.m4': [
      '// m4_if(!DEV)\none\n// m4_elif(DEV)\nm4_if(0)two m4_if(1)three m4_endif m4_endif\n// m4_else\n\n// m4_endif',
      'm4_define(<~F~>, <~m4_if($1 == 1)a m4_elif($1 == 2)b m4_else c m4_endif~>)F(1) F(2)',
    ].join('\n'),
  });
  const dead = ['one\n', 'two m4_if(1)three m4_endif ', ' c '];
  expect(await problems(editor, 'a.txt.m4')).toEqual(dead.map((text) => `dead-branch: ${text}`));
});
