// A slash may begin a comment or a regular expression. It may also divide, or be part of a URL, a path or a glob.
import { KEYWORD_AHEAD, NONE, type Scrap } from './scrap.ts';

const REST_OF_LINE = /[^\r\n]*/y;
const REST_OF_BLOCK = /[^]*?(?:\*\/|$)/y;
const REST_OF_SHORT_BLOCK = /(?:(?!\*\/).){0,200}(?:\*\/)?/y;
/** What a URL or base64 data has just before two slashes. */
const URL_BEHIND = /(?:[\w:+/]|\burl\([^\s()]*)$/i;
/** A URL with no scheme, which goes on with a path or is the last thing in a call. */
const URL_AHEAD = /\/\/[\w-]+(?:\.[\w-]+)+(?:\/|(?:,[^()\r\n]*)?\))/y;
const GLOB = /(?<=[\w.*])\/\*(?:[./]|\*\/)/y;

const PATTERN = /\/(?:[^/\\[\r\n]+|\\.|\[(?:[^\]\\\r\n]|\\.)*\]?)*/y;
const FLAGS = /[dgimsuvy]*/y;
const VALUE_AHEAD = / *[\w$"'({\\]/y;
const METHOD_AHEAD = /\.(?:test|exec)\(/y;

export function endOfComment(scrap: Scrap, at: number): number {
  return scrap.text[at + 1] === '/' ? endOfLineComment(scrap, at) : endOfBlockComment(scrap, at);
}

/** The comment does not include the end of its line. */
function endOfLineComment(scrap: Scrap, at: number): number {
  const mayBeUrl = /\S/.test(scrap.charAt(at + 2));
  if (mayBeUrl && (scrap.isStyle || URL_BEHIND.test(scrap.before(at)) || scrap.sees(URL_AHEAD, at))) return NONE;
  return scrap.skip(REST_OF_LINE, at);
}

function endOfBlockComment(scrap: Scrap, at: number): number {
  if (scrap.sees(GLOB, at)) return NONE;
  // An argument such as `image/*` must not pair with the end of a comment on some later line.
  const end = scrap.skip(/[,)]/.test(scrap.charAt(at + 2)) ? REST_OF_SHORT_BLOCK : REST_OF_BLOCK, at + 2);
  return end >= at + '/**/'.length && scrap.text.endsWith('*/', end) ? end : NONE;
}

export function endOfRegex(scrap: Scrap, at: number): number {
  const before = scrap.before(at);
  // A line or a comment may end in anything. After one, it is spacing that tells a division.
  const isSetApart = /(?:\n|\*\/)[ \t]*$/.test(before) && /[^\s>]/.test(scrap.charAt(at + 1));
  const wantsValue = isSetApart || (scrap.wantsValue(at) && !before.endsWith('<'));
  // After `)` or `}` a statement may begin, as in `if (a) /b/.test(c)`.
  if (!wantsValue && !/[)}]\s*$/.test(before)) return NONE;

  const close = scrap.skip(PATTERN, at);
  if (scrap.text[close] !== '/' || !hasBalancedGroups(scrap.text.slice(at, close))) return NONE;
  const end = scrap.skip(FLAGS, close + 1);
  if (!wantsValue) return scrap.sees(METHOD_AHEAD, end) ? end : NONE;
  return scrap.sees(VALUE_AHEAD, end) && !scrap.sees(KEYWORD_AHEAD, end) ? NONE : end;
}

function hasBalancedGroups(pattern: string): boolean {
  let depth = 0;
  for (const token of pattern.match(/\\.|\[(?:[^\]\\]|\\.)*\]|[()]/g) ?? []) {
    if (token === '(') depth++;
    else if (token === ')' && --depth < 0) return false;
  }
  return depth === 0;
}
