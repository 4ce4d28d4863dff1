// The classic quotes are a backtick and an apostrophe, so a template literal and the next string make one quoted text
// between them.
import { DOLLAR } from '../../core/text/bytes.ts';
import { BACKTICK_ADVICE } from '../../diagnostics/messages.ts';
import { closesMore, findDividers } from '../../written/parentheses.ts';
import type { RuleContext } from '../context.ts';
import { isMeantForM4 } from '../questions/builtin-uses.ts';
import {
  contentOf,
  doubtfulQuotesIn,
  endsAtHostApostrophe,
  protectsMacro,
  REST_OF_STRING,
  TAIL,
} from '../questions/dropped-quotes.ts';
import type { Rule } from '../rule.ts';
import { type DroppedQuote, END_QUOTE, type WatchedFile } from '../watched-file.ts';

const OPEN_BRACE = 0x7b;

export const backtick: Rule = {
  code: 'hazard-backtick',
  priority: 'opening',

  fileEnd(cx, file) {
    for (const quote of file.isLibrary ? file.quotes : []) {
      if (hasSubstitution(file.source.bytes, quote) && isTemplate(file, quote)) report(cx, file, quote.open, quote);
    }
    let previous: DroppedQuote | undefined;
    for (const quote of doubtfulQuotesIn(cx, file)) {
      const isHosts =
        quote.mark === '`' &&
        (isHostBacktick(file, quote) || !(isMeantForM4(cx, file) || protectsMacro(cx, file, quote)));
      if (isHosts)
        report(cx, file, (previous && closesPair(file, previous, quote.open) ? previous : quote).open, quote);
      previous = quote;
    }
  },
};

function report(cx: RuleContext, file: WatchedFile, offset: number, quote: DroppedQuote): void {
  const { start: base } = file.range;
  // The apostrophe was to begin a string, whose text m4 now reads as its own.
  const exposed = quote.call === undefined ? '' : (REST_OF_STRING.exec(file.after(quote.close + 1))?.[0] ?? '');
  const range = { start: base + offset, end: base + quote.close + 1 + exposed.length };
  cx.report({
    position: range.start,
    problem: 'm4 took this backtick for a quote, and dropped it along with a later apostrophe',
    advice: BACKTICK_ADVICE,
    hides: { start: base + quote.close, end: range.end },
    garbles: range,
    spoils: quote.call,
    takesCloser: quote.call !== undefined && closesMore(contentOf(file, quote)),
  });
}

/** Whether quoted text holds `${`. It saves making a string of a library in which there is nothing to find. */
function hasSubstitution(bytes: Uint8Array, { open, close }: DroppedQuote): boolean {
  for (let at = open; at < close; at++) if (bytes[at] === DOLLAR && bytes[at + 1] === OPEN_BRACE) return true;
  return false;
}

/** Whether a backtick stands as the second of a pair does: against the text before it, or before a statement's end. */
function looksClosing({ text }: WatchedFile, at: number): boolean {
  const next = text[at + 1] ?? '\n';
  // Alone on its line, after the last line of a template.
  if (/[^\s(,]\s*\n[ \t]*$/.test(text.slice(Math.max(at - TAIL, 0), at)) && /[\r\n]/.test(next)) return true;
  // After a space, an opening quote is as likely, unless the statement ends there.
  if (/[\s(,]/.test(text[at - 1])) return /^(?:;|\)[;,.]?|,|\.\w+\(.*)\r?\n/.test(text.slice(at + 1, at + TAIL));
  return /[\s;,.:)\]}+]/.test(next);
}

/** A template literal with a substitution, which no m4 text resembles. */
function isTemplate(file: WatchedFile, { open, mark }: DroppedQuote): boolean {
  if (mark !== '`') return false;
  const end = file.text.indexOf('`', open + 1);
  const inside = file.text.slice(open + 1, end);
  if (end < 0 || !inside.includes('${') || !looksClosing(file, end)) return false;
  // An apostrophe that ends an argument, outside any `${…}`, shows the text to be m4's after all.
  return /\$\{[^}]*\}/.test(inside) && !/^[^']*'\s*[,)]/.test(inside.replace(/\$\{[^}]*\}/g, ''));
}

/** The quotes inside a quoted string, as pairs of offsets. */
function innerQuotes({ text }: WatchedFile, { open, close }: DroppedQuote): [number, number][] {
  const pairs: [number, number][] = [];
  const opens: number[] = [];
  for (let at = open + 1; at < close; at++) {
    if (text[at] === '`') opens.push(at);
    else if (text[at] === "'" && opens.length > 0) pairs.push([opens.pop()!, at]);
  }
  return pairs;
}

/** Whether a quoted string that began inside a host's string or comment ran past the end of it. */
function leavesItsLiteral(file: WatchedFile, quote: DroppedQuote, content: string): boolean {
  const surroundings = file.surroundingsAt(quote.open);
  if (surroundings === 'code') return false;
  if (surroundings === '/*') return content.includes('*/');
  if (content.includes('\n') || (surroundings === '/' && content.includes('/'))) return true;
  if (surroundings === '/')
    return !/\w/.test(content) && !/\w`'|`'\w/.test(file.text.slice(quote.open - 1, quote.close + 2));
  if (surroundings === '"') return content.replace(/\\./g, '').split('"').length % 2 === 0;
  if (surroundings === '//') return false;
  // The string's own closing apostrophe is gone if what is left of the line has none to spare.
  const rest = file.after(quote.close + 1);
  if (content === '' && file.text[quote.open - 1] === "'" && !/^\w/.test(rest)) return true;
  return rest.length < 2 * TAIL && rest.replace(/\\.|`[^`']*'|"[^"]*"/g, '').split("'").length % 2 === 1;
}

/** As in ``F(`a`); g('b')``: whether the quote takes in the end of its call, and goes on to the start of a string. */
function runsPastCall(file: WatchedFile, { open }: DroppedQuote, content: string): boolean {
  const head = content.split("'", 1)[0];
  const endsCall = findDividers(head).some((at) => head[at] === ')' && /[;\r\n]/.test(head.charAt(at + 1)));
  return endsCall && endsAtHostApostrophe(file, head, open + 1 + head.length);
}

/** Whether a backtick that m4 took for a quote is the host's, going by the text around it alone. */
function isHostBacktick(file: WatchedFile, quote: DroppedQuote): boolean {
  const { text } = file;
  const { open, close } = quote;
  const inCall = quote.call !== undefined;
  const content = contentOf(file, quote);
  if (isTemplate(file, quote)) return true;
  const inner = content.indexOf('`');
  // Doubled quotes are how a macro's body keeps text from being expanded.
  const doubled = text[open - 1] === '`' && text[close + 1] === "'";
  if (inCall && runsPastCall(file, quote, content)) return true;
  // In an argument, quotes are expected. They are suspect only if an inner backtick looks like the end of a template.
  if (inCall || doubled) {
    if (inner < 0 || !looksClosing(file, open + 1 + inner)) return false;
    if (/(?:\$.|['`)]|[A-Z\d_]{2})$|^$/.test(content.slice(0, inner))) return false;
    const [start, end] = innerQuotes(file, quote).find(([at]) => at === open + 1 + inner) ?? [open, close];
    return endsAtHostApostrophe(file, text.slice(start + 1, end), end);
  }
  if (leavesItsLiteral(file, quote, content)) return true;
  // Outside any call, an inner pair is the end of the template and the start of a string, or the `'s` after a code span.
  if (inner >= 0) {
    return innerQuotes(file, quote).some(([start, end]) =>
      end === start + 1 ? /^s\b/.test(file.after(end + 1)) : looksClosing(file, start),
    );
  }
  // A comma or parenthesis is quoted to hide it from m4.
  if (/^\s*[(,)]?\s*$/.test(content) && !/['`]\s*$/.test(file.before(open))) return false;
  // An apostrophe that ends an outer quote cannot also end a string.
  if (file.eventAt(text.indexOf("'", close + 1)) === END_QUOTE) return false;
  // The end of a template that holds a string, as in `` `'a'` ``, seems to lie in a string itself.
  return (file.surroundingsAt(open) === 'code' || text[open - 1] === "'") && endsAtHostApostrophe(file, content, close);
}

/** For a pair such as `` `it's` ``, which m4 reads as two quotes: whether the one at `second` ends what `first` began. */
function closesPair(file: WatchedFile, first: DroppedQuote, second: number): boolean {
  if (first.call !== undefined || file.text.indexOf('`', first.open + 1) !== second) return false;
  return looksClosing(file, second) && !file.text.slice(first.open, second).includes('\n');
}
