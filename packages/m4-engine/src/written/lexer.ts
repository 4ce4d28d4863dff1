// Finds m4's tokens in text as it is written, without expanding anything. The text and the notation must be of one kind:
// both binary strings, or both decoded.
import { OPAQUE } from '../host-language/scrap.ts';
import { memoize } from '../memoize.ts';
import { findExpressionEnd } from './expression.ts';

export interface Range {
  start: number;
  end: number;
}

export interface Quotes {
  readonly openQuote: string;
  readonly closeQuote: string;
}

/** What makes one word: m4's own rule, a JavaScript identifier, or a CSS one, which takes hyphens too. */
export type Words = 'm4' | 'script' | 'style';

/** An empty opening delimiter turns the feature off. */
export interface Notation extends Quotes {
  readonly openComment: string;
  readonly closeComment: string;
  readonly words: Words;
}

export interface Token extends Range {
  /** A comment or a quoted string is one token, with its delimiters. A mark is one character of MARKS. */
  kind: 'comment' | 'quote' | 'word' | 'mark';
}

/** Brackets, the comma, the newline, and whatever may begin an enclosure of the host language. */
const MARKS = /[()[\]{},\n"'`/<]/.source;

/** The source of a regular expression that matches a text. The empty text never matches. */
export const patternOf = (text: string): string => (text === '' ? '(?!)' : text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));

export class Lexer implements Notation {
  readonly openQuote: string;
  readonly closeQuote: string;
  readonly openComment: string;
  readonly closeComment: string;
  readonly words: Words;
  private readonly tokens: RegExp;
  private readonly tokensAndMarks: RegExp;
  private readonly quotes: RegExp;

  static readonly of = memoize((notation: Notation) => new Lexer(notation));

  constructor(notation: Notation) {
    this.openQuote = notation.openQuote;
    this.closeQuote = notation.closeQuote;
    this.openComment = notation.openComment;
    this.closeComment = notation.closeComment;
    this.words = notation.words;
    const word = this.words === 'm4' ? '[A-Za-z_]\\w*' : '[A-Za-z_$][\\w$]*';
    // As in m4, a comment is recognised before a name, and a name before a quote.
    const tokens = `(${patternOf(this.openComment)})|(${word})|(${patternOf(this.openQuote)})`;
    this.tokens = new RegExp(tokens, 'g');
    this.tokensAndMarks = new RegExp(`${tokens}|${MARKS}`, 'g');
    this.quotes = new RegExp(`(${patternOf(this.closeQuote)})|${patternOf(this.openQuote)}`, 'g');
  }

  /**
   * The first token in a range of the text. There is none after a quote that does not close within the range,
   * unless `asText` has the offset of that quote.
   */
  next(text: string, from: number, to: number, withMarks: boolean, asText?: ReadonlySet<number>): Token | undefined {
    const pattern = withMarks ? this.tokensAndMarks : this.tokens;
    pattern.lastIndex = from;
    let match = pattern.exec(text);
    while (match !== null && asText?.has(match.index)) match = pattern.exec(text);
    if (match === null || match.index >= to) return undefined;
    const start = match.index;
    const end = Math.min(pattern.lastIndex, to);
    if (match[2] !== undefined) return { kind: 'word', start, end };
    if (match[1] !== undefined) return { kind: 'comment', start, end: endAfter(text, this.closeComment, end, to) };
    if (match[3] === undefined) return { kind: 'mark', start, end };
    const close = this.endOfQuoted(text, start, to);
    return close === undefined ? undefined : { kind: 'quote', start, end: close };
  }

  /** The offset after the quote that closes the one at `open`. */
  endOfQuoted(text: string, open: number, to: number = text.length): number | undefined {
    const { quotes } = this;
    quotes.lastIndex = open + this.openQuote.length;
    for (let depth = 1, match; (match = quotes.exec(text)) !== null && quotes.lastIndex <= to;) {
      depth += match[1] === undefined ? 1 : -1;
      if (depth === 0) return quotes.lastIndex;
    }
    return undefined;
  }

  /** What lies within the quotes of a range that is one quoted string. */
  contentOf(text: string, { start, end }: Range): Range | undefined {
    const { openQuote, closeQuote } = this;
    if (openQuote === '' || !text.startsWith(openQuote, start) || this.endOfQuoted(text, start, end) !== end)
      return undefined;
    return { start: start + openQuote.length, end: end - closeQuote.length };
  }

  /** Each opening quote in a range, at any depth and in order, with the offset of the quote that closes it, if one does. */
  quotePairs(text: string, from = 0, to: number = text.length): { open: number; close: number | undefined }[] {
    const { quotes } = this;
    const pairs: { open: number; close: number | undefined }[] = [];
    const unclosed: typeof pairs = [];
    quotes.lastIndex = from;
    for (let match; (match = quotes.exec(text)) !== null && match.index < to;) {
      if (match[1] === undefined) unclosed.push(pairs[pairs.push({ open: match.index, close: undefined }) - 1]);
      else if (unclosed.length > 0) unclosed.pop()!.close = match.index;
    }
    return pairs;
  }

  /**
   * The text as the host language's reader should see it, at the same length. What stands in m4's quotes is no code of the
   * host's yet, and what follows `dnl` never will be. Of an expression, only the words are left. `hasPrefix` says that the
   * builtin is spelled `m4_dnl`.
   */
  hideQuoted(text: string, hasPrefix: boolean): string {
    const { openQuote } = this;
    const takers = hasPrefix ? /\bm4_(?:dnl\b|(?:text|json)\()/g : /\b(?:(?:m4_)?dnl\b|m4_(?:text|json)\()/g;
    let hidden = '';
    let quoteAt = openQuote === '' ? -1 : text.indexOf(openQuote);
    let taker = takers.exec(text);
    while (quoteAt >= 0 || taker !== null) {
      const isQuote = taker === null || (quoteAt >= 0 && quoteAt < taker.index);
      const isExpression = !isQuote && taker![0].endsWith('(');
      const start = isQuote ? quoteAt : taker!.index + (isExpression ? taker![0].length : 0);
      let found;
      if (isExpression) found = findExpressionEnd(text, start - 1, this);
      else found = isQuote ? (this.endOfQuoted(text, start) ?? -1) : text.indexOf('\n', start);
      const end = found < 0 ? text.length : found;
      hidden += text.slice(hidden.length, start);
      if (isExpression) hidden += text.slice(start, end).replace(/[^\w$]/g, OPAQUE);
      else hidden += (isQuote ? OPAQUE : ' ').repeat(end - start);
      if (quoteAt >= 0 && quoteAt < end) quoteAt = text.indexOf(openQuote, end);
      takers.lastIndex = end;
      if (taker !== null && taker.index < end) taker = takers.exec(text);
    }
    return hidden + text.slice(hidden.length);
  }
}

/** The offset just after the next `closer`, or `to` if there is none before that. */
export function endAfter(text: string, closer: string, from: number, to: number): number {
  const found = text.indexOf(closer, from);
  return found < 0 ? to : Math.min(found + closer.length, to);
}
