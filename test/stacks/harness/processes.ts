import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { delimiter, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const CHECKOUT = resolve(import.meta.dirname, '../../..');

/** What npm, pnpm, turbo and vitest set for their own children. The user's registry settings stay. */
const INHERITED =
  /^(npm_(?!config_)|npm_config_(local_prefix|user_agent)$|NODE_(PATH|ENV|OPTIONS)$|INIT_CWD$|VITEST|TURBO_|(CI|TEST|MODE|DEV|PROD|SSR|BASE_URL)$)/i;

/** The environment of a user's shell, with nothing of this checkout within reach. */
export const SHELL = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !resolve(folder).startsWith(CHECKOUT))
    .join(delimiter),
  NO_COLOR: '1',
};

export const OFFLINE = {
  NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, 'offline.cjs'))}`,
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
};

/** Starts a program in a process group of its own, so that stopping it stops its workers too. */
export function start([command, ...args], cwd, env) {
  const child = spawn(command, args, { cwd, env, detached: true, stdio: ['pipe', 'pipe', 'pipe'] });
  const printed = { stdout: '', output: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => ((printed.stdout += text), (printed.output += text)));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.output += text));
  child.on('error', (error) => (printed.output += error.message));

  function kill() {
    try {
      if (child.pid) process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The group has ended already.
    }
  }
  let isRunning = true;
  process.on('exit', kill);
  child.on('exit', kill);
  const ended = new Promise<number | null>((done) => child.on('close', done)).finally(() => {
    isRunning = false;
    process.off('exit', kill);
  });
  return {
    /** The exit status, once there is one. */
    ended,
    isRunning: () => isRunning,
    stdout: () => stripVTControlCharacters(printed.stdout),
    /** Standard output and standard error so far. */
    output: () => stripVTControlCharacters(printed.output),
    async stop() {
      if (isRunning) kill();
      await ended;
    },
  };
}

export async function finish(started) {
  const ok = (await started.ended) === 0;
  return { ok, stdout: started.stdout(), output: started.output() };
}

export async function succeed(started, what) {
  const result = await finish(started);
  if (!result.ok) throw new Error(`${what} failed:\n${result.output}`);
  return result;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as { port: number };
  await once(server.close(), 'close');
  return port;
}
