// Finds the end of an expression, such as that of `m4_text` or `m4_if`, which is read as it is written. The plugin asks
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

const CLASSIC_QUOTED = /\s*`[^`]*?[^\s`=+?:|&<>(,]\s*'\s*\)/y;

/**
 * The index of the parenthesis that closes the one at `open`, or -1 if the text ends first. Parentheses in strings and
 * in the text of templates do not count. A quote that does not close on its line begins no string, so that the fault
 * can be reported where it is. `quotes` are m4's, which may stand around the whole expression.
 */
export function findExpressionEnd(text: string, open: number, quotes?: Quotes): number {
  if (quotes?.openQuote === '`' && quotes.closeQuote === "'") {
    CLASSIC_QUOTED.lastIndex = open + 1;
    if (CLASSIC_QUOTED.test(text)) return CLASSIC_QUOTED.lastIndex - 1;
  }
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
