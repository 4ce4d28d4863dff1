import { parseArgs } from 'node:util';
import type { Literal } from 'm4-engine';
import { type BuildOptions, FLAG } from 'm4-project';

export const HELP = `Usage: unplugin-m4 check             Find m4's and TypeScript's errors in every build
       unplugin-m4 types [--watch]   Write the types of m4 modules under .m4/, for tsc and editors
       unplugin-m4 expand FILE       Print what the bundler gets for FILE
       unplugin-m4 relink FOLDER     Make what tsc has emitted to FOLDER work without m4

The first three read m4.config.js. They cannot see options that are written in a bundler's config.

Options:
  -w, --watch                Keep the types fresh until stopped
      --mode NAME            The build's mode. Default: all of them for check, and else the first
      --ssr, --no-ssr        The server's side, or the client's. Default: both for check, and else the client's
      --dev, --no-dev        A build for development, or not. Default: both for check
      --tsconfig FILE        What check gives to TypeScript. Default: the nearest tsconfig.json
  -D, --define NAME[=VALUE]  Define a macro, over the config file's. With no value it is empty, and true in a condition
      --root FOLDER          The project's root. Default: the nearest folder with m4.config.js or package.json
  -h, --help                 Print this help
  -v, --version              Print the version
`;

const OPTIONS = {
  watch: { type: 'boolean', short: 'w' },
  define: { type: 'string', short: 'D', multiple: true },
  root: { type: 'string' },
  mode: { type: 'string' },
  ssr: { type: 'boolean' },
  'no-ssr': { type: 'boolean' },
  dev: { type: 'boolean' },
  'no-dev': { type: 'boolean' },
  tsconfig: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export class UsageError extends Error {}

export interface Setup {
  root: string | undefined;
  defines: Record<string, string | Literal>;
  build: BuildOptions;
}

export type Invocation =
  | { command: 'help' | 'version' }
  | { command: 'relink'; folder: string }
  | ({ command: 'check'; tsconfig: string | undefined } & Setup)
  | ({ command: 'types'; watch: boolean } & Setup)
  | ({ command: 'expand'; file: string } & Setup);

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on to give advice about positional arguments that start with a dash.
    throw new UsageError((error as Error).message.split('. ')[0]);
  }
}

/** A name with no `=` is true in an expression. As a macro it expands to nothing, as in any m4, which `true` would not. */
function toDefine(argument: string): [string, string | Literal] {
  const [name, ...value] = argument.split('=');
  if (!name) throw new UsageError(`--define needs a name, and got "${argument}"`);
  return [name, value.length === 0 ? FLAG : value.join('=')];
}

function toBuild(values: ReturnType<typeof parse>['values']): BuildOptions {
  if (values.mode === '') throw new UsageError('--mode needs a name');
  const [ssr, dev] = (['ssr', 'dev'] as const).map((name) => {
    if (values[name] && values[`no-${name}`]) throw new UsageError(`--${name} and --no-${name} exclude each other`);
    return values[`no-${name}`] ? false : values[name];
  });
  return { mode: values.mode, ssr, dev };
}

export function readArguments(args: string[]): Invocation {
  const { values, positionals } = parse(args);
  if (values.help) return { command: 'help' };
  if (values.version) return { command: 'version' };
  const [command, ...files] = positionals;
  const { root, tsconfig, watch = false, define = [] } = values;
  const setup = { root, defines: Object.fromEntries(define.map(toDefine)), build: toBuild(values) };
  if (watch && (command === 'check' || command === 'expand')) throw new UsageError('--watch is for types');
  if (tsconfig !== undefined && (command === 'types' || command === 'expand'))
    throw new UsageError('--tsconfig is for check');
  if (command === 'types' || command === 'check') {
    if (files.length > 0)
      throw new UsageError(`${command} takes no file, and got "${files[0]}". For a folder, use --root`);
    return command === 'types' ? { command, watch, ...setup } : { command, tsconfig, ...setup };
  }
  if (command === 'expand') {
    if (files.length !== 1) throw new UsageError(`expand takes one file, and got ${files.length}`);
    return { command, file: files[0], ...setup };
  }
  if (command === 'relink') {
    if (files.length !== 1) throw new UsageError(`relink takes tsc's output folder, and got ${files.length} names`);
    if (Object.keys(values).length > 0) throw new UsageError('relink takes no options');
    return { command, folder: files[0] };
  }
  throw new UsageError(
    `${command ? `There is no command "${command}"` : 'A command is needed'}. Use check, types or expand, or relink after tsc`,
  );
}
