import type { Diagnostic } from 'm4-engine';
import { toError } from 'm4-project';
import type { Compilation, Compiler, LoaderContext } from 'webpack';
import { builtFile } from '../../base/built-files.ts';
import { compilerOf } from './internals.ts';

/** What a loader sees. Rspack's is the same in all that we use. */
export type Context = LoaderContext<object>;

export const NAME = 'unplugin-m4';

/** The loader that users put in a chain, and the one that the plugin adds. */
export const PLAIN_LOADER = builtFile('loader');
export const PLUGIN_LOADER = builtFile('plugin-loader');
export const TAILWIND_LOADER = builtFile('tailwind-loader');

/** Whether a cache may outlive the process. In a worker there is no telling. */
export function mayPersist(context: Context): boolean {
  const compiler = compilerOf(context);
  const cache = compiler?.options.cache;
  return !compiler || (typeof cache === 'object' && cache.type !== 'memory');
}

/** Whether the plugin is at work in this compiler, and not the plain loader alone. */
export const hasPlugin = ({ options }: Compiler): boolean =>
  options.module.rules.some((rule) => (rule as { use?: { loader?: string }[] })?.use?.[0]?.loader === PLUGIN_LOADER);

/** For what belongs to no module. Two rules with the loader, or two copies of the plugin, may find the same. */
export function addDiagnostics({ errors, warnings }: Compilation, diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const [list, error] = [diagnostic.severity === 'error' ? errors : warnings, toError(diagnostic)];
    const [headline] = error.message.split('\n');
    if (!list.some(({ message }) => message.includes(headline))) list.push(error);
  }
}

/** For a loader, which taps in the middle of a build. By then Rspack has settled which of its native hooks it calls. */
export function afterEachBuild(compiler: Compiler, check: (compilation: Compilation) => void): void {
  const { done, afterCompile } = compiler.hooks;
  if ('rspack' in compiler) return done.tap({ name: NAME, stage: -100 }, (stats) => check(stats.compilation));
  afterCompile.tap(NAME, (compilation) => {
    if (!compilation.compiler.isChild()) check(compilation);
  });
}

/** Whether a loader's path lies in the package of that name. */
export const isFrom = (path: string, name: string): boolean => path.split(/[\\/]/).includes(name);
