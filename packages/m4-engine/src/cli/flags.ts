import { DIALECTS } from '../dialects/index.ts';
import { readLong } from '../format/read-number.ts';
import type { DialectName } from '../types.ts';
import { getopt, type Item } from './getopt.ts';
import { BSD_OPTIONS, GNU_OPTIONS, longName } from './option-table.ts';

/** What takes effect in command-line order. */
export type Step =
  | { kind: 'file'; name: string }
  | { kind: 'define'; name: string; value: string }
  | { kind: 'undefine'; name: string }
  | { kind: 'trace'; name: string }
  | { kind: 'synclines' }
  /** Undefined is standard error, and the empty name discards. */
  | { kind: 'debugfile'; name: string | undefined };

export interface Flags {
  action: 'run' | 'help' | 'version' | 'fail';
  /** Lines to print first on standard error, without their newlines. Only `action` bears on the exit status. */
  messages: string[];
  /** Holds no step for standard input unless `-` was given. */
  steps: Step[];
  dialect: DialectName;
  syntax: 'classic' | 'code';
  redirect: boolean;
  std: boolean;
  depfile?: string;
  depfileTarget?: string;
  /** The last of `-g` (true) and `-G` (false). */
  gnuMode: boolean | undefined;
  /** How many times `-E` was given. */
  fatalWarnings: number;
  interactive: boolean;
  prefixBuiltins: boolean;
  quiet: boolean;
  /** A regular expression. The empty one never warns. */
  warnMacroSequence?: string;
  includePaths: string[];
  /** 0 is no limit. */
  nestingLimit: number;
  hashSize?: number;
  freeze?: string;
  reload?: string;
  /** The letters of the last `-d`, or none if it had a bad one. */
  debug?: string;
  /** From `-o` or `--error-output`: in force before any step. */
  debugfile?: string;
  /** 0 is no limit. */
  argLength: number;
}

const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[];
const SYNTAXES: readonly Flags['syntax'][] = ['classic', 'code'];
const DEFAULT_MACRO_SEQUENCE = String.raw`\$\({[^}]*}\|[0-9][0-9]+\)`;
/** A table of this many pointers would fill a 64-bit process's whole address space. */
const IMPOSSIBLE_HASH_SIZE = 2 ** 44;

/** `argv` is without the program's name. */
export function parseFlags(argv: readonly string[]): Flags {
  const dialect = findDialect(argv);
  const flags: Flags = {
    action: 'run',
    messages: [],
    steps: [],
    dialect,
    syntax: 'classic',
    redirect: false,
    std: false,
    gnuMode: undefined,
    fatalWarnings: 0,
    interactive: false,
    prefixBuiltins: false,
    quiet: false,
    includePaths: [],
    nestingLimit: 0,
    argLength: 0,
  };

  for (const item of getopt(argv, dialect === 'bsd' ? BSD_OPTIONS : GNU_OPTIONS)) {
    if (item.kind === 'operand') flags.steps.push({ kind: 'file', name: item.value });
    else if (item.kind === 'error') usageError(flags, item.message);
    else OPTIONS[longName(item.name)](flags, item.value ?? '', item);
    if (flags.action !== 'run') return flags;
  }

  // OpenBSD has no reports of files and searches for its `V` to turn on.
  if (flags.dialect === 'bsd') flags.debug &&= flags.debug.replaceAll('V', 'aceflqtx');
  if ((flags.hashSize ?? 0) >= IMPOSSIBLE_HASH_SIZE) {
    flags.messages.push('m4: memory exhausted');
    flags.action = 'fail';
  }
  return flags;
}

/** The dialect decides how to read the options before it too, so finding it takes a pass of its own. */
function findDialect(argv: readonly string[]): DialectName {
  const last = getopt(argv, GNU_OPTIONS).findLast((item) => item.kind === 'option' && item.name === '--dialect');
  return DIALECT_NAMES.find((name) => last?.kind === 'option' && last.value === name) ?? 'gnu';
}

/** `value` is empty where the option has none; `option.value` tells the two apart. */
type Handler = (flags: Flags, value: string, option: Item & { kind: 'option' }) => void;

const obsolescent: Handler = (flags, _, { name }) => warn(flags, name, 'may be removed in a future release');
const deprecated: Handler = (flags, _, { name }) => warn(flags, name, 'is deprecated');

const OPTIONS: Record<string, Handler> = {
  '--help': (flags) => (flags.action = 'help'),
  '--version': (flags) => (flags.action = 'version'),
  '--fatal-warnings': (flags) => flags.fatalWarnings++,
  '--interactive': (flags) => (flags.interactive = true),
  '--prefix-builtins': (flags) => (flags.prefixBuiltins = true),
  '--quiet': (flags) => (flags.quiet = true),
  '--silent': (flags) => (flags.quiet = true),
  '--warn-macro-sequence': (flags, _, { value }) => (flags.warnMacroSequence = value ?? DEFAULT_MACRO_SEQUENCE),

  '--define': (flags, text) => flags.steps.push(definition(text)),
  '--undefine': (flags, name) => flags.steps.push({ kind: 'undefine', name }),
  '--include': (flags, folder) => flags.includePaths.push(folder || '.'),
  '--synclines': (flags) => flags.steps.push({ kind: 'synclines' }),

  '--gnu': (flags) => (flags.gnuMode = true),
  '--traditional': (flags) => (flags.gnuMode = false),
  '--hashsize': (flags, size) => (flags.hashSize = Number(BigInt.asUintN(64, readLong(size).value)) || undefined),
  '--nesting-limit': (flags, limit) => (flags.nestingLimit = readLimit(limit)),
  '--freeze-state': (flags, file) => (flags.freeze = file),
  '--reload-state': (flags, file) => (flags.reload = file),

  '--debug': setDebug,
  '--debugfile': (flags, _, { value }) => flags.steps.push({ kind: 'debugfile', name: value }),
  '--error-output': (flags, file) => (flags.debugfile = file),
  '--arglength': (flags, limit) => (flags.argLength = readLimit(limit)),
  '--trace': (flags, name) => flags.steps.push({ kind: 'trace', name }),

  '-B': obsolescent,
  '-S': obsolescent,
  '-T': obsolescent,
  '-N': deprecated,
  '--diversions': deprecated,
  '-e': (flags) => {
    warn(flags, '-e', "is deprecated, use `-i' instead");
    flags.interactive = true;
  },

  '--dialect': (flags, name) => (flags.dialect = choose(flags, '--dialect', name, DIALECT_NAMES)),
  '--syntax': (flags, name) => (flags.syntax = choose(flags, '--syntax', name, SYNTAXES)),
  '--std': (flags) => (flags.std = true),
  '--redirect': (flags) => (flags.redirect = true),
  '--depfile': (flags, file) => (flags.depfile = nonEmpty(flags, '--depfile', file)),
  '--depfile-target': (flags, name) => (flags.depfileTarget = nonEmpty(flags, '--depfile-target', name)),
};

function definition(text: string): Step {
  const equals = text.indexOf('=');
  if (equals < 0) return { kind: 'define', name: text, value: '' };
  return { kind: 'define', name: text.slice(0, equals), value: text.slice(equals + 1) };
}

function setDebug(flags: Flags, letters: string): void {
  const isValid = /^[acefilpqtxV]*$/.test(letters);
  if (!isValid) flags.messages.push(`m4: bad debug flags: \`${letters}'`);
  flags.debug = isValid ? letters || 'aeq' : '';
}

/** As C's `atoi`: what follows the digits is ignored, and no digits are 0. So is a negative number here. */
function readLimit(text: string): number {
  return Math.max(Number(BigInt.asIntN(32, readLong(text).value)), 0);
}

function choose<T extends string>(flags: Flags, option: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((name) => name === value);
  if (!choice) usageError(flags, `invalid argument '${value}' for '${option}'; choose from: ${choices.join(', ')}`);
  return choice ?? choices[0];
}

function nonEmpty(flags: Flags, option: string, value: string): string {
  if (value === '') usageError(flags, `option '${option}' requires an argument`);
  return value;
}

function warn(flags: Flags, option: string, text: string): void {
  if (DIALECTS[flags.dialect].currentFlags.includes(option)) return;
  flags.messages.push(`m4: warning: \`m4 ${option}' ${text}`);
}

function usageError(flags: Flags, message: string): void {
  flags.messages.push(`m4: ${message}`, "Try `m4 --help' for more information.");
  flags.action = 'fail';
}
