/** From an m4 file, or a plain one with directives, to what Node's module loaders take. */
import { writeSync } from 'node:fs';
import nodeModule from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from 'm4-engine';
import { bareError, directivesOf, extensionOf, isScript, readText, report } from 'm4-project';
import type { Compiled, Projects, SourceMap } from 'm4-project';
import { hasDirectiveOnDisk } from '../loader-directives.ts';
import { composeMaps, mapComment, splitInlineMap } from '../source-maps.ts';
import { type Format, FORMATS, formatOf, languageUnderNode } from './format.ts';
import { compileAsTsx } from './tsx.ts';

export interface Loaded {
  format: Format | `${Format}-typescript` | 'json';
  source: string;
}

export interface LoaderSetting {
  /** See `startTsx`. */
  tsx: string | undefined;
  /** Is given each file that was read or looked for, also where the expansion fails. */
  watch: (files: string[]) => void;
  /** This is the thread of `module.register`. */
  isThread?: boolean;
}

/** What Node 22 added, and the types of Node 20 lack. */
type Newer = { stripTypeScriptTypes(code: string, options: object): string };
const typeSupport = (process.features as { typescript?: 'strip' | 'transform' | false }).typescript;

const USE_TSX = 'Install tsx, and run `node --import tsx --import unplugin-m4/register`';
const STANDARD_ERROR = 2;

/** Node prints an uncaught error's stack and not its message, so the stack is the message. */
export const failure = (message: string): Error => Object.assign(bareError(message), { stack: message });

/**
 * Before 26, Node gives CommonJS that comes from a hook for `import` an imitation of `require`, with no cache and the
 * wrong conditions. This line puts the real one in its place, which would run the module again in a cycle unless `loaded`.
 */
const REAL_REQUIRE =
  "if (!require.cache) { require = module.require('node:module').createRequire(__filename); module.loaded = true; }\n";

function withRealRequire(code: string, map: SourceMap): string {
  const strictness = directivesOf(code).includes('use strict') ? "'use strict'; " : '';
  return withMap(strictness + REAL_REQUIRE + code.replace(/^#!/, '//'), { ...map, mappings: `;${map.mappings}` });
}

function withMap(code: string, map: SourceMap): string {
  // Node reads a source as a URL, in which a path's `#` or `%` would mean something else.
  const sources = map.sources.map((file) => pathToFileURL(file).href);
  return code + mapComment({ ...map, sources }, 'line');
}

/** Under `--experimental-transform-types`, Node's own map would take the place of ours, and lead to the expansion. */
const transformTypes = (code: string) =>
  splitInlineMap((nodeModule as unknown as Newer).stripTypeScriptTypes(code, { mode: 'transform', sourceMap: true }));

/** Prints the warnings, and throws the errors. */
export function announce(diagnostics: Diagnostic[]): void {
  // The console of the hooks' thread is asynchronous, and would lose what is printed just before the process ends.
  const print = (message: string) => writeSync(STANDARD_ERROR, `${message}\n`);
  const error = (message: string) => {
    throw failure(message);
  };
  report(diagnostics, { info: print, warn: print, error });
}

function accept(compiled: Compiled, { watch }: LoaderSetting): { code: string; map: SourceMap } {
  const { code, map, diagnostics, dependencies, missingDependencies } = compiled;
  watch([...dependencies, ...missingDependencies]);
  announce(diagnostics);
  return { code: code!, map: map! };
}

function load(expansion: Compiled, file: string, isRequired: boolean, setting: LoaderSetting, given?: Format): Loaded {
  const { code, map } = accept(expansion, setting);
  const language = extensionOf(file) ?? 'js';
  const refuse = (reason: string) => failure(`${file}: ${reason}`);
  if (language === 'json') {
    // `require` parses only what has a name that ends in .json, and would run anything else as a script.
    if (!isRequired || file.endsWith('.json')) return { format: 'json', source: code };
    return { format: 'commonjs', source: `module.exports = JSON.parse(${JSON.stringify(code)});` };
  }
  if (languageUnderNode(file)?.kind !== 'script') {
    throw refuse(`Node cannot import ${language}. To read ${basename(file)} as text, use compile() from unplugin-m4`);
  }

  // tsx lets `require` load a file of either format.
  const format = setting.tsx && isRequired ? 'commonjs' : (given ?? formatOf(file, code));
  const sourceOf = format === 'commonjs' && !isRequired ? withRealRequire : withMap;
  function finish(compiled: { code: string; map?: string }): Loaded {
    const composed = composeMaps(compiled.map!, () => map);
    return { format, source: sourceOf(compiled.code, composed) };
  }
  if (setting.tsx) return finish(compileAsTsx(setting.tsx, file, code, format));
  if (language.endsWith('js')) return { format, source: sourceOf(code, map) };
  if (language.endsWith('x')) throw refuse(`Node cannot run JSX. ${USE_TSX}`);
  if (!typeSupport) {
    throw refuse(`Node ${process.versions.node} does not strip types here. ${USE_TSX}, or use Node 22.18 or later`);
  }
  if (typeSupport === 'transform') return finish(transformTypes(code));
  // Stripping puts spaces in the place of types, so the map stays true.
  return { format: `${format}-typescript`, source: sourceOf(code, map) };
}

/** Gives undefined for a file that is to be loaded as it is. `hint` is the format that resolving has given it. */
export type Loader = (file: string, isRequired: boolean, hint?: string | null) => Loaded | undefined;

let isBusy = false;

/** The engine, a config and its imports are loaded on first use, and so come through the hooks too, which must pass them. */
export function unlessBusy<T>(work: () => T): T | undefined {
  if (isBusy) return undefined;
  isBusy = true;
  try {
    return work();
  } finally {
    isBusy = false;
  }
}

export function createLoader(projects: Projects, setting: LoaderSetting): Loader {
  /** A file that we leave as it is may pass more than one of our hooks. */
  const warned = new Set<string>();
  const goesToRequire = (file: string) =>
    setting.isThread && !setting.tsx && isScript(file) && formatOf(file, readText(file)) === 'commonjs';

  const loadAny: Loader = (file, isRequired, hint) => {
    const project = projects.loadedFor(file);
    if (projects.selecting(file)) return load(project.compile(file, { sourceMap: true }), file, isRequired, setting);
    if (warned.has(file) || !hasDirectiveOnDisk(project, file)) return undefined;
    const plain = project.compilePlain(file, { sourceMap: true });
    // A directive must not change a file's format, which tsx chooses by other rules than Node's.
    const format = FORMATS.find((name) => hint?.startsWith(name));
    if (plain && project.coversDirectives(file)) return load(plain, file, isRequired, setting, format);
    warned.add(file);
    if (plain && !goesToRequire(file)) accept(plain, setting);
    return undefined;
  };
  return (...args) => unlessBusy(() => loadAny(...args));
}
