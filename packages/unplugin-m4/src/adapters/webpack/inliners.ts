/**
 * Sass, Less, Stylus and postcss-import read the stylesheets they import straight from the disk, where no loader can
 * expand them. They do declare each as a dependency, which is our chance to refuse one that is m4.
 */
import { relative } from 'node:path';
import type { Compiler } from 'webpack';
import { aliasOf, isStyleSheet } from '../../core/ids.ts';
import type { Project } from '../../workspace/index.ts';
import { bareError, fileError, messageOf } from '../../core/report.ts';
import { type Context, NAME } from './context.ts';

const INLINER = /[\\/]((?:sass|less|stylus|postcss)-loader)[\\/]/;

function refusal(project: Project, module: string, file: string, loader: string): Error {
  const message =
    `${loader} has read ${relative(project.root, file)} from the disk, where m4 cannot expand it. Import that file ` +
    `from JavaScript, or make this stylesheet an m4 file and bring it in with m4's include`;
  return bareError(messageOf(fileError(module, 'unexpanded-import', message)));
}

function guard(context: Context, module: string, project: Project): void {
  const seen = new Set([module, aliasOf(module)]);
  function check(file: string) {
    const loader = INLINER.exec(context.loaders[context.loaderIndex]?.path ?? '')?.[1];
    if (!loader || seen.has(file) || !isStyleSheet(file) || !project.matches(file)) return;
    seen.add(file);
    context.emitError(refusal(project, module, file, loader));
  }
  // An accessor, because webpack gives the context its `addDependency` only after this hook.
  let checked: Context['addDependency'];
  const wrap = (add: typeof checked) => void (checked = (file) => (check(file), add(file)));
  wrap(context.addDependency?.bind(context));
  Object.defineProperty(context, 'addDependency', {
    get: () => checked,
    set: wrap,
    enumerable: true,
    configurable: true,
  });
}

/** For the plain loader, which can guard only the chain that it stands in. */
export function refuseInliningInChain(context: Context, project: Project): void {
  if (context.loaders.some(({ path }) => INLINER.test(path))) guard(context, context.resourcePath, project);
}

export function refuseInlining(compiler: Compiler, project: Project): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap(
      NAME,
      (context, { loaders, resource }) => {
        if (!loaders.some(({ loader }) => INLINER.test(loader))) return;
        guard(context as Context, resource.replace(/\?.*/s, ''), project);
      },
    );
  });
}
