// What a user does in a folder of their own, with nothing of this checkout within reach.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';

export const CHECKOUT = resolve(import.meta.dirname, '../..');
/** An install may have to download everything, on a busy machine. */
export const INSTALL_TIMEOUT = 600_000;

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** What npm, pnpm, turbo and vitest set for their own children. The user's registry settings stay. */
const INHERITED = /^(npm_(?!config_)|npm_config_(local_prefix|user_agent)$|NODE_(PATH|ENV)$|INIT_CWD$|VITEST|TURBO_)/i;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !resolve(folder).startsWith(CHECKOUT))
    .join(delimiter),
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

export function attempt(cwd, command, ...args) {
  return new Promise<{ ok: boolean; stdout: string; stderr: string }>((done) => {
    execFile(command, args, { cwd, env, maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
      done({ ok: !error, stdout, stderr: stderr || (error?.message ?? '') }),
    );
  });
}

export async function run(cwd, command, ...args) {
  const { ok, stdout, stderr } = await attempt(cwd, command, ...args);
  if (!ok) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}\n${stderr}`);
  return stdout;
}

export function write(folder, files) {
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/**
 * A temporary folder with `repository`, a copy of the working tree as a fresh clone would have it, and `app`, a
 * project that is to install it. Copying works whatever state the checkout's own git is in.
 */
export function createScene() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'm4-install-')));
  const [repository, app] = [join(folder, 'repository'), join(folder, 'my app')];
  const ignored = readFileSync(join(CHECKOUT, '.gitignore'), 'utf8').split('\n');
  const skipped = new Set(['.git', ...ignored.map((line) => line.replace(/\/$/, ''))]);
  cpSync(CHECKOUT, repository, {
    recursive: true,
    filter: (path) => path === CHECKOUT || !(skipped.has(basename(path)) || path.endsWith('.tgz')),
  });
  write(app, { 'package.json': '{ "name": "app", "private": true, "type": "module" }' });
  return { repository, app, remove: () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }) };
}

/** The version of Vite that the other tests use. */
export const VITE = `vite@${readJson(CHECKOUT, 'test/node_modules/vite/package.json').version}`;
