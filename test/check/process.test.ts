import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { removeProjects } from '../bundlers/harness/project.ts';
import { PATIENCE } from '../bundlers/harness/watcher.ts';
import { TSC } from '../types/support.ts';
import { CONFIG, createApp, either, tsconfig } from './support.ts';

afterAll(removeProjects);

/** An app whose `tsc` first notes that it has started, and then runs `script`. */
function withCompiler(script, files = {}) {
  const app = createApp({ 'tsconfig.json': tsconfig(), 'src/a.ts': either('export {};', ''), ...files });
  app.write({
    'node_modules/typescript/package.json': '{ "version": "6.0.0", "bin": { "tsc": "tsc.js" } }',
    'node_modules/typescript/tsc.js': `require('fs').appendFileSync(${JSON.stringify(app.path('../seen'))}, 'run\\n');\n${script}`,
  });
  return app;
}

describe('check, as a process', () => {
  it('runs tsc once for each set of files that it reads', async () => {
    const app = withCompiler(`import(${JSON.stringify(TSC[7])});`, {
      'm4.config.js': CONFIG,
      'src/b.css': either('a {}', '').replace("BROWSER == 'firefox'", 'DEBUG'),
    });
    expect(await app.check()).toMatchObject({ status: 0 });
    expect(app.seen()).toHaveLength(2);
  });

  it.each([
    ["console.error('panic: out of luck'); process.exit(2);", 'ended with status 2\n  panic: out of luck'],
    ["process.kill(process.pid, 'SIGKILL');", 'was stopped by SIGKILL'],
  ])('fails if tsc does %s', async (script, words) => {
    const stderr = expect.stringContaining(`types were not checked, because tsc ${words}`);
    const stdout = expect.stringContaining('Types were not checked');
    expect(await withCompiler(script).check()).toMatchObject({ status: 1, stderr, stdout });
  });

  it('stops tsc and cleans up when it is interrupted', async () => {
    const app = withCompiler('setInterval(() => {}, 1000);');
    const child = spawn(process.execPath, app.command, { cwd: app.root });
    await vi.waitFor(() => expect(app.seen()).not.toEqual([]), PATIENCE);
    expect(readdirSync(app.temporary)).toContainEqual(expect.stringMatching(/^m4-check-/));
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(readdirSync(app.temporary)).toEqual([]);
    expect(existsSync(app.path('node_modules/typescript/tsc.js'))).toBe(true);
  });

  it.runIf(process.platform === 'linux')('shows its progress on a terminal, and takes it back', () => {
    const app = createApp({ 'src/a.js': either('a();', 'b();') });
    const line = [process.execPath, ...app.command].map((word) => `'${word}'`).join(' ');
    const options = { cwd: app.root, encoding: 'utf8', env: { ...process.env, TERM: 'xterm' } } as const;
    const { stdout } = spawnSync('script', ['--quiet', '--command', line, '/dev/null'], options);
    expect(stdout).toContain('\x1b[1GChecking 8 builds: 3 expanded');
    expect(stdout).toContain('\x1b[1G\x1b[0KFound no problems');
  });
});
