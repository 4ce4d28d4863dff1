/** What the plugin does alike in webpack and Rspack. */
import type { Compiler, RuleSetRule } from 'webpack';
import { fileOf, findPackage, type Project } from 'm4-project';
import { keepTypes, releaseTypes } from '../../types/keep.ts';
import { followConfigFile } from './config-file.ts';
import { NAME, PLUGIN_LOADER, TAILWIND_LOADER } from './context.ts';
import { refuseInlining } from './inliners.ts';
import { PlainFiles } from './plain-files.ts';
import { checkReads } from './raw-reads.ts';

/** Tailwind sends every style sheet through JavaScript as it is, so one more loader costs little. */
function tailwindRule(project: Project, ident: string): RuleSetRule {
  const use = [{ loader: TAILWIND_LOADER, options: { project }, ident: `${ident}-tailwind` }];
  return { enforce: 'pre', test: /\.css$/, resourceQuery: { not: /\braw\b/ }, use };
}

interface Added {
  /** The rule that adds our loader to m4 files. */
  rule: RuleSetRule;
  /** Our loader. A request can name its options by the `ident`. */
  use: { loader: string; options: object; ident: string };
  plainFiles: PlainFiles;
}

export function addLoader(compiler: Compiler, project: Project): Added {
  async function start(isWatching: boolean): Promise<void> {
    await project.load();
    await keepTypes(project, isWatching);
  }
  compiler.hooks.beforeRun.tapPromise(NAME, () => start(false));
  compiler.hooks.watchRun.tapPromise(NAME, () => start(true));
  compiler.hooks.watchClose.tap(NAME, () => releaseTypes(project));
  const plainFiles = new PlainFiles(compiler, project);
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    // This is the last hook at which an error still keeps Rspack from emitting.
    compilation.hooks.afterSeal.tap(NAME, () => {
      followConfigFile(compilation, project);
      checkReads(compilation, project, plainFiles);
    });
  });
  refuseInlining(compiler, project);

  const { rules } = compiler.options.module;
  // The rule's position tells two copies of the plugin apart.
  const ident = `${NAME}-${rules.length}`;
  const use = { loader: PLUGIN_LOADER, options: { project }, ident };
  const rule: RuleSetRule = { enforce: 'pre', test: (path) => project.matches(fileOf(path)), use: [use] };
  if (findPackage('tailwindcss', project.root)) rules.push(tailwindRule(project, ident));
  // The last of the `pre` loaders is the first to run.
  rules.push(rule);
  return { rule, use, plainFiles };
}
