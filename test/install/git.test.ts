import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe } from 'vitest';
import { findTool } from '../support/tools.ts';
import { createScene, INSTALL_TIMEOUT, run, VITE } from './outside.ts';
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
});
