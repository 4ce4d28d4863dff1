/**
 * Reads a tsconfig, its bases and its references, as far as their paths go. Whatever is wrong with them is left for tsc
 * to report. get-tsconfig cannot do this: it throws for a base that `unplugin-m4 types` has not yet written, and does not
 * say which files it read.
 */
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { canonical, exists, portable, readText, resolveModule } from 'm4-project';
import { jsonc } from '../../base/libraries.ts';
import { BASE } from '../../types/tsconfig.ts';

type Json = Record<string, unknown>;

/** Every path in it is absolute. */
interface Settings {
  files?: string[];
  include?: string[];
  exclude?: string[];
  options: Json & { paths?: Record<string, string[]> };
}

export interface Tsconfig extends Settings {
  path: string;
  /** The files that it extends, in any number of steps. */
  bases: string[];
  references: string[];
  /** Whether another project takes its declarations, which must then be written. */
  emits: boolean;
}

const LISTS = ['files', 'include', 'exclude'] as const;
export const PATH_OPTIONS = ['baseUrl', 'rootDir', 'rootDirs', 'typeRoots', 'outDir', 'declarationDir', 'outFile'];

const objectOf = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});
export const stringsOf = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');
const readJson = (path: string) => objectOf(jsonc().parse(readText(path)));

export const isGeneratedBase = (path: string): boolean => path.endsWith(sep + join(BASE));

function findBase(name: string, from: string): string | undefined {
  if (!/^\.\.?\//.test(portable(name)) && !isAbsolute(name)) {
    const found = [name, `${name}.json`, `${name}/tsconfig.json`].map((each) => resolveModule(each, from));
    return found.find((path) => path?.endsWith('.json'));
  }
  const path = resolve(dirname(from), portable(name));
  return path.endsWith('.json') || exists(path) ? path : `${path}.json`;
}

/** A config's files, the least important first. */
function chainOf(path: string, above: string[] = []): string[] {
  if (above.includes(path)) return [];
  if (isGeneratedBase(path)) return [path];
  const bases = stringsOf(readJson(path).extends).flatMap((name) => findBase(name, path) ?? []);
  return [...bases.flatMap((base) => chainOf(base, [...above, path])), path];
}

function settingsOf(chain: string[], folder: string): Settings {
  const from = (start: string) => (path: string) =>
    resolve(
      start,
      portable(path).replace(/^\$\{configDir\}/, () => folder),
    );
  const settings: Settings = { options: {} };
  const { options } = settings;
  let pathsFolder = folder;
  for (const file of chain.filter((each) => !isGeneratedBase(each))) {
    const json = readJson(file);
    const absolute = from(dirname(file));
    for (const list of LISTS) if (Array.isArray(json[list])) settings[list] = stringsOf(json[list]).map(absolute);
    for (const [name, value] of Object.entries(objectOf(json.compilerOptions))) {
      if (name === 'paths') pathsFolder = dirname(file);
      if (!PATH_OPTIONS.includes(name)) options[name] = value ?? undefined;
      else if (Array.isArray(value)) options[name] = stringsOf(value).map(absolute);
      else options[name] = typeof value === 'string' ? absolute(value) : undefined;
    }
  }
  const absolute = from(stringsOf(options.baseUrl)[0] ?? pathsFolder);
  const paths = Object.entries(objectOf(options.paths)).map(([key, targets]) => [
    key,
    stringsOf(targets).map(absolute),
  ]);
  options.paths &&= Object.fromEntries(paths);
  if (!settings.files) settings.include ??= [join(folder, '**', '*')];
  return settings;
}

/** A tsconfig and all that it refers to, each after its own references. */
export function readTsconfigs(first: string): Tsconfig[] {
  const configs: Tsconfig[] = [];
  const seen = new Set<string>();
  function visit(path: string): void {
    if (seen.has(path) || !exists(path)) return;
    seen.add(path);
    const references = [readJson(path).references]
      .flat()
      .flatMap((reference) => stringsOf(objectOf(reference).path))
      .map((name) => canonical(portable(name), dirname(path)))
      .map((target) => (target.endsWith('.json') ? target : join(target, 'tsconfig.json')));
    references.forEach(visit);
    const chain = chainOf(path);
    const settings = settingsOf(chain, dirname(path));
    const { noEmit, composite, declaration } = settings.options;
    const emits = path !== first && !noEmit && Boolean(composite || declaration);
    configs.push({ ...settings, path, bases: chain.slice(0, -1), references, emits });
  }
  visit(first);
  return configs;
}

/** A solution has no files of its own, only references. */
export const isSolution = ({ files = [], include = [] }: Tsconfig): boolean => files.length + include.length === 0;

export const allowsJs = ({ path, options }: Tsconfig): boolean =>
  Boolean(options.allowJs ?? (options.checkJs || path.endsWith(`${sep}jsconfig.json`)));
