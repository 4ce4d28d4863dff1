/** Finds the project's own tsc, runs it on a copy, and reads what it prints. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import {
  canonical,
  findPackage,
  isInside,
  MANIFEST,
  nativeCompilerFor,
  readManifest,
  toPosix,
  withoutMirrorNames,
} from 'm4-project';
import type { Copy } from './copy.ts';
import { withoutWrapperNames, wrapperOf } from './wrapper.ts';

export interface Compiler {
  version: string;
  command: string[];
  hasThreads: boolean;
}

export interface TscError {
  code: string;
  message: string;
  /** The path that it has in the view. Undefined for an error in the options. */
  file: string | undefined;
  /** Both count from 0. */
  line: number;
  character: number;
}

export interface TscResult {
  errors: TscError[];
  /** The files of the program. */
  read: string[];
  /** Those of them that do not lie in the copy. */
  outside: string[];
}

const ERROR = /^(?:(.+?)\((\d+),(\d+)\): )?error (TS\d+): (.*)/s;
const MOST_LINES_OF_A_CRASH = 12;

export const failure = (code: string, message: string): TscResult => ({
  errors: [{ code, message, file: undefined, line: 0, character: 0 }],
  read: [],
  outside: [],
});

export function findCompiler(folder: string): Compiler | undefined {
  const installed = findPackage('typescript', folder);
  const { version = '', bin = {} } = (installed && readManifest(installed)) || {};
  // The package that offers TypeScript 6 beside 7 calls its command tsc6.
  const script = Object.entries(bin).find(([name]) => name.startsWith('tsc'))?.[1];
  if (script === undefined) return undefined;
  // The script of a native compiler only starts it, and takes a third as long again.
  const native = parseInt(version) >= 7 ? nativeCompilerFor(canonical(MANIFEST, installed)) : undefined;
  return { version, command: native ? [native] : [process.execPath, join(installed!, script)], hasThreads: !!native };
}

/** For when other work keeps the cores busy, so that threads would only add their own cost. */
export const onOneCore = (compiler: Compiler): Compiler =>
  compiler.hasThreads ? { ...compiler, command: [...compiler.command, '--singleThreaded'] } : compiler;

export async function runTsc(
  { command: [program, ...before] }: Compiler,
  copy: Copy,
  tsconfig: string,
  signal: AbortSignal,
): Promise<TscResult> {
  signal.throwIfAborted();
  const args = [...before, '--project', copy.pathOf(wrapperOf(tsconfig)), '--pretty', 'false', '--listFiles'];
  // The native compiler is written in Go, and keeps nearly all that it allocates, so collecting less costs little memory.
  const env = { GOGC: '400', ...process.env };
  const child = spawn(program, args, { cwd: copy.root, env, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
  const stop = () => child.kill();
  signal.addEventListener('abort', stop);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  signal.removeEventListener('abort', stop);
  signal.throwIfAborted();

  const realPath = (path: string) => resolve(copy.withRealPaths(toPosix(resolve(copy.root, path))));
  const result: TscResult = { errors: [], read: [], outside: [] };
  // A message goes on in indented lines. The list of files comes last.
  for (const entry of stdout
    .trimEnd()
    .split(/\r?\n(?! )/)
    .filter(Boolean)) {
    const [, file, line = 1, column = 1, code, message] = ERROR.exec(entry.replaceAll('\r', '')) ?? [];
    if (code === undefined) {
      result.read.push(realPath(entry));
      if (!isInside(copy.root, resolve(copy.root, entry))) result.outside.push(resolve(entry));
    } else {
      result.errors.push({
        code,
        message: withoutWrapperNames(withoutMirrorNames(copy.withRealPaths(message))),
        file: file && realPath(file),
        line: Number(line) - 1,
        character: Number(column) - 1,
      });
    }
  }
  const { exitCode, signalCode } = child;
  const hasListed = result.read.length > 0;
  if (exitCode === 0 || (exitCode !== null && result.errors.length > 0 && (hasListed || stderr === ''))) return result;
  const said = (stderr || stdout).trim().split(/\r?\n/).slice(0, MOST_LINES_OF_A_CRASH);
  const ending = signalCode ? `was stopped by ${signalCode}` : `ended with status ${exitCode}`;
  const message = [`types were not checked, because tsc ${ending}`, ...said.filter(Boolean)].join('\n  ');
  return failure('tsc-failed', message);
}
