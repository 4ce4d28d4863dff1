import nodeModule from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Config } from './options.ts';
import { realPath } from './paths.ts';
import { readIfPresent, type Snapshot } from './snapshot.ts';
import { validateConfig } from './validate.ts';

export const CONFIG_NAMES = ['m4.config.js', 'm4.config.mjs', 'm4.config.cjs'];
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"])(\.\.?\/.*?)\1/g;
const REQUIRE_SUFFIXES = ['', '.js', '.json', '/index.js'];

export interface LoadedConfig {
  config: Config;
  /** The config file and the local files it imports, and the names that a config file could have had. */
  snapshot: Snapshot;
  failure?: { file: string; message: string };
}

/** Adds what `file` imports by a relative path. Text that only looks like an import costs a needless dependency. */
function addImports(file: string, snapshot: Snapshot): void {
  for (const [, , specifier] of String(snapshot.get(file)).matchAll(RELATIVE_IMPORT)) {
    for (const suffix of REQUIRE_SUFFIXES) {
      const path = resolve(dirname(file), specifier + suffix);
      if (snapshot.get(path)) break;
      const bytes = readIfPresent(path);
      if (bytes || /\.[cm]?[jt]s(?:on)?$/.test(path)) snapshot.set(path, bytes);
      if (!bytes) continue;
      addImports(path, snapshot);
      break;
    }
  }
}

// Node keeps an ES module for good, so each load takes a new query. This hook passes it on to relative imports.
const QUERY_HOOK = `export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const query = /[?]m4-config=.*/.exec(context.parentURL ?? '');
  return query && specifier[0] === '.' && !resolved.url.includes('?') ? { ...resolved, url: resolved.url + query[0] } : resolved;
}`;
const requireCache = nodeModule.createRequire(import.meta.url).cache;
const imported = new Set<string>();
let hookRegistered = false;
let loads = 0;

async function importAfresh(file: string, files: string[]): Promise<unknown> {
  // The hook slows every later import in the process, so it waits until it is needed. Bun needs none.
  if (!hookRegistered && !process.versions.bun && files.some((path) => path !== file && imported.has(path))) {
    nodeModule.register(`data:text/javascript,${encodeURIComponent(QUERY_HOOK)}`);
    hookRegistered = true;
  }
  for (const path of files) {
    imported.add(path);
    delete requireCache[realPath(path)];
  }
  const location = process.versions.bun ? file : pathToFileURL(file).href;
  const { default: exported } = await import(`${location}?m4-config=${++loads}`);
  // oxlint-disable-next-line no-underscore-dangle -- the mark of an ES module compiled to CommonJS
  return exported?.__esModule ? exported.default : exported;
}

/** Reads the root's config file, if it has one. Never throws. */
export async function loadConfig(root: string): Promise<LoadedConfig> {
  const snapshot: Snapshot = new Map(
    CONFIG_NAMES.map((name) => join(root, name)).map((path) => [path, readIfPresent(path)]),
  );
  const present = () => [...snapshot.keys()].filter((path) => snapshot.get(path));
  const [file, rival] = present();
  if (!file) return { config: {}, snapshot };
  try {
    if (rival) throw new Error(`There is also an ${basename(rival)}. Keep one of them.`);
    addImports(file, snapshot);
    return { config: validateConfig(await importAfresh(file, present())), snapshot };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return { config: {}, snapshot, failure: { file, message: `cannot use ${basename(file)}: ${reason}` } };
  }
}
