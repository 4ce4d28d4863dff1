/** The config file concerns more than the m4 modules, since its `include` and `exclude` say which modules those are. */
import type { Compilation, Compiler } from 'webpack';
import type { Project } from '../../core/project.ts';
import { bareError, messageOf } from '../../core/report.ts';
import { NAME } from './context.ts';

function reportError({ errors }: Compilation, { configError }: Project): void {
  if (!configError || errors.some(({ message }) => message.includes(`[${configError.code}]`))) return;
  errors.push(bareError(messageOf(configError)));
}

/** Call it after tapping the hooks that load the project. */
export function followConfigFile(compiler: Compiler, project: Project): void {
  let last: { selection: string; compilation: Compilation } | undefined;

  compiler.hooks.afterCompile.tap(NAME, (compilation) => {
    if (compilation.compiler.isChild()) return;
    for (const [file, exists] of project.configFiles) {
      (exists ? compilation.fileDependencies : compilation.missingDependencies).add(file);
    }
    reportError(compilation, project);
    last = { selection: project.selection, compilation };
  });

  // Rspack matches its rules again only for what a changed file imports, so every file has to count as changed.
  if (!('rspack' in compiler)) return;
  compiler.hooks.watchRun.tap(NAME, () => {
    if (!last || last.selection === project.selection) return;
    compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), ...last.compilation.fileDependencies]);
  });
}
