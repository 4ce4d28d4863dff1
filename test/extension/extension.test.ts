// A browser extension with two browsers, a paid flag and a server side, taken through a team's whole day.
import { spawnSync } from 'node:child_process';
import { cpSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import * as vite from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { chromiumPath } from '../support/browser.ts';
import { eventually, useBrowser, written } from '../vite/support.ts';

const MODES = [
  { mode: 'chrome', status: 'Tab tally, in the toolbar | https://tally.example | 10 tabs', width: '320px' },
  {
    mode: 'firefox',
    status: 'Tab tally, in the sidebar | https://gecko.tally.example | Infinity tabs',
    width: '200px',
  },
];
const SIGNED = ' | signed with only-the-server-knows';

function createExtension() {
  const project = createProject();
  cpSync(join(import.meta.dirname, 'project'), project.root, { recursive: true });
  project.install('unplugin-m4', 'vite', 'vitest', 'typescript', 'eslint', '@eslint/js', 'typescript-eslint');
  project.link('node_modules/prettier', realpathSync(join(import.meta.dirname, '../../node_modules/prettier')));
  function run(program, ...args) {
    const env = { PATH: process.env.PATH, NO_COLOR: '1' };
    const result = spawnSync(process.execPath, [program, ...args], { cwd: project.root, env, encoding: 'utf8' });
    return { status: result.status, text: result.stdout + result.stderr };
  }
  const edit = (name, from, to) => project.write({ [name]: project.read(name).replace(from, to) });
  return { ...project, run, edit };
}

const VITE = 'node_modules/vite/bin/vite.js';
const COMMAND = 'node_modules/unplugin-m4/bin/unplugin-m4.js';

test.for(MODES)('is built for $mode, with a server, and passes its tests', ({ mode, status }) => {
  const project = createExtension();
  const quietly = ['--mode', mode, '--logLevel', 'warn'];
  expect(project.run(VITE, 'build', ...quietly)).toEqual({ status: 0, text: '' });
  const isFirefox = mode === 'firefox';
  expect(JSON.parse(project.read('dist/manifest.json'))).toHaveProperty(isFirefox ? 'sidebar_action' : 'action');
  expect(project.read('dist/index.html').includes('Upgrade')).toBe(!isFirefox);
  expect(written(project)).toContain(isFirefox ? 'gecko.tally' : '320px');
  expect(written(project)).not.toMatch(/only-the-server-knows|signed with/);

  expect(project.run(VITE, 'build', '--ssr', 'src/server.ts', ...quietly)).toEqual({ status: 0, text: '' });
  const script = "console.log(await (await import('./dist/server.js')).fetch().text())";
  expect(project.run('--input-type=module', '-e', script).text).toBe(`${status}${SIGNED}\n`);

  expect(project.run('node_modules/vitest/vitest.mjs', 'run', '--mode', mode).text).toMatch(/Tests +1 passed/);
});

test('is not built in a mode that it does not have', () => {
  const { status, text } = createExtension().run(VITE, 'build');
  expect(text).toContain('Choose one with --mode chrome');
  expect(status).toBe(1);
});

describe.skipIf(!chromiumPath)('in a dev server', () => {
  const open = useBrowser();

  test.for(MODES)('is served and edited for $mode', async ({ mode, status, width }) => {
    const project = createExtension();
    const settings = { root: project.root, mode, logLevel: 'silent', configLoader: 'native' } as const;
    const server = await vite.createServer({ ...settings, server: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());
    await server.listen();
    const page = await open({ url: server.resolvedUrls!.local[0], server });
    const onServer = async () => (await server.ssrLoadModule('/src/server.ts')).fetch().text();
    await eventually(page.text).toBe(`${status} | debugging`);
    expect(await page.style('width')).toBe(width);
    expect(await onServer()).toBe(status + SIGNED);

    project.edit('src/status.ts', 'm4_elif(DEBUG)', 'm4_elif(!DEBUG)');
    await eventually(page.text).toBe(status);
    project.write({ [`.env.${mode}.local`]: 'TALLY_API=https://edited.example' });
    await eventually(page.text).toContain('| https://edited.example |');
    await eventually(onServer).toMatch(/edited\.example.*signed/);
  });
});

test('passes Prettier, ESLint and check', () => {
  const { run } = createExtension();
  expect(run('node_modules/prettier/bin/prettier.cjs', '--check', '.').status).toBe(0);
  expect(run('node_modules/eslint/bin/eslint.js', '.')).toEqual({ status: 0, text: '' });
  expect(run(COMMAND, 'check')).toMatchObject({ status: 0 });
});

test('check catches a type error and a mistyped value that only one build has', () => {
  const { run, edit } = createExtension();
  edit('src/status.ts', 'm4_if(SERVER)', "m4_if(SERVER || (BROWSER == 'firefox' && !DEBUG))");
  edit('src/popup.css', "'firefox'", "'firefx'");
  const { status, text } = run(COMMAND, 'check');
  expect(text.match(/src\/\S+:\d+(?=:\d+: )/g)).toEqual(['src/popup.css:2', 'src/status.ts:7']);
  expect(text).toContain('never-taken');
  expect(text).toMatch(/licenceKey[^]*firefox/);
  expect(status).toBe(1);
});
