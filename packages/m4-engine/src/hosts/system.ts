// Node's modules are fetched when first used and never imported, so that the package bundles for a browser as it is.
import { codeOf, fileError } from './failures.ts';

interface Modules {
  fs: typeof import('node:fs');
  os: typeof import('node:os');
  path: typeof import('node:path');
  v8: typeof import('node:v8');
  child_process: typeof import('node:child_process');
}

const loaded: Partial<Modules> = {};

export const hasNode = (): boolean => typeof globalThis.process?.getBuiltinModule === 'function';

export function node<Name extends keyof Modules>(name: Name): Modules[Name] {
  return (loaded[name] ??= globalThis.process.getBuiltinModule(name) as Modules[Name])!;
}

/** A device or pipe may never end, so reading one stops here. */
const LONGEST_STREAM = 1 << 28;
const PIECE = 1 << 16;

/** Paths that were lately missing. A search of the include path meets them again and again. */
const lateMissing = new Set<string | Buffer>();
const MOST_MISSING = 256;

/** An error that Node throws is slow to make, so where one is likely this asks first. */
function openToRead(path: string | Buffer): number {
  const fs = node('fs');
  if (lateMissing.has(path)) {
    if (!fs.statSync(path, { throwIfNoEntry: false })) throw fileError('ENOENT', String(path));
    lateMissing.delete(path);
  }
  try {
    return fs.openSync(path, 'r');
  } catch (error) {
    if (lateMissing.size === MOST_MISSING) lateMissing.clear();
    if (typeof path === 'string' && codeOf(error) === 'ENOENT') lateMissing.add(path);
    throw error;
  }
}

/** Most files fit in here, and then need no `stat`, which costs as much as reading them. */
let scratch: Uint8Array | undefined;

export const isOnLoan = (bytes: Uint8Array): boolean => bytes.buffer === scratch?.buffer;

export function readWholeFile(path: string | Buffer): Uint8Array {
  const bytes = lendFile(path);
  return isOnLoan(bytes) ? bytes.slice() : bytes;
}

/** Reads a file. Bytes that are on loan are good only until the next one is read. */
export function lendFile(path: string | Buffer): Uint8Array {
  const fs = node('fs');
  const descriptor = openToRead(path);
  try {
    let bytes = (scratch ??= new Uint8Array(PIECE));
    for (let length = 0; ;) {
      const count = fs.readSync(descriptor, bytes, length, Math.min(bytes.length - length, 1 << 30), null);
      if (count === 0) return bytes.subarray(0, length);
      if ((length += count) < bytes.length) continue;
      const { size } = fs.fstatSync(descriptor);
      if (size < length && length >= LONGEST_STREAM) throw fileError('EFBIG', String(path));
      const larger = new Uint8Array(size >= length ? size + 1 : length * 2);
      larger.set(bytes);
      bytes = larger;
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Writes all of `bytes`, waiting where the descriptor does not block. */
export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += whenReady(() => node('fs').writeSync(descriptor, bytes, at));
}

/** Repeats a read or write that a non-blocking descriptor or a signal has turned down. */
export function whenReady(action: () => number): number {
  for (;;) {
    try {
      return action();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Runs a shell command. A signal's number shows in the status shifted left by eight bits, as in GNU m4. */
export function runShell(
  command: string,
  stdio: (number | 'pipe' | 'ignore')[],
  cwd?: string,
): { status: number; stdout: Uint8Array; stderr: Uint8Array } {
  const { spawnSync } = node('child_process');
  const options = { stdio, cwd, maxBuffer: LONGEST_STREAM };
  const { error, status, signal, stdout, stderr } =
    process.platform === 'win32'
      ? spawnSync(command, { ...options, shell: true })
      : spawnSync('/bin/sh', ['-c', '--', command], { ...options, argv0: 'sh' });
  if (error) throw error;
  const none = new Uint8Array();
  return {
    status: status ?? node('os').constants.signals[signal!] << 8,
    stdout: stdout ?? none,
    stderr: stderr ?? none,
  };
}

export function createPrivateFile(path: string | Buffer): void {
  node('fs').closeSync(node('fs').openSync(path, 'wx', 0o600));
}
