/** Finds the transformer that takes an expansion on. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bareError, cached, extensionOf, isScript, orUndefined, plainNameOf } from 'm4-project';
import type { Babel } from './coverage.ts';
import type { ProjectConfig, Transformer } from './types.ts';

/** As in Jest's `transform`: a module, or a module and its options. */
export type TransformerName = string | readonly [module: string, options: unknown];

export interface Next {
  /** What tells it from any other, for the cache. */
  id: string;
  transformer: Transformer;
  options: unknown;
}

/** Jest brings Babel and babel-jest, but a strict package manager shows them only to the last of these. */
const WAY_TO_BABEL = ['jest', '@jest/core', 'jest-config'];
const IS_BABEL = /^(?:babel-jest|@babel\/core)$/;

function locate(name: string, rootDir: string): string {
  const from = join(rootDir, 'package.json');
  const ways = [[name.replace('<rootDir>', () => rootDir)], ...(IS_BABEL.test(name) ? [[...WAY_TO_BABEL, name]] : [])];
  for (const way of ways) {
    const path = orUndefined(() => way.reduce((file, step) => createRequire(file).resolve(step), from));
    if (path) return path;
  }
  throw bareError(`unplugin-m4/jest cannot find the transformer ${name} from ${rootDir}. Is it installed?`);
}

export const babelOf = (rootDir: string): Babel => createRequire(import.meta.url)(locate('@babel/core', rootDir));

/** The entry of `transform` that Jest takes for a file. */
export const entryFor = (file: string, { transform }: Pick<ProjectConfig, 'transform'>) =>
  transform.find(([pattern]) => new RegExp(pattern).test(file));

function choose(file: string, given: TransformerName, config: ProjectConfig) {
  const { rootDir, transform } = config;
  if (isScript(file)) {
    if (typeof given !== 'string') return { path: locate(given[0], rootDir), options: given[1] };
    // With no options of its own, it gets those that it has for plain files.
    const path = locate(given, rootDir);
    const entries = transform.filter((entry) => entry[1] === path);
    const entry = entryFor(plainNameOf(file), { transform: entries }) ?? entries[0];
    return { path, options: entry?.[2] };
  }
  const ourPath = entryFor(file, config)?.[1];
  const entry = entryFor(plainNameOf(file), { transform: transform.filter(([, path]) => path !== ourPath) });
  if (entry) return { path: entry[1], options: entry[2] };
  throw bareError(
    `${file}: Jest has no transformer for ${extensionOf(file)} files. Add one to transform, ` +
      'or map this file to a stand-in with moduleNameMapper',
  );
}

const made = new Map<string, Next>();

export function nextFor(file: string, given: TransformerName, config: ProjectConfig): Next {
  const { path, options = {} } = choose(file, given, config);
  const id = JSON.stringify([path, options, config.rootDir]);
  return cached(made, id, () => {
    const loaded = createRequire(path)(path);
    const exported = loaded.default ?? loaded;
    const transformer = exported.createTransformer ? exported.createTransformer(options) : exported;
    if (!transformer.process && !transformer.processAsync) {
      throw bareError(`unplugin-m4/jest cannot chain to ${path}: it is no transformer, or is made asynchronously`);
    }
    return { id, transformer, options };
  });
}
