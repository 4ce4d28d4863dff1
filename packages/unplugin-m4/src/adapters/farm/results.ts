/** What the hooks give back to Farm. */
import { basename } from 'node:path';
import type { JsPlugin, ResolvedUserConfig } from '@farmfe/core';
import { type Compiled, digest, extensionOf, isStyleSheet, languageOf } from 'm4-project';
import { LOADERS } from '../loaders.ts';

export type Context = NonNullable<Parameters<NonNullable<JsPlugin['load']>['executor']>[1]>;

export const MODULE_TYPES: Record<string, string> = { ...LOADERS, '.scss': 'sass' };
export const HAS_MAP = /^(?:[jt]sx?|css|sass|less)$/;
/** Of Farm's static assets, those that are text. */
export const ASSETS = ['svg', 'txt', 'webmanifest', 'vtt'];

export const isComponent = (file: string): boolean => languageOf(file)?.kind === 'component';

export const exporting = (value: string) => ({ content: `export default ${JSON.stringify(value)};`, moduleType: 'js' });

/** Farm would copy an asset from the disk, unexpanded. */
export function emit(context: Context, config: ResolvedUserConfig, moduleId: string, file: string, code: string) {
  const language = extensionOf(file)!;
  const name = `${basename(file).split('.')[0]}.${digest(code).slice(0, 8)}.${language}`;
  context.emitFile({ resolvedPath: moduleId, name, content: [...Buffer.from(code)], resourceType: 'asset' });
  return exporting(`${(config.compilation?.output?.publicPath ?? '/').replace(/(?<=[^/])$/, '/')}${name}`);
}

export function withMap({ code, map }: Compiled, moduleType: string) {
  if (!map) return { content: code!, moduleType };
  const sourceMap = JSON.stringify(map);
  // Farm's cache compares content alone, and an edit can move the source's lines without changing the code.
  return {
    content: `${code}\n/* ${digest(JSON.stringify([map.mappings, map.sourcesContent]))} */\n`,
    moduleType,
    sourceMap,
  };
}

/** A module that fails where it runs. Farm exits if its first build fails, also when it was asked to watch. */
export function standIn(message: string, moduleType: string, file: string) {
  const script = `throw new Error(${JSON.stringify(message).replaceAll('<', '\\x3c')}); export {};`;
  if (moduleType === 'html') return { content: '<!doctype html><html><head></head><body></body></html>', moduleType };
  if (isStyleSheet(file) && !/^(?:js|asset)$/.test(moduleType)) return { content: '', moduleType };
  // A component's plugin goes by the file's name.
  return isComponent(file) && moduleType !== 'js'
    ? { content: `<script>${script}</script>`, moduleType }
    : { content: script, moduleType: 'js' };
}
