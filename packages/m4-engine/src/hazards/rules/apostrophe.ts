// Under the classic syntax any apostrophe ends quoted text, also one that begins a string or stands within one.
import { positionOf } from '../../core/text/origins.ts';
import { USE_CODE } from '../../diagnostics/messages.ts';
import { stringAroundCloser } from '../../written/host-literals.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, replace } from '../finding.ts';
import { LONGEST_QUOTE } from '../questions/builtin-uses.ts';
import {
  contentOf,
  doubtfulQuotesIn,
  endsAtHostApostrophe,
  REST_OF_STRING,
  TAIL,
} from '../questions/dropped-quotes.ts';
import { describeStrayQuote } from '../questions/stray-quotes.ts';
import type { Rule } from '../rule.ts';
import { type DroppedQuote, END_QUOTE, type WatchedFile } from '../watched-file.ts';

const OTHER_QUOTES = `choose other quotes with changequote, or ${USE_CODE}`;

export const apostrophe: Rule = {
  code: 'hazard-apostrophe',
  priority: 'closing',

  strayQuote(cx, origin) {
    const finding = cx.lexer.closeQuote === "'" ? describeStrayQuote(cx, origin, 'apostrophe') : undefined;
    if (finding === undefined) return;
    const file = cx.fileAt(finding.position);
    cx.report(origin < 0 ? finding : { ...finding, ...advise(file, file.offsetOf(origin), Infinity) });
  },

  fileEnd(cx, file) {
    for (const quote of doubtfulQuotesIn(cx, file)) {
      const meantEnd = quote.mark === '`' && isCutShort(file, quote) ? findLeftOver(cx, file, quote) : undefined;
      if (meantEnd === undefined) continue;
      const exposed = { start: file.range.start + quote.close, end: file.range.start + meantEnd };
      cx.report({
        position: exposed.start,
        problem: "this apostrophe ends m4's quoted text early, and is dropped",
        ...advise(file, quote.close, meantEnd),
        hides: exposed,
        garbles: exposed,
        spoils: positionOf(quote.call!),
      });
    }
  },
};

/** If simple strings are all that have apostrophes from an offset up to `end`, they can have double quotes. */
function advise(file: WatchedFile, offset: number, end: number): Advice {
  const simple = /'([^'"`\\\n]*)'(?![\w$])/g;
  const [first] = file.after(offset).matchAll(simple);
  const isInWord = /\w$/.test(file.before(offset));
  if (first?.index !== 0 || isInWord || stringAroundCloser(file.text, 0, offset)?.kind === '"')
    return { advice: OTHER_QUOTES };
  const span = file.spanAt(offset, end === Infinity ? first[0] : file.text.slice(offset, end));
  const text = span.text.replace(simple, '"$1"');
  const advice = `write "${first[1]}" here, ${OTHER_QUOTES}`;
  // The fix ends with the last string that it changes.
  const length = span.text.lastIndexOf("'") + 1;
  const isSure = !/['`]/.test(text);
  return {
    advice,
    fix: isSure ? replace(file.spanAt(offset, span.text.slice(0, length)), text.slice(0, length)) : undefined,
  };
}

/** Whether the apostrophe that ends a macro's quoted argument seems to belong to the text in it. */
function isCutShort(file: WatchedFile, quote: DroppedQuote): boolean {
  const { text } = file;
  const { open, close } = quote;
  if (quote.call === undefined || file.eventAt(close + 1) === END_QUOTE) return false;
  // Only quotes that begin an argument can have been meant to reach its end.
  if (!/[(,]\s*$/.test(text.slice(Math.max(open - TAIL, 0), open))) return false;
  const content = contentOf(file, quote);
  const after = file.after(close + 1);
  if (/^'[^'`]+'[`)]/.test(after)) return false;
  if (/^\s*[,)]/.test(after)) {
    // As in `join(', ')`: the apostrophe opens a string if the argument would otherwise end inside a parenthesis.
    return /\w\($/.test(content.slice(-2)) && /^[^'`]{1,3}'\)/.test(after);
  }
  // As in `"'"`. A string that has a backtick after the apostrophe has been left on purpose, to expand something.
  const string = content.includes('"') ? stringAroundCloser(text, open + 1, close) : undefined;
  if (string?.kind === '"' && !text.slice(close, string.end).includes('`')) return true;
  return content === '' ? REST_OF_STRING.test(after) : endsAtHostApostrophe(file, content, close);
}

/** The offset of the quote that was meant to end the argument, and is left over. */
function findLeftOver(cx: RuleContext, { text }: WatchedFile, { close }: DroppedQuote): number | undefined {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(close + 1, close + LONGEST_QUOTE).matchAll(/[`']/g)) {
    const at = close + 1 + index;
    cx.spend(1);
    if (mark === '`') depth++;
    else if (depth > 0) depth--;
    else if (/^\s*[,)]/.test(text.slice(at + 1, at + TAIL)) && !closesString(text, close, at)) return at;
  }
  return undefined;
}

/** Whether the apostrophe at `at` ends a string, by the count of those from `first` on, and a later one could end the quote. */
function closesString(text: string, first: number, at: number): boolean {
  const between = text.slice(first, at);
  const isEven = !/["`]/.test(between) && !/\w/.test(text[first - 1]) && between.split("'").length % 2 === 0;
  return isEven && /^[^`]*?'\s*[,)]/.test(text.slice(at + 1, at + LONGEST_QUOTE));
}
