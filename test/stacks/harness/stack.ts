import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, vi } from 'vitest';
import { requireNode } from '../../support/node.js';
import { installProject } from './install.ts';
import { finish, freePort, OFFLINE, SHELL, start, succeed } from './processes.ts';

/**
 * Vite listens for a moment to see whether a port is free, so a connection proves nothing. Only an HTTP server answers a
 * malformed request, and its app never sees that.
 */
const isListening = (port) =>
  new Promise((done) => {
    const socket = connect(port, '127.0.0.1', () => socket.write('?\r\n'));
    socket.setTimeout(1000, () => socket.destroy()).on('error', () => {});
    socket.on('data', (answer) => (done(String(answer).startsWith('HTTP/')), socket.destroy()));
    socket.on('close', () => done(false));
  });

/**
 * Installs `test/stacks/<name>/project` for the enclosing file. What a test starts is stopped when it ends, and then
 * what it wrote is undone. What `beforeAll` starts or writes lasts to the end of the file.
 *
 * A command is a list of words, or a string of them. The project's own commands and Node 24 come first on its PATH.
 * Its options are `env`, and `cwd` from the project's folder.
 */
export function useStack(name) {
  let root, node;
  const newScope = () => ({ started: [] as any[], originals: new Map() });
  const ofFile = newScope();
  let scope = ofFile;

  async function leave({ started, originals }) {
    scope = ofFile;
    await Promise.all(started.map(({ stop }) => stop()));
    for (const [file, text] of originals) put(file, text);
  }

  beforeAll(async () => {
    node = parseInt(process.versions.node) > 24 ? process.execPath : requireNode(24);
    root = await installProject(name);
  });
  beforeEach(({ onTestFinished, onTestFailed }) => {
    const ofTest = (scope = newScope());
    onTestFinished(() => leave(ofTest));
    onTestFailed(() => ofTest.started.forEach(({ output }) => console.error(output().slice(-4000))));
  });
  afterAll(() => leave(ofFile));

  const path = (file = '') => join(root, file);
  const read = (file) => readFileSync(path(file), 'utf8');
  const wordsOf = (command) => (typeof command === 'string' ? command.split(' ') : command);

  function launch(command, { cwd = '', env = {} } = {}) {
    const folders = [dirname(node), join(path(cwd), 'node_modules/.bin'), path('node_modules/.bin'), SHELL.PATH];
    const started = start(wordsOf(command), path(cwd), { ...SHELL, ...OFFLINE, PATH: folders.join(delimiter), ...env });
    scope.started.push(started);
    return started;
  }

  function put(file, text) {
    if (text === undefined) return rmSync(path(file), { force: true });
    mkdirSync(dirname(path(file)), { recursive: true });
    // Emptying the file first is a change of its own to a busy watcher, and Vite restarts for each change of `.env`.
    const coversOld = existsSync(path(file)) && Buffer.byteLength(text) >= statSync(path(file)).size;
    writeFileSync(path(file), text, { flag: coversOld ? 'r+' : 'w' });
  }

  /** Writes files by name. `undefined` removes one. */
  function write(files) {
    for (const [file, text] of Object.entries(files)) {
      if (!scope.originals.has(file)) scope.originals.set(file, existsSync(path(file)) ? read(file) : undefined);
      put(file, text);
    }
  }

  /** Starts a server on a free port, which replaces `$PORT` in the command and is in the environment as PORT. */
  async function serve(command, options: any = {}) {
    const port = await freePort();
    const words = wordsOf(command).map((word) => word.replace('$PORT', port));
    const server = launch(words, { ...options, env: { PORT: port, HOST: '127.0.0.1', ...options.env } });
    await vi.waitUntil(async () => !server.isRunning() || (await isListening(port)), { timeout: 300_000 });
    if (!server.isRunning()) throw new Error(`${words.join(' ')} has ended:\n${server.output()}`);
    return { ...server, url: `http://127.0.0.1:${port}/` };
  }

  return {
    path,
    read,
    write,
    serve,
    /** Replaces a piece of a file, which must be there. */
    edit(file, from, to) {
      expect(read(file)).toContain(from);
      write({ [file]: read(file).replace(from, () => to) });
    },
    /** The text of all the files under a folder whose paths match, such as a build's output. */
    readAll: (folder, pattern = /./) =>
      readdirSync(path(folder), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name))
        .filter((file) => pattern.test(file))
        .map((file) => readFileSync(file, 'utf8'))
        .join('\n'),
    /** Starts a command that keeps running, such as a watcher. */
    start: launch,
    /** Runs a command to its end, and gives `{ ok, stdout, output }`. */
    attempt: (command, options?) => finish(launch(command, options)),
    /** Like `attempt`, but throws if the command fails. */
    run: (command, options?) => succeed(launch(command, options), wordsOf(command).join(' ')),
  };
}
