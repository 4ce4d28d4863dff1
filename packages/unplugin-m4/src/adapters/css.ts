/** Finds what a style sheet refers to. */
import { hasLineComments, hasM4Name } from 'm4-project';
import { cssTokenizer } from '../base/libraries.ts';

export interface CssReference {
  /**
   * `url` is an asset, `use` is an import that only Sass or Stylus knows, and `composes` is one between CSS modules.
   * The rest after `import` are Tailwind's, where `ignored` is `@source not`, `base` is `source()`, and `script` is
   * `@plugin` or `@config`.
   */
  kind: 'url' | 'use' | 'composes' | 'import' | 'reference' | 'source' | 'ignored' | 'base' | 'script' | 'tailwind';
  path: string;
  /** Where the path stands, without its quotes. */
  start: number;
  end: number;
}

type Kind = CssReference['kind'];

/** What the first value of an at-rule is. */
const AFTER = new Map<string, Kind>([
  ['@import', 'import'],
  ['@use', 'use'],
  ['@forward', 'use'],
  ['@require', 'use'],
  ['@reference', 'reference'],
  ['@source', 'source'],
  ['@plugin', 'script'],
  ['@config', 'script'],
  ['@tailwind', 'tailwind'],
]);

/** What a string is as a function's argument. */
const INSIDE = new Map<string | undefined, Kind>([
  ['url(', 'url'],
  ['image-set(', 'url'],
  ['-webkit-image-set(', 'url'],
  ['source(', 'base'],
]);

const COMPOSES = /^(?:@value|composes|compose-with)$/i;
const MAY_BE_LISTED = new Set<Kind | undefined>(['import', 'use']);

/** Sass, Less and Stylus have `//` comments, and some of them import a path without quotes. */
export function referencesInCss(css: string, isPreprocessed = false): CssReference[] {
  const { tokenizer, TokenType } = cssTokenizer();
  const references: CssReference[] = [];
  const calls: string[] = [];
  let tokens = tokenizer({ css });
  let offset = 0;
  /** What the next value is, what the last token was, and what any string in this statement is. */
  let expected: Kind | undefined, previous: Kind | undefined, inStatement: Kind | undefined;

  function add(kind: Kind, start: number, end: number): void {
    references.push({ kind, path: css.slice(start, end), start, end });
    previous = kind;
  }
  /** Goes on at the next match of a pattern, and gives its place. */
  function skipTo(pattern: RegExp, from: number): number {
    offset = from + css.slice(from).search(pattern);
    tokens = tokenizer({ css: css.slice(offset) });
    return offset;
  }

  while (!tokens.endOfFile()) {
    const [type, text, at] = tokens.nextToken();
    const start = offset + at;
    if (type === TokenType.Whitespace || type === TokenType.Comment) continue;
    if (isPreprocessed && css.startsWith('//', start)) {
      skipTo(/$/m, start);
    } else if (type === TokenType.OpenParen && expected === 'import') {
      // These are Less's options, as in `@import (reference) 'a'`.
      skipTo(/(?<=\))|$/, start);
    } else if (type === TokenType.Function || type === TokenType.OpenParen) {
      calls.push(text.toLowerCase());
      if (expected !== 'import') expected = undefined;
    } else if (type === TokenType.CloseParen) {
      calls.pop();
    } else if (type === TokenType.Comma && MAY_BE_LISTED.has(previous)) {
      expected = previous;
    } else if (text === 'not' && expected === 'source') {
      expected = 'ignored';
    } else {
      const kind = expected ?? (type === TokenType.URL ? 'url' : (INSIDE.get(calls.at(-1)) ?? inStatement));
      previous = undefined;
      expected = AFTER.get(text.toLowerCase());
      if (COMPOSES.test(text)) inStatement = 'composes';
      else if (/^[;{}]$/.test(text)) inStatement = undefined;

      if (kind && (type === TokenType.URL || type === TokenType.String)) {
        add(kind, start + /^(?:url\(\s*|.)/i.exec(text)![0].length, start + text.slice(0, -1).trimEnd().length);
      } else if (kind && type === TokenType.Ident && (kind === 'base' || kind === 'tailwind')) {
        add(kind, start, start + text.length);
      } else if (kind && isPreprocessed && MAY_BE_LISTED.has(kind) && /^[\w./~@]/.test(text)) {
        add(kind, start, skipTo(/[\s,;]|$/, start));
      }
    }
  }
  return references;
}

/** A path as Tailwind's `@source` wants it, where braces would be alternatives. */
export const asTailwindSource = (path: string): string => path.replace(/[{}]/g, '\\$&');

/** The imports by which a style sheet leads to files that are named as m4, without their queries. */
export function m4ImportsIn(css: string, file: string): CssReference[] {
  if (!css.includes('.m4')) return [];
  return referencesInCss(css, hasLineComments(file))
    .map((reference) => ({ ...reference, path: reference.path.replace(/[?#].*/, '') }))
    .filter(({ kind, path }) => ['import', 'use', 'composes'].includes(kind) && hasM4Name(path));
}
