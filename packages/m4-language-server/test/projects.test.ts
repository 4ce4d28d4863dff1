import { linkSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { start } from './client.ts';

const textOf = async (editor, name) => (await editor.request('m4/expansion', name)).text;

test('follows a link that is pointed at a folder with the same file in it', async () => {
  const editor = await start({
    'a.txt.m4': "include(`theme/index.m4')",
    'light/index.m4': "include(`colors.m4')",
    'light/colors.m4': 'white',
    'dark/colors.m4': 'black',
  });
  linkSync(editor.path('light/index.m4'), editor.path('dark/index.m4'));
  for (const [folder, color] of Object.entries({ light: 'white', dark: 'black' })) {
    rmSync(editor.path('theme'), { force: true });
    symlinkSync(folder, editor.path('theme'));
    expect(await textOf(editor, 'a.txt.m4')).toBe(color);
  }
});

test.skipIf(process.platform !== 'linux')("leaves a project's folder once its config file has run there", async () => {
  const config = 'await null; export default { defines: { HERE: () => process.cwd() } };';
  const editor = await start({ 'm4.config.js': config, 'a.txt.m4': 'HERE' });
  await expect.poll(() => textOf(editor, 'a.txt.m4')).toBe(editor.root);
  await expect.poll(() => readlinkSync(`/proc/${editor.server.pid}/cwd`)).not.toContain(editor.root);
});

test("takes a config function's first mode, and follows its .env", async () => {
  const editor = await start({
    'm4.config.js': `export const modes = ['chrome', 'firefox'];
      export default async ({ mode, env, ssr }) => ({ defines: { ALL: [mode, env.T_API, ssr].join(' ') } });`,
    '.env.chrome': 'T_API=first',
    'a.txt.m4': 'ALL',
  });
  await expect.poll(() => textOf(editor, 'a.txt.m4')).toBe('chrome first false');
  editor.write({ '.env.chrome': 'T_API=second' });
  await expect.poll(() => textOf(editor, 'a.txt.m4')).toBe('chrome second false');
});
