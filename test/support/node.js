// Other Nodes than the workspace's, for the tests and benchmarks that need one. They are conda-forge's builds.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { missing, onPath } from './tools.js';

const VERSIONS = { 20: '20.20.2', 22: '22.22.3', 24: '24.16.0' };

/** Where the tests keep the programs that they install, outside the workspace. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'unplugin-m4-tests');

/** The path of a major version of Node: this one, or one that micromamba installs once. Otherwise it is `missing`. */
export function findNode(major) {
  if (parseInt(process.versions.node) === major) return process.execPath;
  if (!VERSIONS[major]) throw new Error(`There is no Node ${major}; there are ${Object.keys(VERSIONS).join(', ')}`);
  const folder = join(CACHE, `node-${VERSIONS[major]}`);
  const finished = join(folder, 'installed');
  if (!existsSync(finished)) {
    const micromamba = onPath('micromamba');
    if (!micromamba) return missing(`Node ${major} (or micromamba, to fetch it)`);
    rmSync(folder, { recursive: true, force: true });
    const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${VERSIONS[major]}`];
    execFileSync(micromamba, ['create', '--yes', '--quiet', '--prefix', folder, ...source]);
    writeFileSync(finished, '');
  }
  return join(folder, 'bin', 'node');
}

/** Like `findNode`, for what has nothing to run without it. */
export function requireNode(major) {
  const node = findNode(major);
  if (!node) throw new Error(`Run this on Node ${major}, or install micromamba`);
  return node;
}
