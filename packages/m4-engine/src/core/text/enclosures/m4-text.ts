// What m4 makes of a text that is also read as the host language.
import { OPAQUE } from './scrap.ts';

export interface Quotes {
  readonly openQuote: string;
  readonly closeQuote: string;
}

/** The index after the quote that closes the one at `at`, or -1. */
export function endOfQuoted(text: string, at: number, { openQuote, closeQuote }: Quotes): number {
  let next = at + openQuote.length;
  let open = text.indexOf(openQuote, next);
  for (let depth = 1; depth > 0;) {
    const close = text.indexOf(closeQuote, next);
    if (close < 0) return -1;
    for (; open >= 0 && open < close; open = text.indexOf(openQuote, open + openQuote.length)) depth++;
    next = close + closeQuote.length;
    if (open >= 0 && open < next) open = text.indexOf(openQuote, next);
    depth--;
  }
  return next;
}

/**
 * The text as the host language's reader should see it, at the same length. What stands in m4's quotes is no code of the
 * host's yet, and what follows `dnl` never will be. `hasPrefix` says that the builtin is spelled `m4_dnl`.
 */
export function hideQuoted(text: string, quotes: Quotes, hasPrefix: boolean): string {
  const { openQuote } = quotes;
  const dnl = hasPrefix ? /\bm4_dnl\b/g : /\b(?:m4_)?dnl\b/g;
  let hidden = '';
  let quoteAt = openQuote === '' ? -1 : text.indexOf(openQuote);
  let dnlAt = dnl.exec(text)?.index ?? -1;
  while (quoteAt >= 0 || dnlAt >= 0) {
    const isQuote = dnlAt < 0 || (quoteAt >= 0 && quoteAt < dnlAt);
    const start = isQuote ? quoteAt : dnlAt;
    const found = isQuote ? endOfQuoted(text, start, quotes) : text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    hidden += text.slice(hidden.length, start) + (isQuote ? OPAQUE : ' ').repeat(end - start);
    if (quoteAt >= 0 && quoteAt < end) quoteAt = text.indexOf(openQuote, end);
    dnl.lastIndex = end;
    if (dnlAt >= 0 && dnlAt < end) dnlAt = dnl.exec(text)?.index ?? -1;
  }
  return hidden + text.slice(hidden.length);
}

/**
 * The indexes of the commas and parentheses that would divide or unbalance an argument made of this text. Matched
 * parentheses, and the commas between them, do neither.
 */
export function findDividers(text: string): number[] {
  const dividers: number[] = [];
  /** For each open parenthesis, how many dividers came before it. */
  const counts: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === ')' && counts.length > 0) {
      dividers.length = counts.pop()!;
    } else if (char === '(' || char === ')' || char === ',') {
      if (char === '(') counts.push(dividers.length);
      dividers.push(at);
    }
  }
  return dividers;
}
