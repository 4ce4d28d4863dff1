/** What the loaders after ours need in order to treat an expansion as a file of its real language. */
import { readFile } from 'node:fs';
import { aliasOf, extensionOf, isScript, type SourceMap } from 'm4-project';
import { mapComment } from '../source-maps.ts';
import { type Context, isFrom } from './context.ts';
import type { Expansion } from './expansion.ts';
import { declareInputs } from './inputs.ts';
import { hideFromTemplateLoader, nameModule } from './internals.ts';

/**
 * Once a type-checking ts-loader has had a loader before it, it reloads changed files in a watcher with `loadModule`,
 * which Rspack lacks. It wants their text as JSON, and gets what it would have read without us.
 */
export function lendLoadModule(context: Context): void {
  if (!context.loaders.some(({ path }) => isFrom(path, 'ts-loader'))) return;
  context.loadModule ??= (request, done) => {
    readFile(request.slice(request.lastIndexOf('!') + 1), 'utf8', (error, text) =>
      done(null, JSON.stringify(error ? '' : text)),
    );
  };
}

/** ts-loader clears a module's dependencies when it checks types, which would leave the includes unwatched. */
export function keepInputs(context: Context, expansion: Expansion): void {
  const clear = context.clearDependencies.bind(context);
  context.clearDependencies = () => {
    clear();
    declareInputs(context, expansion);
  };
}

/** A component's loader imports its parts by the path that it is given, which therefore has to exist. */
export const mayTakeAlias = (file: string): boolean => !/^(?:vue|svelte)$/.test(extensionOf(file) ?? '');

/** ts-loader, esbuild-loader, babel-loader and sass-loader tell the language by the end of `resourcePath`. */
export function takeAlias(context: Context): void {
  const file = context.resourcePath;
  const alias = aliasOf(file);
  if (alias === file || !mayTakeAlias(file)) return;
  context.resourcePath = alias;
  nameModule(context, file, alias);
  const add = context.addDependency.bind(context);
  context.addDependency = (path) => add(path === alias ? file : path);
}

/** html-webpack-plugin's loader, and Rsbuild's copy, take any loader before them to have made JavaScript of a template. */
export function keepAsTemplate(context: Context): void {
  const [{ path }] = context.loaders;
  const isTemplate = isFrom(path, 'html-webpack-plugin') || isFrom(path, 'html-rspack-plugin');
  if (isTemplate && context.loaderIndex === 1) hideFromTemplateLoader(context);
}

/** esbuild-loader drops the map that it is handed, but esbuild reads one from a comment. */
export function withMapComment(context: Context, code: string, map: SourceMap | undefined): string {
  const next = context.loaders[context.loaderIndex - 1];
  if (!map || !next || !isFrom(next.path, 'esbuild-loader')) return code;
  if (!isScript(context.resourcePath) && extensionOf(context.resourcePath) !== 'css') return code;
  return code + mapComment(map, 'block');
}
