import type { Compiler } from 'webpack';
import { type Options, Project, type Tool } from 'm4-project';
import { callerVersion, requireVersion } from '../versions.ts';
import { keyModules, omitOurLoaders } from './cache.ts';
import { NAME } from './context.ts';
import { matchAgain } from './internals.ts';
import { addLoader } from './plugin.ts';
import { pathOf, Requests, withoutAlias } from './requests.ts';
import { toolOf } from './tool.ts';

/** Lets webpack and its other plugins resolve as they would, and matches the rules again if the result is m4. */
export function applyToWebpack(compiler: Compiler, options: Options, known?: Partial<Tool>): Requests {
  requireVersion('webpack', compiler.webpack?.version ?? callerVersion('webpack'));
  const project = new Project(options, compiler.context, toolOf(compiler, known));
  const { use, plainFiles } = addLoader(compiler, project);
  const { ident } = use;
  const requests = new Requests(project, ident);
  keyModules(compiler, project, ident);
  omitOurLoaders(compiler);

  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tap(NAME, (data) => void (data.request = withoutAlias(data.request)));
    factory.hooks.afterResolve.tapAsync({ name: NAME, stage: -100 }, (data, done) => {
      const request = requests.rewrite(data.request, data.createData.resource!);
      if (request === data.request) done();
      else matchAgain(factory, data, request, done);
    });
  });
  // Unlike a rule, this is asked each time that a module is built, and no prefix of a request turns it off.
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation).beforeLoaders.tap(NAME, (loaders, { resource }) => {
      if (loaders.at(-1)?.ident !== ident && plainFiles.needsLoader(pathOf(resource))) loaders.push({ ...use });
    });
  });
  return requests;
}
