/** What the loaders after ours need in order to treat an expansion as a file of its real language. */
import { aliasOf, languageOf } from '../../core/ids.ts';
import type { SourceMap } from '../../core/source-map.ts';
import { type Context, isFrom } from './context.ts';
import type { Expansion } from './expansion.ts';

export function declareInputs(context: Context, { dependencies, missingDependencies, cacheable }: Expansion): void {
  for (const file of dependencies) context.addDependency(file);
  for (const file of missingDependencies) context.addMissingDependency(file);
  if (!cacheable) context.cacheable(false);
}

/** ts-loader clears a module's dependencies when it checks types, which would leave the includes unwatched. */
export function keepInputs(context: Context, expansion: Expansion): void {
  const clear = context.clearDependencies.bind(context);
  context.clearDependencies = () => {
    clear();
    declareInputs(context, expansion);
  };
}

/** ts-loader, esbuild-loader, babel-loader and sass-loader tell the language by the end of `resourcePath`. */
export function takeAlias(context: Context): void {
  const file = context.resourcePath;
  const alias = aliasOf(file);
  // Their loaders import the parts of a component by this path, which has to exist.
  if (alias === file || /\.(?:vue|svelte)$/.test(alias)) return;
  context.resourcePath = alias;
  // The loaders that extract CSS name the module after the file, and css-loader tells a CSS module by that name.
  const { _module: module } = context;
  if (module?.matchResource === file) module.matchResource = alias;
  const add = context.addDependency.bind(context);
  context.addDependency = (path) => add(path === alias ? file : path);
}

/** esbuild-loader drops the map that it is handed, but esbuild reads one from a comment. */
export function withMapComment(context: Context, code: string, map: SourceMap | undefined): string {
  const next = context.loaders[context.loaderIndex - 1];
  if (!map || !next || !isFrom(next.path, 'esbuild-loader')) return code;
  if (!/^(?:[cm]?[jt]sx?|css)$/.test(languageOf(context.resourcePath) ?? '')) return code;
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n/*# sourceMappingURL=data:application/json;base64,${data} */\n`;
}
