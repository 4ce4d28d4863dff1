/** The tsconfig that tsc is run with. It extends the user's, in the copy, and makes every path lead into the copy. */
import { basename, dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { canonical, exists, isDependency, specifierFrom } from 'm4-project';
import { pathInCopy } from './copy.ts';
import { isSolution, PATH_OPTIONS, stringsOf, type Tsconfig } from './tsconfigs.ts';

const SUFFIX = '.m4-check.json';
/** Options that would make tsc skip work, print more than its errors, or write a file. */
const OFF = [
  'noCheck',
  'noEmitOnError',
  'diagnostics',
  'extendedDiagnostics',
  'explainFiles',
  'traceResolution',
  'listEmittedFiles',
  'listFilesOnly',
  'generateTrace',
  'generateCpuProfile',
];

export const wrapperOf = (tsconfig: string): string => tsconfig + SUFFIX;
export const buildInfoOf = (tsconfig: string): string => `${wrapperOf(tsconfig)}.tsbuildinfo`;
export const withoutWrapperNames = (text: string): string => text.replaceAll(SUFFIX, '');

/** In the copy `node_modules` is a link to the real one, so nothing may be written there. */
export const outputPathOf = (path: string): string => path.replace(/(?<=[\\/])node_modules(?![^\\/])/g, '.$&');

export interface Roots {
  /** Files to check besides the tsconfig's own, and files to leave out although its globs match them. */
  added: string[];
  removed: string[];
  hasClientTypes: boolean;
}

export function wrapperText(config: Tsconfig, { added, removed, hasClientTypes }: Roots): string {
  const { path, options, emits } = config;
  // What is installed is not copied, and a copy may have no link to it.
  const from = (folder: string) => (target: string) =>
    isDependency(target + sep, dirname(path))
      ? target
      : specifierFrom(pathInCopy('/', folder), pathInCopy('/', target));
  const named = from(dirname(path));
  const compilerOptions: Record<string, unknown> = {
    allowArbitraryExtensions: true,
    noEmit: !emits,
    emitDeclarationOnly: emits,
    incremental: Boolean(options.composite),
    tsBuildInfoFile: options.composite ? named(buildInfoOf(path)) : null,
  };
  for (const name of OFF) if (options[name]) compilerOptions[name] = null;
  for (const name of PATH_OPTIONS) {
    const paths = stringsOf(options[name]).map((each) => named(/^out|^decl/.test(name) ? outputPathOf(each) : each));
    if (paths.length > 0) compilerOptions[name] = Array.isArray(options[name]) ? paths : paths[0];
  }
  const fromBase = from(stringsOf(options.baseUrl)[0] ?? dirname(path));
  const paths = Object.entries(options.paths ?? {}).map(([key, targets]) => [key, targets.map(fromBase)]);
  if (options.paths) compilerOptions.paths = Object.fromEntries(paths);

  const files = [...(config.files ?? []).filter((file) => !file.endsWith('.m4')), ...added].map(named);
  // By its real path, so that it is the same file as the one that `types` may name.
  const client = join(canonical(fileURLToPath(new URL('..', import.meta.url))), 'client.d.ts');
  if (hasClientTypes && !isSolution(config)) files.push(client);
  const exclude = config.exclude ?? stringsOf([options.outDir, options.declarationDir]);
  return JSON.stringify({
    extends: `./${basename(path)}`,
    compilerOptions,
    // With an empty list, tsc would not say that nothing matches `include`.
    files: files.length > 0 || config.files ? files : undefined,
    include: config.include?.map(named),
    exclude: [...exclude, ...removed].map(named),
    references:
      config.references.length === 0
        ? undefined
        : config.references.map((each) => ({ path: named(exists(each) ? wrapperOf(each) : each) })),
    // The mirrors do the content mapper's work.
    contentMappers: [],
  });
}
