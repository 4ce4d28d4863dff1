/**
 * A persistent cache checks a module's files and knows nothing of our options. A hash in the loader's `ident` is not
 * enough: a plain stylesheet that is extracted holds the text of the m4 files it imports under its own identifier, and
 * Rspack restores its module graph without consulting the rules at all.
 */
import { relative } from 'node:path';
import type { Compiler } from 'webpack';
import { digest, type Project } from 'm4-project';
import { NAME, PLAIN_LOADER, PLUGIN_LOADER, TAILWIND_LOADER } from './context.ts';
import { dependOnValues } from './internals.ts';
import { isReceipt } from './receipts.ts';

/** A hash of which files are expanded. */
const selectionOf = ({ selection, root }: Project, { context }: Compiler) =>
  digest(selection + relative(context, root));

/**
 * webpack follows each loader's imports to tell when its cache is void, and warns of the one that loads a config file.
 * Our version is part of the options' fingerprint, so it need not look.
 */
export function omitOurLoaders(compiler: Compiler): void {
  if ('rspack' in compiler) return;
  compiler.hooks.afterCompile.tap(NAME, ({ buildDependencies }) => {
    for (const loader of [PLAIN_LOADER, PLUGIN_LOADER, TAILWIND_LOADER]) buildDependencies.delete(loader);
  });
}

/** Every module depends on the selection, and one that holds m4 output on the other options too. */
export function keyModules(compiler: Compiler, project: Project, ident: string): void {
  const [selection, options] = [`${ident} selection`, `${ident} options`];
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    if (!compiler.options.cache) return;
    const values = { [selection]: selectionOf(project, compiler), [options]: project.fingerprint };
    dependOnValues(compilation, values, (files, missed) =>
      missed.some(isReceipt) || files.some((file) => project.matches(file)) ? [selection, options] : [selection],
    );
  });
}

/** Rspack gives a plugin nothing finer than the version of the whole cache, which it reads as the first build starts. */
export function keyWholeCache(compiler: Compiler, project: Project): void {
  const { cache } = compiler.options;
  if (typeof cache !== 'object' || cache.type === 'memory') return;
  cache.version = `${cache.version ?? ''}|m4-${project.fingerprint}-${selectionOf(project, compiler)}`;
}
