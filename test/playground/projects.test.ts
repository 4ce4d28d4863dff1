import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, symlinkSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchForTest } from '../support/scratch-for-test.js';

const PLAYGROUND = resolve(import.meta.dirname, '../../playground');

/** Runs what `npm start` runs, on a copy that `change` may edit first. */
function start(change?) {
  const copy = scratchForTest().root;
  cpSync(PLAYGROUND, copy, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  symlinkSync(join(PLAYGROUND, 'node_modules'), join(copy, 'node_modules'), 'junction');
  change?.(copy);
  const PATH = join(PLAYGROUND, 'node_modules/.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, NO_COLOR: '1', NODE_ENV: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['start.js'], { cwd: copy, env, encoding: 'utf8' });
  return { status, text: stdout + stderr };
}

test('each bundler builds its project with no warning, and the bundle runs', { timeout: 180_000 }, () => {
  const { status, text } = start();
  for (const line of [
    'https://shop.example/v2/checkout keeps a cart for 1800000 ms',
    'Tier 3: 16 for $153\nCustomers pay by card\n$ vite build --mode wholesale',
    'Tier 3: 16 for $115\nResellers pay by invoice\n$ cat',
    '.tier-3{background:',
    'In the team edition, the editor may read, write, share',
    '[data-rights="7"] { color: #15754a; }',
    'Uploads, at a glance: eu-west and us-east, every 300000 ms',
    'Attempt 3 of 4 waits 4000 ms',
    '.attempt-4',
    'Level 3 is worth 338',
    'A perfect game scores 713',
    'background-position: -32px 0;',
  ]) {
    expect(text).toContain(line);
  }
  expect(text).not.toMatch(/warn|\(!\)|\.m4:\d/i);
  expect(status).toBe(0);
});

test('a build that fails and a bundle that throws are both reported', { timeout: 180_000 }, () => {
  const { status, text } = start((copy) => {
    appendFileSync(join(copy, 'macros/classic/bits.m4'), 'len(');
    appendFileSync(join(copy, 'esbuild/src/main.ts'), 'throw new Error();');
  });
  expect(text.match(/^playground.* failed.*/gm)).toEqual([
    'playground/rollup failed: `rollup --config` ended with status 1',
    'playground/esbuild failed: `node dist/main.js` ended with status 1',
  ]);
  expect(status).toBe(1);
});
