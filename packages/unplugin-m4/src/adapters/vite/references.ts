/**
 * References that Vite follows without asking a plugin: `@import`, `@use`, `url()`, `new URL()` and HTML attributes.
 * Each is turned to an expanded copy, or to the alias where Vite loads a module.
 */
import { existsSync } from 'node:fs';
import { dirname, posix, relative, resolve } from 'node:path';
import MagicString from 'magic-string';
import { aliasOf, isStyleSheet, languageOf, MENTIONS_M4, parseId, STYLE_SHEET_ID } from '../../core/ids.ts';
import { toPosix } from '../../core/paths.ts';
import { readIfPresent } from '../../core/snapshot.ts';
import { mapComment } from '../map-comment.ts';
import type { Session, Use } from './session.ts';

// In each pattern, the group `target` is the path, without its query or fragment.
const URL_OPENING = String.raw`(?<![\w-])(?<!@import\s+)url\(\s*(['"]?)`;
/** `image-set()` takes plain strings too. */
const IMAGE_OPENING = String.raw`['"](?<=image-set\((?:[^;{}]*,)?\s*.)`;
const CSS_URL = new RegExp(
  String.raw`(?:${URL_OPENING}|${IMAGE_OPENING})(?<target>[^'"()?#\n]+?)(?:[?#][^'"()\n]*)?(?:\1\s*\)|['"](?=\s*[\d,t)]))`,
  'dg',
);
const NEW_URL =
  /(?<!Worker\s*\(\s*)\bnew\s+URL\s*\(\s*(['"`])(?<target>[^'"`?#\n]+)[^'"`\n]*\1\s*,\s*import\.meta\.url/dg;
const ATTRIBUTE =
  /(?<=<(?<tag>(?!a\b|iframe\b)\w+)(?<before>\s(?:[^<>]*\s)?)(?:src|href|xlink:href|poster|data)\s*=\s*['"]?)(?<target>(?<=['"])[^'"?#>]+|[^\s'"?#>]+)(?=(?<after>[^<>]*))/dgi;
const SRCSET = /(?<=srcset\s*=\s*['"](?:[^'"]*,)?\s*)(?<target>[^\s,'"?#]+)/dgi;

/** Matches code that may refer to an m4 file. It has no lookaround, so that Rolldown can run it natively. */
export const mayRefer = ({ project }: Session): RegExp =>
  project.selectsByName ? /(?:url|URL)\s*\([^()]*\.m4\b|image-set\([^;{}]*\.m4\b/ : /(?:url|URL|image-set)\s*\(/;

const mayName = ({ project }: Session, text: string) => !project.selectsByName || MENTIONS_M4.test(text);

type Replacer = (target: string, match: RegExpExecArray) => string | undefined | Promise<string | undefined>;

async function replaceTargets(code: string, pattern: RegExp, replace: Replacer): Promise<MagicString> {
  const text = new MagicString(code);
  for (const match of code.matchAll(pattern)) {
    const replacement = await replace(match.groups!.target, match);
    if (replacement !== undefined) text.update(...match.indices!.groups!.target, replacement);
  }
  return text;
}

function decode(target: string): string {
  try {
    return decodeURI(target);
  } catch {
    return target;
  }
}

/** The m4 file that a URL in `importer` names, if it names one. */
async function m4FileAt(session: Session, target: string, importer: string): Promise<string | undefined> {
  if (!mayName(session, target) || /^(?:[a-z][\w+.-]+:|\/\/)/i.test(target)) return undefined;
  const file = await session.resolveFile(decode(target), importer);
  return file && session.owns(file) && languageOf(file) !== undefined ? file : undefined;
}

function pathFrom(importer: string, file: string): string {
  const path = toPosix(relative(dirname(importer), file));
  return path.startsWith('../') ? path : `./${path}`;
}

/** Turns a module's `url()` or `new URL()` of an m4 file to a copy. */
export async function redirectAssets(session: Session, code: string, id: string, use: Use) {
  const { path: importer } = parseId(id);
  const text = await replaceTargets(code, STYLE_SHEET_ID.test(id) ? CSS_URL : NEW_URL, async (target) => {
    const file = await m4FileAt(session, target, importer);
    if (!file) return undefined;
    return pathFrom(importer, session.copies.write(file, session.expand(file, { ...use, owner: importer }).code));
  });
  return text.hasChanged() ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) } : null;
}

/** Turns a page's scripts and style sheets to their aliases, and its other m4 files to copies. */
export async function redirectAttributes(session: Session, html: string, page: string): Promise<string> {
  if (!mayName(session, html)) return html;
  const replace: Replacer = async (target, { groups }) => {
    const file = await m4FileAt(session, target, page);
    if (!file) return undefined;
    const { tag = '', before = '', after = '' } = groups!;
    // A build takes a style sheet with a condition for a plain asset.
    const isBundled = session.devWatch || !/\s(?:media|disabled)\b/i.test(before + after);
    if (tag.toLowerCase() === 'script' || (isStyleSheet(file) && isBundled)) return aliasOf(target);
    const copy = session.copies.write(file, session.expand(file, {}).code);
    session.devWatch?.addToPage(file);
    return encodeURI(session.devWatch ? posix.join('/@fs', copy) : pathFrom(page, copy));
  };
  for (const pattern of [ATTRIBUTE, SRCSET, CSS_URL]) html = String(await replaceTargets(html, pattern, replace));
  return html;
}

/** A style sheet's copy lies in another folder, so its `url()`s must lead back. Those of m4 files lead to copies. */
async function relocate(session: Session, code: string, file: string) {
  const { copies } = session;
  const assets: string[] = [];
  const text = await replaceTargets(code, CSS_URL, async (target) => {
    const asset = await m4FileAt(session, target, file);
    if (asset) assets.push(asset);
    const path = asset ? copies.write(asset, session.expand(asset, {}).code) : resolve(dirname(file), decode(target));
    return asset || (!target.startsWith('/') && existsSync(path)) ? encodeURI(copies.pathTo(path)) : undefined;
  });
  return { text, assets };
}

function writeCopy({ copies, devWatch }: Session, file: string, text: MagicString, assets: string[]): string {
  const copy = copies.write(file, text.toString());
  for (const source of [file, ...assets]) devWatch?.addOwner(source, copy);
  return copy;
}

async function copyStyleSheet(session: Session, file: string): Promise<string> {
  const { config } = session;
  const sourceMap = config.command === 'serve' && Boolean(config.css.devSourcemap) && languageOf(file) === 'css';
  const { code, compiled } = session.expand(file, { sourceMap });
  const { text, assets } = await relocate(session, code, file);
  if (sourceMap) text.append(mapComment(session.rules?.redact(compiled.map!) ?? compiled.map!, 'block'));
  return writeCopy(session, file, text, assets);
}

/** A plain style sheet that another imports passes through no plugin. It needs a copy if it names an m4 asset. */
async function copyIfReferring(session: Session, file: string): Promise<string> {
  const code = String(readIfPresent(file) ?? '');
  if (!mayRefer(session).test(code)) return file;
  const { text, assets } = await relocate(session, code, file);
  if (assets.length === 0) return file;
  session.watchPlain(file, code);
  return writeCopy(session, file, text, assets);
}

/** Vite's CSS and Sass imports go through resolvers that run no plugins, and that all come from this function. */
export function redirectStyleImports(session: Session): void {
  const { config, copies } = session;
  const createResolver = config.createResolver.bind(config);
  const redirecting: typeof createResolver = (options) => {
    const resolveId = createResolver(options);
    if (!options?.extensions?.includes('.css')) return resolveId;
    return async (id, importer, ...rest) => {
      const file = await resolveId(id, (importer && copies.originalOf(importer)) ?? importer, ...rest);
      if (!file || !isStyleSheet(file) || copies.originalOf(file)) return file;
      return session.owns(file) ? copyStyleSheet(session, file) : copyIfReferring(session, file);
    };
  };
  Object.assign(config, { createResolver: redirecting });
}
