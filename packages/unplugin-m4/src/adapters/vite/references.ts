/**
 * References that Vite follows without asking a plugin: `@import`, `@use`, `url()`, `new URL()` and HTML attributes.
 * Each is turned to an expanded copy, or to the alias where Vite loads a module.
 */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, posix, resolve } from 'node:path';
import {
  aliasOf,
  extensionOf,
  hasLineComments,
  type Inputs,
  inputsOf,
  isStyleSheet,
  MENTIONS_M4,
  orUndefined,
  parseId,
  specifierFrom,
  STYLE_SHEET_ID,
} from 'm4-project';
import { asTailwindSource, referencesInCss } from '../css.ts';
import { mapComment } from '../source-maps.ts';
import { originalOf } from './copies.ts';
import { PAGE } from './dev-watch.ts';
import type { Session, Use } from './session.ts';
import { attributeOf, replaceInCss, replaceInHtml, replaceInScript } from './urls.ts';

const mayName = ({ project }: Session, text: string) =>
  !project.selectsByName || project.options.directives !== undefined || MENTIONS_M4.test(text);
const encode = (path: string) => encodeURI(path).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
const decode = (path: string) => orUndefined(() => decodeURI(path)) ?? path;

/** The file that a URL in `importer` names, if it is m4 or has directives. */
async function m4FileAt(session: Session, path: string, importer: string): Promise<string | undefined> {
  if (!mayName(session, path) || /^(?:[a-z][\w+.-]+:|\/\/)/i.test(path)) return undefined;
  const file = await session.app.resolveFile(decode(path), importer);
  return file && session.expands(file) && extensionOf(file) !== undefined ? file : undefined;
}

/** Turns a module's `url()` or `new URL()` of an m4 file to a copy. */
export async function redirectAssets(session: Session, code: string, id: string, use: Use) {
  const { path: importer } = parseId(id);
  const isCss = STYLE_SHEET_ID.test(id);
  const replace = async (target: string) => {
    const file = await m4FileAt(session, target, importer);
    // The dev server carries out the directives of any file that the browser asks for, but Vite inlines some for CSS.
    if (file && session.devWatch && !isCss && !session.owns(file)) return undefined;
    const path = file && specifierFrom(dirname(importer), await session.copy(file, { ...use, owner: importer }));
    return path && isCss ? encode(path) : path;
  };
  const text = await (isCss ? replaceInCss(code, replace, hasLineComments(id)) : replaceInScript(code, replace));
  return text.hasChanged() ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) } : null;
}

/** Turns a page's scripts and style sheets to their aliases, and its other m4 files to copies. */
export async function redirectAttributes(session: Session, html: string, page: string): Promise<string> {
  if (!mayName(session, html)) return html;
  return replaceInHtml(html, async (target, element) => {
    const file = await m4FileAt(session, target, page);
    if (!file || (session.devWatch && !session.owns(file))) return undefined;
    // A build takes a style sheet with a condition for a plain asset.
    const hasCondition = element && (attributeOf(element, 'media') ?? attributeOf(element, 'disabled')) !== undefined;
    const isBundled = session.devWatch || !hasCondition;
    if (element?.tagName === 'script' || (isStyleSheet(file) && isBundled)) return aliasOf(target);
    const copy = await session.copy(file, { owner: PAGE });
    return encode(session.devWatch ? posix.join('/@fs', copy) : specifierFrom(dirname(page), copy));
  });
}

/** Whether the dev server gives CSS source maps. Vite 8 has replaced one option by another, which each environment has. */
const mapsCss = ({ command, css, environments }: Session['config']): boolean =>
  command === 'serve' &&
  (css.devSourcemap || Object.values(environments).some(({ dev: { sourcemap } }) => Object(sourcemap).css === true));

/**
 * What Vite should read for an imported style sheet: a copy if it, or an asset that it names, is expanded. A copy
 * lies in another folder, so its `url()`s are made to lead back.
 */
async function styleSheetFor(session: Session, file: string, use: Use): Promise<string> {
  const { config, copies, rules } = session.app;
  const sourceMap = mapsCss(config) && extensionOf(file) === 'css';
  const expanded = await session.carryOut(file, { ...use, sourceMap });
  const code = expanded?.code ?? (await readFile(file, 'utf8').catch(() => ''));
  const isExpanded = expanded !== undefined && session.expands(file);
  if (!isExpanded && !(mayName(session, code) && /url\(|image-set\(/i.test(code))) return file;

  const sources = new Map<string, Inputs>([[file, expanded ?? inputsOf(file, Buffer.from(code))]]);
  const relocate = async (target: string) => {
    const asset = await m4FileAt(session, target, file);
    const path = resolve(dirname(file), decode(target));
    if (!asset) return !target.startsWith('/') && existsSync(path) ? encode(copies.pathTo(path)) : undefined;
    const expandedAsset = await session.expand(asset, use);
    sources.set(asset, expandedAsset);
    return encode(copies.pathTo(await session.writeAsset(asset, expandedAsset.code)));
  };
  const lineComments = hasLineComments(file);
  const text = await replaceInCss(code, relocate, lineComments);
  if (!isExpanded && sources.size === 1) return file;
  // Tailwind's sources and scripts are relative too.
  for (const { kind, path, start } of /source|@plugin|@config/.test(code) ? referencesInCss(code, lineComments) : []) {
    const isSource = kind === 'source' || kind === 'ignored' || (kind === 'base' && path !== 'none');
    if (isSource && !isAbsolute(path)) text.prependRight(start, `${asTailwindSource(copies.pathTo(dirname(file)))}/`);
    if (kind === 'script' && path.startsWith('.')) text.prependRight(start, `${copies.pathTo(dirname(file))}/`);
  }
  if (expanded?.map && sourceMap) text.append(mapComment(rules?.redact(expanded.map) ?? expanded.map, 'block'));
  const copy = copies.write(file, text.toString(), session.side);
  for (const [path, inputs] of sources) session.follow(path, inputs, { ...use, owner: copy });
  return copy;
}

/** Stands between Vite and its resolvers of style sheets. An import in a copy is resolved from the original. */
export async function redirectStyleImport(
  session: Session,
  resolveFrom: (importer: string | undefined) => Promise<string | undefined>,
  importer: string | undefined,
  use: Use,
): Promise<string | undefined> {
  const file = await resolveFrom((importer && originalOf(importer)) ?? importer);
  if (!file || originalOf(file)) return file;
  if (isStyleSheet(file)) return existsSync(file) ? styleSheetFor(session, file, use) : file;
  // This is a URL that Sass or PostCSS has computed. Vite might inline the file, where no later check could see it.
  const { path, query } = parseId(file);
  const isPlainAsset = session.config.assetsInclude(path) && !session.owns(path) && session.expands(path);
  return isPlainAsset ? (await session.copy(path, { ...use, owner: importer })) + query : file;
}
