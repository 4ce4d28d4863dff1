/** webpack, and Rspack, whose API is the same but where a module here says otherwise. */
import type { Compiler } from 'webpack';
import { fileOf } from '../../core/ids.ts';
import type { Options } from '../../core/options.ts';
import { Project } from '../../core/project.ts';
import { keepTypes, releaseTypes } from '../../types/dts.ts';
import { keyCache } from './cache.ts';
import { followConfigFile } from './config-file.ts';
import { NAME, PLUGIN_LOADER } from './context.ts';
import { refuseInlining } from './inliners.ts';
import { Requests } from './requests.ts';
import { tapResolving } from './resolving.ts';
import { refuseRspackTemplates } from './templates.ts';

export function applyPlugin(compiler: Compiler, options: Options): void {
  const project = new Project(options, compiler.context);
  async function start(isWatching: boolean): Promise<void> {
    await project.load();
    await keepTypes(project, options, isWatching);
  }
  compiler.hooks.beforeRun.tapPromise(NAME, () => start(false));
  compiler.hooks.watchRun.tapPromise(NAME, () => start(true));
  compiler.hooks.watchClose.tap(NAME, () => releaseTypes(project));
  followConfigFile(compiler, project);

  const { rules } = compiler.options.module;
  // The rule's position tells two copies of the plugin apart.
  const ident = `${NAME}-${rules.length}`;
  // The last of the `pre` loaders is the first to run.
  rules.push({
    enforce: 'pre',
    test: (path) => project.matches(fileOf(path)),
    use: [{ loader: PLUGIN_LOADER, options: { project }, ident }],
  });

  tapResolving(compiler, new Requests(project, ident));
  keyCache(compiler, project, ident);
  refuseInlining(compiler, project);
  refuseRspackTemplates(compiler);
}
