/**
 * What we use of webpack and Rspack that their manuals do not promise, because neither has a public way to do it.
 * Tried with webpack 5.113 and Rspack 2.3.7. test/bundlers/webpack/internals.test.ts fails when one of these changes.
 */
import type { Compilation, Compiler, LoaderContext, Module, NormalModule, ResolveData } from 'webpack';
import { isBefore, missingPart } from '../versions.ts';

type Context = LoaderContext<object>;
export type FileSystemInfo = Compilation['fileSystemInfo'];
export type Factory = ReturnType<Compiler['createNormalModuleFactory']>;

/** Undefined in a worker, where the context has at most a stand-in. */
export const compilerOf = ({ _compiler: compiler }: Context): Compiler | undefined =>
  compiler?.hooks ? compiler.root : undefined;

/** Where webpack takes its snapshots of files from. Undefined if it keeps no module, and in Rspack, which has none. */
export function fileSystemInfoOf(context: Context): FileSystemInfo | undefined {
  const compiler = compilerOf(context);
  if (!compiler?.options.cache || 'rspack' in compiler) return undefined;
  const { _compilation: compilation } = context;
  if (!compilation?.fileSystemInfo) throw new Error(missingPart('webpack', "a loader's compilation"));
  return compilation.fileSystemInfo;
}

export const isAsset = ({ _module: module }: Context): boolean => Boolean(module?.type.startsWith('asset'));

export const isUnderThreadLoader = (context: Context): boolean => 'thread-loader' in context;

/**
 * CSS modules and the names of assets go by the name that a module was matched under. The loaders that extract CSS
 * set that to the file's own, and Rspack's `as` leaves it unset.
 */
export function nameModule(context: Context, file: string, alias: string): void {
  const { _module: module } = context;
  const unnamed = 'rspack' in (compilerOf(context) ?? {}) ? file : undefined;
  if (module && (module.matchResource ?? unnamed) === file) module.matchResource = alias;
}

/**
 * A template's loader looks for other loaders with `loaders.filter`. Its option `force` would do, but most versions of
 * Rsbuild lack it. Should this stop working, the template fails to parse as JavaScript.
 */
export function hideFromTemplateLoader({ loaders }: Context): void {
  const alone = loaders.slice(0, 1);
  Object.defineProperty(loaders, 'filter', { value: alone.filter.bind(alone), configurable: true });
}

/** Has webpack match its rules again, for another request. Other plugins go on seeing the one that was written. */
export function matchAgain(factory: Factory, data: ResolveData, request: string, done: (error?: Error | null) => void) {
  const written = data.request;
  data.request = request;
  factory.hooks.resolve.callAsync(data, (error) => {
    data.request = data.createData.rawRequest = written;
    done(error);
  });
}

/** webpack builds a module again when a value that it depends on has changed, as for `DefinePlugin`. */
export function dependOnValues(
  compilation: Compilation,
  values: Record<string, string>,
  keysFor: (filesRead: string[], filesMissed: string[]) => string[],
): void {
  if (!compilation.valueCacheVersions) throw new Error(missingPart('webpack', 'valueCacheVersions, for its cache,'));
  for (const [key, value] of Object.entries(values)) compilation.valueCacheVersions.set(key, value);
  compilation.hooks.succeedModule.tap('unplugin-m4', (module) => {
    const { buildInfo } = module as NormalModule;
    if (!buildInfo?.snapshot) return;
    buildInfo.valueDependencies = new Map(buildInfo.valueDependencies);
    const { snapshot } = buildInfo;
    for (const key of keysFor([...snapshot.getFileIterable()], [...snapshot.getMissingIterable()])) {
      buildInfo.valueDependencies.set(key, values[key]);
    }
  });
}

/** Under lazy compilation, a file that is imported dynamically is resolved, and built only once a page asks for it. */
export const isLazyStandInFor = (module: Module, file: string): boolean =>
  module.identifier().startsWith('lazy-compilation-proxy|') && module.identifier().includes(file);

export const rspackVersionOf = (compiler: Compiler): string => Reflect.get(compiler.webpack, 'rspackVersion');

/** Whether Rspack's rules have `as`, which is experimental. Without it the result is the same, but takes longer. */
export const hasRuleAs = (compiler: Compiler): boolean =>
  !isBefore(rspackVersionOf(compiler), '2.3.7') && isBefore(rspackVersionOf(compiler), '3');

/** Has Rspack's next incremental build take these files as changed. */
export function markChanged(compiler: Compiler, files: Iterable<string>): void {
  compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), ...files]);
}

/** The templates that `HtmlRspackPlugin` was given. */
export function rspackTemplatesOf({ options }: Compiler): string[] {
  const plugins = options.plugins as ({ name?: string; _args?: [{ template?: string }?] } | undefined)[];
  return plugins.flatMap((plugin) => {
    if (plugin?.name !== 'HtmlRspackPlugin') return [];
    if (!plugin['_args']) throw new Error(missingPart('Rspack', "HtmlRspackPlugin's options"));
    return plugin['_args'][0]?.template ?? [];
  });
}
