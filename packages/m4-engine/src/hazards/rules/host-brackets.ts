// Quotes other than the classic ones may be the host language's too: `list[0]` after `changequote([, ])`, or a `<~` that
// stands in a string by chance.
import type { RuleContext } from '../context.ts';
import { type Advice, insert, rewrite } from '../finding.ts';
import { isMeantForM4 } from '../questions/builtin-uses.ts';
import { contentOf, doubtfulQuotesIn, protectsMacro } from '../questions/dropped-quotes.ts';
import type { Rule } from '../rule.ts';
import type { DroppedQuote, WatchedFile } from '../watched-file.ts';

export const hostBrackets: Rule = {
  code: 'hazard-quote',
  priority: 'opening',

  fileEnd(cx, file) {
    for (const quote of doubtfulQuotesIn(cx, file)) {
      if (quote.mark === '`' || quote.call !== undefined) continue;
      const isBracket = isHostBracket(cx, file, quote);
      if (!isBracket && (isMeantForM4(cx, file) || !isAccident(file, quote))) continue;
      const { advice, fix } = isBracket ? doubleBrackets(file, quote) : breakUp(cx, file, quote);
      cx.report({
        position: file.range.start + quote.open,
        problem: `m4 took this ${quote.mark} for a quote, and dropped it along with the closing one`,
        advice: `${advice}, or choose other quotes with changequote or the option syntax`,
        fix,
      });
    }
  },
};

/** m4 drops only the outer pair of `list[[0]]`. */
function doubleBrackets(file: WatchedFile, { open, close, mark }: DroppedQuote): Advice {
  const end = close + mark.length;
  const span = file.spanAt(open, file.text.slice(open, end));
  return rewrite(span, insert(span.start, mark), insert(span.end, file.text.slice(close, end)));
}

/** An empty pair of quotes within `<~` makes text of it. */
function breakUp(cx: RuleContext, file: WatchedFile, { open, mark }: DroppedQuote): Advice {
  if (!/^[ -~]{2,}$/.test(mark) || mark !== cx.lexer.openQuote)
    return { advice: 'put one more pair of quotes around the two' };
  const span = file.spanAt(open, mark);
  return rewrite(span, insert(span.start + 1, cx.quote('')));
}

/** After `changequote([, ])` and the like: whether the brackets are an index, an array or a block of the host's. */
function isHostBracket(cx: RuleContext, file: WatchedFile, quote: DroppedQuote): boolean {
  const { open, close, mark } = quote;
  const content = contentOf(file, quote);
  if (!/^(?:\[+|\{)$/.test(mark) || /^[[{]|\$[\d@*#]/.test(content)) return false;
  const before = file.before(open);
  const after = file.after(close + mark.length);
  if (before.endsWith(mark) || /^[\w(]/.test(after) || file.surroundingsAt(open) !== 'code') return false;
  const word = /\w*$/.exec(before)![0];
  // An index follows a name that is no macro, and an array follows an operator or a keyword.
  if (word !== '') return cx.ownerOf(word) === undefined && !/^\d/.test(word) && /^[\w\s+*.'"-]*$/.test(content);
  if (content === '') return /(?:[=:(,]|\breturn)\s*$/.test(before);
  return /(?:[=:(,)\]]|\b(?:return|const|let|var|of))\s*$/.test(before) && !protectsMacro(cx, file, quote);
}

/** Whether the opening quote stands in a string, a pattern or a comment, and the closing one beyond it. */
function isAccident(file: WatchedFile, { open, close }: DroppedQuote): boolean {
  const literal = file.literalAt(open);
  return literal !== undefined && close >= literal.end;
}
