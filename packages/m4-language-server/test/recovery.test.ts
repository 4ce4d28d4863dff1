import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODE, problems, start } from './client.ts';

const MODULE = 'm4_define(<~TWICE~>, <~m4_eval($1 * 2)~>)m4_dnl\nHERE\nTWICE(21)\n';

async function expectFeatures(editor, name = 'a.txt.m4') {
  expect((await editor.at('hover', name, 'TWICE(21')).contents.value).toMatch(/^```txt\n42\n/);
  expect(await editor.at('definition', name, 'TWICE(21')).toHaveLength(1);
}

test('the rest of a module keeps its features while one line is broken', async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': MODULE });
  for (const [line, code] of [
    ['m4_ifdef(<~DE', 'unclosed-quote'],
    ['m4_ifelse(a, TWICE(1', 'unclosed-parenthesis'],
    ['m4_include(<~missing.m4~>)', 'cannot-open'],
    ['m4_include(<~/dev/null~>)', 'access-denied'],
    ['m4_define(<~R~>, <~x R~>)R', 'limit-work'],
    ['m4_define(<~R~>, <~m4_len(R)~>)R', 'limit-depth'],
    ['m4_define(<~R~>, <~R~>)R', 'limit-'],
    ['m4_include(<~a.txt.m4~>)', 'limit-'],
    ['m4_get(<~{}~>, key)', ''],
    ['// m4_if(1', 'unclosed-parenthesis'],
    ['// m4_if(0)', 'unclosed-block'],
    ['// m4_else', 'bad-directive'],
    ['// m4_if(0)\n// m4_elif(\n// m4_endif', 'bad-directive'],
  ]) {
    editor.edit('a.txt.m4', editor.text('a.txt.m4'), MODULE.replace('HERE', line));
    const errors = (await editor.diagnostics('a.txt.m4')).filter(({ severity }) => severity === 1);
    expect(
      errors.map((error) => error.code),
      line,
    ).toEqual([expect.stringContaining(code)]);
    await expectFeatures(editor);
    expect(await editor.request('m4/expansion', 'a.txt.m4')).toMatchObject({
      recovered: true,
      text: expect.stringContaining('42'),
    });
  }
});

test('a branch keeps its features while its condition is being typed', async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': `${MODULE.replace('HERE', '// m4_if(1 &&)')}// m4_endif\n` });
  expect(await problems(editor, 'a.txt.m4')).toEqual([expect.stringContaining('bad-expression')]);
  await expectFeatures(editor);
});

test('a module keeps its features while its library is half typed', async () => {
  const [definition] = MODULE.split('HERE');
  const editor = await start({ ...CODE, 'lib.m4': definition, 'a.txt.m4': 'm4_include(<~lib.m4~>)TWICE(21)' });
  editor.edit('lib.m4', 'm4_define', 'm4_define(<~NE\nm4_define');
  expect(await problems(editor, 'lib.m4')).toEqual(['unclosed-quote: <~']);
  expect(await problems(editor, 'a.txt.m4')).toEqual(['unclosed-quote: m4_include']);
  await expectFeatures(editor);
});

test('a broken config file is reported, and the last good options stay in force', async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': MODULE });
  await editor.diagnostics('a.txt.m4');
  for (const [config, reason] of [
    ['export default {', 'cannot use m4.config.js'],
    ['process.exit(3)', 'process.exit(3)'],
    ['export default { sintax: 1 }', 'sintax'],
  ]) {
    editor.write({ 'm4.config.js': config });
    const [error] = await editor.diagnostics('a.txt.m4', ([first]) => first?.message.includes(reason));
    expect(editor.nameOf(error.relatedInformation[0].location.uri)).toBe('m4.config.js');
    await expectFeatures(editor);
  }
  editor.write(CODE);
  await problems(editor, 'a.txt.m4', (brief) => brief.length === 0);
});

test('a config file that is broken from the start still tells its syntax', async () => {
  const editor = await start({ 'm4.config.js': "export default { syntax: 'code', ", 'a.txt.m4': MODULE });
  expect(await problems(editor, 'a.txt.m4')).toEqual(['config: m4_define']);
  await expectFeatures(editor);
});

test('a config file may print, wait, leave a promise to fail, and read files from its own folder', async () => {
  const editor = await start({
    'version.txt': '1.2',
    'm4.config.js': `import { readFileSync } from 'node:fs';
      console.log('loading');
      process.stdout.write('still loading');
      Promise.reject(new Error('left behind'));
      await null;
      export default { defines: { VERSION: readFileSync('version.txt', 'utf8') } };`,
    'a.txt.m4': 'VERSION',
  });
  await expect.poll(async () => (await editor.request('m4/expansion', 'a.txt.m4')).text).toBe('1.2');
  await problems(editor, 'a.txt.m4', (brief) => brief.length === 0);
});

test('no command is run, even if the config file allows them', async () => {
  const editor = await start({
    'm4.config.js': 'export default { allowCommands: true };',
    'a.txt.m4': "syscmd(`echo > ran')mkstemp(`madeXXXXXX')",
  });
  expect(await editor.diagnostics('a.txt.m4')).toMatchObject([{ code: 'not-run', severity: 3 }]);
  const { text } = await editor.request('m4/expansion', 'a.txt.m4');
  expect([text, ...['ran', text].map((name) => existsSync(editor.path(name)))]).toEqual([
    expect.stringMatching(/^made/),
    false,
    false,
  ]);
});

test('a config file that states a limit gets it', async () => {
  const editor = await start({ 'a.txt.m4': "define(`N', `ifelse($1, 0, `done', `N(decr($1))')')N(200000)" });
  const [{ message }] = await editor.diagnostics('a.txt.m4');
  expect(message).toContain('limits.work, which is lower in an editor');
  editor.write({ 'm4.config.js': 'export default { limits: { work: 100_000_000 } };' });
  expect((await editor.request('m4/expansion', 'a.txt.m4')).text).toBe('done');
});
