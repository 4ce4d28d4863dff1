// Finds the bounds of an expression, such as that of `m4_text` or `m4_if`, which is read as it is written. The plugin asks
// this of plain files without loading the engine, so this file must import nothing. The text may be binary or decoded.

interface Quotes {
  readonly openQuote: string;
  readonly closeQuote: string;
}

/** The index of the quote that closes the string at `open`, or else of the end of its line or of the text. */
function endOfString(text: string, open: number): number {
  let at = open + 1;
  while (at < text.length && text[at] !== text[open] && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}

const CLASSIC_OPENING = /\s*`/y;
const CLASSIC_CLOSING = /(?<![=+?:|&<>(,]\s*)'\s*\)/y;

/**
 * As `findExpressionEnd`, for an expression that stands in the classic quotes, and otherwise -1. Their backtick may as
 * well begin a template, and does if another comes first.
 */
function findClassicEnd(text: string, open: number): number {
  CLASSIC_OPENING.lastIndex = open + 1;
  if (!CLASSIC_OPENING.test(text)) return -1;
  for (let at = CLASSIC_OPENING.lastIndex; at < text.length; at++) {
    if (text[at] === '`' || text.startsWith('${', at)) break;
    if (text[at] !== '"' && text[at] !== "'") continue;
    CLASSIC_CLOSING.lastIndex = at;
    if (CLASSIC_CLOSING.test(text)) return CLASSIC_CLOSING.lastIndex - 1;
    // No string begins within a word.
    if (/\w/.test(text[at - 1])) break;
    at = endOfString(text, at);
  }
  return -1;
}

/**
 * The index of the parenthesis that closes the one at `open`, or -1 if the text ends first. Parentheses in strings and
 * in the text of templates do not count. A quote that does not close on its line begins no string, so that the fault
 * can be reported where it is. `quotes` are m4's, which may stand around the whole expression.
 */
export function findExpressionEnd(text: string, open: number, quotes?: Quotes): number {
  const classicEnd = quotes?.openQuote === '`' && quotes.closeQuote === "'" ? findClassicEnd(text, open) : -1;
  if (classicEnd >= 0) return classicEnd;
  /** The templates that are open, as "`", and the braces that are open within them. */
  const nesting: string[] = [];
  for (let at = open, depth = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') {
      at++;
    } else if (nesting.at(-1) === '`') {
      if (char === '`') nesting.pop();
      else if (char === '$' && text[at + 1] === '{') nesting.push(text[++at]);
    } else if (char === '"' || char === "'") {
      const end = endOfString(text, at);
      if (text[end] !== '\n') at = end;
    } else if (char === '`' || (char === '{' && nesting.length > 0)) {
      nesting.push(char);
    } else if (nesting.length > 0) {
      if (char === '}') nesting.pop();
    } else if (char === '(') {
      depth++;
    } else if (char === ')' && --depth === 0) {
      return at;
    }
  }
  return -1;
}

/** An expression with spaces in place of m4's quotes, if they stand around the whole of it, as habit puts them. */
export function withoutQuotes(expression: string, { openQuote, closeQuote }: Quotes): string {
  const start = expression.length - expression.trimStart().length + openQuote.length;
  const end = expression.trimEnd().length - closeQuote.length;
  const isQuoted = start <= end && expression.endsWith(openQuote, start) && expression.startsWith(closeQuote, end);
  // The classic opening quote begins a template if another follows, as in `${A}` == 'a'.
  const isTemplate = openQuote === '`' && expression.includes('`', start);
  return isQuoted && openQuote !== '' && !isTemplate ? ' '.repeat(start) + expression.slice(start, end) : expression;
}
