// m4 drops the quotes around whatever it takes for quoted text. These questions about each pair that was dropped help to
// tell whether one of the two was the host language's. They were tuned on published code: see test/published.test.ts.
import { EXAMINED_SHIFT } from '../../core/text/budget.ts';
import { CLOSE_PAREN, COMMA, DOLLAR, OPEN_PAREN } from '../../core/text/bytes.ts';
import { cached } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';
import { type DroppedQuote, type WatchedFile } from '../watched-file.ts';
import { isMeantForM4 } from './builtin-uses.ts';

/** Code that stops where a value must follow. */
const WANTS_VALUE = /(?:[(,=:[+?|&{;]|\b(?:return|from|import|case|in|of|typeof|default))\s*$/;
/** The rest of a string in apostrophes, after the first. */
export const REST_OF_STRING = /^(?:\\.|[^'`\\])*'(?![\w$])/;
const REST_OF_CONTRACTION = /^(?:t|s|d|m|re|ll|ve)\b/;
/** How much of the text next to a quote is looked at. */
export const TAIL = 40;
const QUOTE_STEPS = 64;

const doubtful = new WeakMap<WatchedFile, readonly DroppedQuote[]>();

/** The pairs in a file that is no library that need a closer look, in order. Only for when the run has ended. */
export const doubtfulQuotesIn = (cx: RuleContext, file: WatchedFile): readonly DroppedQuote[] =>
  cached(doubtful, file, () => {
    if (file.isLibrary || file.quotes.length === 0) return [];
    const isMeant = isMeantForM4(cx, file);
    const quotes = file.quotes.filter((quote) => !isMeant || !endsArgument(file, quote));
    for (const { open, close } of quotes) cx.spend(QUOTE_STEPS + ((close - open) >> EXAMINED_SHIFT));
    return quotes.sort((a, b) => a.open - b.open);
  });

/** Whether the quotes are around the end of an argument, with none inside. Most are, and need no closer look. */
function endsArgument({ source: { bytes } }: WatchedFile, { open, close, call }: DroppedQuote): boolean {
  const next = bytes[close + 1];
  if (call === undefined || (next !== COMMA && next !== CLOSE_PAREN) || bytes[close - 1] === OPEN_PAREN) return false;
  for (let at = open + 1; at < close; at++) if (bytes[at] === bytes[open] || bytes[at] === DOLLAR) return false;
  return true;
}

export const contentOf = ({ text }: WatchedFile, { open, close, mark }: DroppedQuote): string =>
  text.slice(open + mark.length, close);

/** Whether the apostrophe that ends `content` reads better as the start of a string, or as part of a word like "don't". */
export function endsAtHostApostrophe(file: WatchedFile, content: string, close: number): boolean {
  const tail = content.slice(-TAIL);
  const after = file.after(close + 1);
  if (/\s[A-Za-z]+$/.test(tail) && REST_OF_CONTRACTION.test(after)) return true;
  return (WANTS_VALUE.test(tail) || /\n\s*$/.test(tail)) && REST_OF_STRING.test(after);
}

/** Whether m4 would have expanded something here, or begun a comment, but for the quotes. */
export function protectsMacro(cx: RuleContext, file: WatchedFile, quote: DroppedQuote): boolean {
  const content = contentOf(file, quote);
  const { openComment } = cx.lexer;
  if (openComment !== '' && (content === openComment || content === cx.quote(openComment))) return true;
  // The quotes may cover only part of a name, or be an empty pair that divides two.
  const head = /\w*$/.exec(file.before(quote.open))![0];
  const tail = /^\w*\(?/.exec(file.after(quote.close + quote.mark.length))![0];
  if (content === '' && head !== '' && cx.ownerOf(tail.replace('(', '')) !== undefined) return true;
  const inCode = file.surroundingsAt(quote.open) === 'code';
  for (const [, name, paren] of (head + content + tail).matchAll(/([A-Za-z_]\w*)(\(?)/g)) {
    const owner = cx.ownerOf(name);
    if (owner === 'user') return true;
    // Prose quotes words too, so outside code a builtin counts only if it is all that is quoted.
    const wouldRun = owner === 'bare builtin' || (owner === 'builtin' && paren !== '');
    if (wouldRun && (inCode || name === head + content + tail.replace('(', ''))) return true;
  }
  return false;
}
