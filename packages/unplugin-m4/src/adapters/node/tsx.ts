/**
 * TypeScript and JSX in a process that runs under tsx. tsx reads only files on the disk, so our hooks come before its
 * own, and compile an expansion as it would: with its own esbuild, and the tsconfig that it uses.
 */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Loader } from 'esbuild';
import { aliasOf, ancestors } from 'm4-project';
import { type Format, languageUnderNode } from './format.ts';

/** How a flag such as `--import` names tsx: by its package's name, or by a file in it, as the `tsx` command does. */
const NAMES_TSX = /^tsx(?:\/|$)|[\\/]tsx[\\/]dist[\\/]/;

/**
 * If the process was started with tsx, loads it now, and gives the path of a file from which its dependencies are found.
 * Hooks that tsx added after ours would run first, and those read a file from the disk.
 */
export function startTsx(): string | undefined {
  const words = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(' ') ?? [])];
  const require = createRequire(resolve('main.js'));
  const files = words
    .map((word) => word.replace(/^--[\w-]+=/, ''))
    .filter((word) => NAMES_TSX.test(word))
    .map((named) => (named.startsWith('file:') ? fileURLToPath(named) : require.resolve(named)));
  for (const file of files) require(file);
  return files[0];
}

function findTsconfig(): string | undefined {
  const candidates = [...ancestors(process.cwd())].map((folder) => join(folder, 'tsconfig.json'));
  return process.env.TSX_TSCONFIG_PATH ?? candidates.find(existsSync);
}

export function compileAsTsx(tsx: string, file: string, code: string, format: Format): { code: string; map: string } {
  const esbuild: typeof import('esbuild') = createRequire(tsx)('esbuild');
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  const loader = languageUnderNode(file)!.syntax as Loader;
  const { outputFiles } = esbuild.buildSync({
    stdin: { contents: code, loader, sourcefile: basename(aliasOf(file)), resolveDir: dirname(file) },
    tsconfig: findTsconfig(),
    format: format === 'module' ? 'esm' : 'cjs',
    define: format === 'module' ? {} : { 'import.meta': JSON.stringify(meta) },
    platform: 'node',
    target: `node${process.versions.node}`,
    keepNames: true,
    sourcemap: 'external',
    outfile: 'out.js',
    write: false,
    logLevel: 'silent',
  });
  const textOf = (name: string) => outputFiles!.find(({ path }) => path.endsWith(name))!.text;
  return { code: textOf('out.js'), map: textOf('out.js.map') };
}
