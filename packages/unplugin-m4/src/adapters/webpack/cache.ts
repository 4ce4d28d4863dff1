/**
 * A persistent cache checks a module's files and knows nothing of our options. A hash in the loader's `ident` is not
 * enough: a plain stylesheet that is extracted holds the text of the m4 files it imports under its own identifier, and
 * Rspack restores its module graph without consulting the rules at all.
 */
import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import type { Compiler, NormalModule } from 'webpack';
import type { Project } from '../../core/project.ts';
import { NAME } from './context.ts';

/** A hash of which files are expanded. */
function selectionOf({ selection, root }: Project, { context }: Compiler): string {
  const facts = selection + relative(context, root);
  return createHash('sha256').update(facts).digest('hex').slice(0, 16);
}

/** webpack builds a module again when a value that it depends on has changed, as for `DefinePlugin`. */
function keyModules(compiler: Compiler, project: Project, ident: string): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    if (!compiler.options.cache) return;
    const values: [key: string, value: string][] = [
      [`${ident} selection`, selectionOf(project, compiler)],
      [`${ident} options`, project.fingerprint],
    ];
    for (const [key, value] of values) compilation.valueCacheVersions.set(key, value);
    compilation.hooks.succeedModule.tap(NAME, (module) => {
      const { buildInfo } = module as NormalModule;
      if (!buildInfo?.snapshot) return;
      const usesM4 = [...buildInfo.snapshot.getFileIterable()].some((file) => project.matches(file));
      buildInfo.valueDependencies = new Map([
        ...(buildInfo.valueDependencies ?? []),
        ...values.slice(0, usesM4 ? 2 : 1),
      ]);
    });
  });
}

/** Rspack gives a plugin nothing finer than the version of the whole cache, which it reads as the first build starts. */
function keyWholeCache(compiler: Compiler, project: Project): void {
  let isKeyed = false;
  const addKey = () => {
    const { cache } = compiler.options;
    if (isKeyed || typeof cache !== 'object' || cache.type === 'memory') return;
    cache.version = `${cache.version ?? ''}|m4-${project.fingerprint}-${selectionOf(project, compiler)}`;
    isKeyed = true;
  };
  compiler.hooks.beforeRun.tap(NAME, addKey);
  compiler.hooks.watchRun.tap(NAME, addKey);
}

/** Call it after tapping the hooks that load the project. */
export function keyCache(compiler: Compiler, project: Project, ident: string): void {
  if ('rspack' in compiler) keyWholeCache(compiler, project);
  else keyModules(compiler, project, ident);
}
