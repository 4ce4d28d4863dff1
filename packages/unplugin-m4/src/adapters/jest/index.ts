/**
 * A Jest transformer. It expands a file, hands the result to the user's transformer under its alias, and joins the two
 * maps. Jest then instruments the code itself, so that coverage follows the joined map to the m4 source.
 * A plain file goes the same way, and keeps its name and its lines.
 */
import { statSync } from 'node:fs';
import {
  aliasOf,
  bareError,
  type Compiled,
  digest,
  extensionOf,
  pluginVersion,
  type Projects,
  report,
  type SourceMap,
  toError,
  validateOptions,
} from 'm4-project';
import type { Options } from 'm4-project/public';
import { composeMaps, splitInlineMap } from '../source-maps.ts';
import { babelOf, nextFor, type TransformerName } from './chain.ts';
import { keepCountedWhole } from './coverage.ts';
import { listenToModules } from './internals.ts';
import { projectsOf, refreshAll } from './projects.ts';
import { checkModule, printOnce, warnOfGaps } from './recipe.ts';
import type { Transformed, Transformer, TransformOptions } from './types.ts';

export interface JestOptions extends Options {
  /** What compiles the expansion of a script. Default: `babel-jest`. */
  transformer?: TransformerName;
}

const IS_WATCHING = process.argv.some((word) => /^--watch(?:All|-all)?(?:=true)?$/.test(word));

const served = new Map<string, { projects: Projects; source: string; savedAt: number; code: string | undefined }>();

const savedAt = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? NaN;

/** Gives undefined for a plain file with no directive. */
function compile(projects: Projects, file: string, source: string): Compiled | undefined {
  const project = projects.loadedFor(file);
  if (projects.selecting(file)) return project.compile(file, { sourceMap: true, reuse: true });
  // A broken config may have selected any file.
  if (project.configError) throw toError(project.configError);
  return project.compilePlain(file, { source, reuse: true });
}

/**
 * Within one process, Jest does not ask a transformer again until the module's own file is saved. A watching Jest starts
 * new processes for each run, unless it runs in band, where it would go on testing the old expansion.
 */
function refuseStale(): void {
  for (const [file, last] of served) {
    if (savedAt(file) !== last.savedAt || compile(last.projects, file, last.source)?.code === last.code) continue;
    throw bareError(
      `${file} expands to something new, and Jest still holds the old text. Save that file, or watch without --runInBand`,
    );
  }
}

function expand(projects: Projects, file: string, source: string): Compiled | undefined {
  const compiled = compile(projects, file, source);
  if (!compiled) return undefined;
  const { code, diagnostics } = compiled;
  if (IS_WATCHING && code !== undefined) served.set(file, { projects, source, savedAt: savedAt(file), code });
  report(diagnostics, { info: printOnce, warn: printOnce });
  return compiled;
}

function jsonModule(file: string, code: string, { supportsStaticESM }: TransformOptions): Transformed {
  try {
    JSON.parse(code);
  } catch (error) {
    throw bareError(`${file} does not expand to JSON: ${(error as Error).message}`);
  }
  // Jest parses what a name that ends in .json becomes, and runs anything else.
  if (file.endsWith('.json')) return { code };
  return { code: `${supportsStaticESM ? 'export default' : 'module.exports ='} JSON.parse(${JSON.stringify(code)});` };
}

function joinMaps({ code, map }: Transformed, expansion: SourceMap | undefined, jest: TransformOptions): Transformed {
  const inline = splitInlineMap(code);
  const later = map || inline.map;
  if (!later || !expansion) return { code, map };
  const joined = composeMaps(later, () => expansion);
  if (jest.instrument && expansion.sources.length > 1) {
    joined.mappings = keepCountedWhole(code, joined.mappings, babelOf(jest.config.rootDir));
  }
  return { code: inline.code, map: joined };
}

/** ts-jest compiles a whole program unless it is told not to, and that holds only files on the disk. */
function explain(error: unknown): never {
  if (error instanceof Error && error.message.startsWith('Could not find source file')) {
    throw bareError(`${error.message} Set isolatedModules in tsconfig.json, so that ts-jest can compile an m4 module.`);
  }
  throw error;
}

export function createTransformer({ transformer = 'babel-jest', ...given }: JestOptions = {}): Transformer {
  if (typeof (Array.isArray(transformer) ? transformer[0] : transformer) !== 'string') {
    throw new TypeError('unplugin-m4/jest: transformer must be the name of a module, or [name, options]');
  }
  const options = validateOptions(given);
  let projects: Projects | undefined;
  listenToModules(checkModule);
  if (served.size > 0) refreshAll();
  refuseStale();

  /** The expansion, and the arguments with which the next transformer is to be called. */
  function prepare(source: string, file: string, jest: TransformOptions) {
    warnOfGaps(file, jest.config);
    projects ??= projectsOf(jest.config, options);
    const expansion = expand(projects, file, source);
    const { code = source, map } = expansion ?? {};
    const next = extensionOf(file) === 'json' ? undefined : nextFor(file, transformer, jest.config);
    const call = [code, aliasOf(file), { ...jest, instrument: false, transformerConfig: next?.options }] as const;
    const keyWith = (nextKey: string | undefined) =>
      digest(JSON.stringify([pluginVersion(), file, code, map, next?.id, nextKey, jest.configString, jest.instrument]));
    // A fault in JSON that m4 has not touched is for Jest to report.
    const asJson = () => (!expansion && file.endsWith('.json') ? { code } : jsonModule(file, code, jest));
    return { map, next: next?.transformer, call, keyWith, asJson };
  }

  return {
    getCacheKey(source, file, jest) {
      const { next, call, keyWith } = prepare(source, file, jest);
      return keyWith(next?.getCacheKey?.(...call));
    },
    async getCacheKeyAsync(source, file, jest) {
      const { next, call, keyWith } = prepare(source, file, jest);
      return keyWith(await (next?.getCacheKeyAsync?.(...call) ?? next?.getCacheKey?.(...call)));
    },
    process(source, file, jest) {
      const { map, next, call, asJson } = prepare(source, file, jest);
      if (!next) return asJson();
      if (!next.process)
        throw bareError(`${file}: its transformer is asynchronous, which only an ES module can wait for`);
      try {
        return joinMaps(next.process(...call), map, jest);
      } catch (error) {
        return explain(error);
      }
    },
    async processAsync(source, file, jest) {
      const { map, next, call, asJson } = prepare(source, file, jest);
      if (!next) return asJson();
      try {
        return joinMaps(await (next.processAsync?.(...call) ?? next.process!(...call)), map, jest);
      } catch (error) {
        return explain(error);
      }
    },
  };
}
