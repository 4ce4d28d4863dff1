import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expandFile, M4Error } from 'm4-engine';
import { gnuM4 } from '../../support/gnu.ts';
import { runInProcess, within } from '../../support/in-process.ts';

/** Far more than a generated program needs unless it never ends. */
const LIMITS = { work: 150_000, memory: 30_000_000, depth: 2000 };
const RUNAWAY = /steps of work are needed|bytes of memory are needed|nested more than 2000 deep|expands to itself/;

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');

/** Files that every program may read, besides its own. */
export function furnish(root) {
  mkdirSync(join(root, 'lib'));
  writeFileSync(join(root, 'lib/deep.m4'), 'deep __line__\n__file__');
}

const INCLUDE_PATHS = ['..', '../lib'];

export function write(folder, { files }) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, 'latin1');
}

const allArguments = ({ args }) => [...INCLUDE_PATHS.map((path) => `-I${path}`), ...args];

/** Undefined if the program seems never to end. */
export function runOurs(folder, program, limits = LIMITS) {
  const result = runInProcess(folder, allArguments(program), limits);
  return RUNAWAY.test(result.stderr) ? undefined : result;
}

/** Whether a program is one file, with only flags that the library has options for. */
export const suitsLibrary = ({ args }) => args.every((arg) => ['-P', '-G', '-Q', 'main.m4'].includes(arg));

/** The library's output, or undefined if it threw. */
export function runLibrary(folder, { args }, origins) {
  const options = {
    encoding: 'bytes',
    origins,
    includePaths: INCLUDE_PATHS,
    gnuMode: !args.includes('-G'),
    syntax: { prefixBuiltins: args.includes('-P') },
  };
  try {
    return latin1(within(folder, () => expandFile('main.m4', options)).bytes);
  } catch (error) {
    if (error instanceof M4Error) return undefined;
    throw error;
  }
}

/**
 * Runs GNU m4 on each case from one shell, which is much quicker than a process of our own for each. A case that is
 * expected never to end gets a moment to prove otherwise. Undefined stands for a run that was stopped or crashed.
 */
export function runGnu(cases) {
  const lines = cases.map(({ folder, program, endless }) => {
    const args = allArguments(program).map((arg) => `'${arg}'`);
    const command = `${basename(gnuM4)} ${args.join(' ')}`;
    const run = endless ? `timeout 0.03 ${command} >/dev/null 2>&1` : command;
    return `cd '${folder}'; ${run}; printf '\\0%s\\0' $?; printf '\\0' >&2`;
  });
  const { stdout, stderr, error } = spawnSync('/bin/sh', {
    input: `ulimit -t 5; ulimit -c 0\n${lines.join('\n')}\n`,
    env: { PATH: `${dirname(gnuM4)}:${process.env.PATH}`, LC_ALL: 'C' },
    encoding: 'latin1',
    maxBuffer: 1 << 29,
  });
  if (error) throw error;
  const [outputs, messages] = [stdout.split('\0'), stderr.split('\0')];
  return cases.map((_, index) => {
    const result = { stdout: outputs[2 * index], stderr: messages[index], status: Number(outputs[2 * index + 1]) };
    const stopped = cases[index].endless && result.status > 1;
    return stopped || /m4: (internal error|stack overflow)|Assertion|INTERNAL ERROR/.test(result.stderr)
      ? undefined
      : result;
  });
}

/**
 * Whether some `patsubst` leaves a quote open. GNU m4 ends that builtin's expansion with a NUL byte, which then gets
 * into the quoted string and cuts it short. We lose no text there.
 */
export function opensQuoteInPatsubst(folder, { args, quotes: [open, close] }) {
  const flags = args.filter((arg) => /^-[DUPG]/.test(arg));
  const files = args.filter((arg) => !arg.startsWith('-'));
  const traced = runOurs(folder, { args: [...flags, '-de', '-tpatsubst', '-tm4_patsubst', ...files] });
  const results = traced?.stderr.match(/(?<=patsubst.* -> )[^]*?(?=\nm4|\n$)/g) ?? [];
  return open !== '' && results.some((text) => text.split(open).length > text.split(close || "'").length);
}
