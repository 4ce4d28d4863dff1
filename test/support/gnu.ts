import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findTool, missing } from './tools.js';

export const ourM4 = fileURLToPath(new URL('../../packages/m4-engine/bin/m4-engine.js', import.meta.url));

/** The path of GNU m4 1.4.19, whose results ours must equal, or undefined. */
export const gnuM4 = (() => {
  const path = findTool('m4', 'gm4');
  if (!path) return undefined;
  return String(spawnSync(path, ['--version']).stdout).includes('(GNU M4) 1.4.19') ? path : missing('GNU m4 1.4.19');
})();

/** Runs an m4 in the C locale. Text goes in and comes out as Latin-1, one character for each byte. */
export function runM4(path, input, args = [], options = {}) {
  const { stdout, stderr, status } = spawnSync(path, args, {
    argv0: 'm4',
    input: Buffer.from(input, 'latin1'),
    maxBuffer: 1 << 28,
    timeout: 60_000,
    ...options,
    env: { PATH: process.env.PATH, LC_ALL: 'C', ...options.env },
  });
  return { stdout: stdout.toString('latin1'), stderr: stderr.toString('latin1'), status };
}
