/** Finds what a style sheet refers to. The tokenizer is loaded on first use. */

export interface CssReference {
  /** `url` is an asset. The rest after `import` are Tailwind's, where `ignored` is `@source not` and `base` is `source()`. */
  kind: 'url' | 'import' | 'reference' | 'source' | 'ignored' | 'base' | 'tailwind';
  /** Where the path stands, without its quotes. */
  start: number;
  end: number;
}

type Kind = CssReference['kind'];

/** What the first value of an at-rule is. */
const AFTER = new Map<string, Kind>([
  ['@import', 'import'],
  ['@reference', 'reference'],
  ['@source', 'source'],
  ['@tailwind', 'tailwind'],
]);

/** What a string is as a function's argument. */
const INSIDE = new Map<string | undefined, Kind>([
  ['url(', 'url'],
  ['image-set(', 'url'],
  ['-webkit-image-set(', 'url'],
  ['source(', 'base'],
]);

/** Sass, Less and Stylus have `//` comments. */
export async function referencesInCss(css: string, hasLineComments = false): Promise<CssReference[]> {
  const { tokenizer, TokenType } = await import('@csstools/css-tokenizer');
  const references: CssReference[] = [];
  const calls: string[] = [];
  let tokens = tokenizer({ css });
  let offset = 0;
  let expected: Kind | undefined;
  while (!tokens.endOfFile()) {
    const [type, text, at] = tokens.nextToken();
    const start = offset + at;
    if (hasLineComments && css.startsWith('//', start)) {
      offset = css.indexOf('\n', start) + 1 || css.length;
      tokens = tokenizer({ css: css.slice(offset) });
    } else if (type === TokenType.Function || type === TokenType.OpenParen) {
      calls.push(text.toLowerCase());
      if (expected !== 'import') expected = undefined;
    } else if (type === TokenType.CloseParen) {
      calls.pop();
    } else if (type === TokenType.AtKeyword) {
      expected = AFTER.get(text.toLowerCase());
    } else if (text === 'not' && expected === 'source') {
      expected = 'ignored';
    } else if (type !== TokenType.Whitespace && type !== TokenType.Comment) {
      const kind = expected ?? (type === TokenType.URL ? 'url' : INSIDE.get(calls.at(-1)));
      expected = undefined;
      if (kind && (type === TokenType.URL || type === TokenType.String)) {
        const opening = /^(?:url\(\s*|.)/i.exec(text)![0].length;
        references.push({ kind, start: start + opening, end: start + text.slice(0, -1).trimEnd().length });
      } else if (type === TokenType.Ident && (kind === 'base' || kind === 'tailwind')) {
        references.push({ kind, start, end: start + text.length });
      }
    }
  }
  return references;
}
