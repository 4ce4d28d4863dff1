import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bun } from '../support/bun.js';
import { findTool } from '../support/tools.js';
import { attempt, createScene, INSTALL_TIMEOUT, run, VITE, write } from './outside.ts';
import { testServer } from './server.ts';
import { testUsage } from './usage.ts';

describe.skipIf(!findTool('git'))('installed from the git URL', () => {
  let scene;

  beforeAll(async () => {
    scene = createScene();
    const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgSign=false'];
    const git = (...args) => run(scene.repository, 'git', ...settings.flatMap((each) => ['-c', each]), ...args);
    await git('init');
    await git('add', '--all');
    await git('commit', '--no-verify', '--message=Snapshot');
    await run(scene.app, 'npm', 'install', `git+${pathToFileURL(scene.repository).href}`, VITE);
  }, INSTALL_TIMEOUT);

  afterAll(() => scene?.remove(), INSTALL_TIMEOUT);

  testUsage(() => scene.app);
  testServer(() => scene.app);

  test.skipIf(!bun)('Bun, which would not build it, fails and names the tarball', async () => {
    const app = join(scene.app, '../bun');
    write(app, { 'package.json': '{}' });
    const { ok, stderr } = await attempt(app, bun, 'add', `git+${pathToFileURL(scene.repository).href}`);
    expect([ok, stderr]).toEqual([false, expect.stringContaining('install-the-tarball-from-npm-run-pack')]);
  });
});
