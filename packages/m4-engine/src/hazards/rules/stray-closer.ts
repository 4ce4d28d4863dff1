// A closing quote that closes nothing is plain text to m4. `~>` is so rare in code that one in the output is a slip.
import { stringAroundCloser } from '../../written/host-literals.ts';
import type { RuleContext } from '../context.ts';
import { replace, type Span } from '../finding.ts';
import { isQuotedAsText } from '../questions/suspects.ts';
import { describeStrayQuote } from '../questions/stray-quotes.ts';
import type { Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

const CLOSER = '~>';
/** Closes the quotes between the two characters, and opens them again. */
const CLOSER_IN_QUOTES = '~~><~>';

export const strayCloser: Rule = {
  code: 'hazard-quote',
  priority: 'closing',

  strayQuote(cx, origin) {
    const { closeQuote } = cx.lexer;
    const finding = closeQuote === "'" ? undefined : describeStrayQuote(cx, origin, closeQuote);
    if (finding !== undefined) cx.report(finding);
  },

  moduleEnd(cx, { files }) {
    if (cx.lexer.closeQuote !== CLOSER || !files.some((file) => hasStrayCloser(cx, file))) return;
    for (const closer of cx.findInOutput(/~>/g)) {
      const file = cx.fileAt(closer.start);
      const offset = file.offsetOf(closer.start);
      const previous = strayClosersIn(cx, file).get(offset);
      if (previous !== undefined && !isQuotedAsText(cx, file, offset)) judge(cx, file, closer, previous);
    }
  },
};

const hasStrayCloser = (cx: RuleContext, file: WatchedFile): boolean => strayClosersIn(cx, file).size > 0;

/** The offset of each closing quote that has no opening one, with the last pair before it. A file with no pair has none. */
const strayClosersIn = (cx: RuleContext, file: WatchedFile): ReadonlyMap<number, { open: number; close: number }> =>
  file.search(strayCloser, (text) => {
    const strays = new Map<number, { open: number; close: number }>();
    if (!text.includes('<~')) return strays;
    const opens = new Map(cx.lexer.quotePairs(text).map(({ open, close }) => [close, open]));
    let last: { open: number; close: number } | undefined;
    for (const { index } of text.matchAll(/<~|(~>)/g)) {
      if (opens.has(index)) last = { open: opens.get(index)!, close: index };
      else if (last !== undefined && text[index] === '~') strays.set(index, last);
    }
    return strays;
  });

function judge(cx: RuleContext, file: WatchedFile, closer: Span, previous: { open: number; close: number }): void {
  const offset = file.offsetOf(closer.start);
  const string = stringAroundCloser(file.text, previous.open + CLOSER.length, previous.close);
  if (string !== undefined && string.end <= offset) {
    const early = file.spanAt(previous.close, CLOSER);
    return cx.report({
      position: early.start,
      problem: `this ${CLOSER} ends the quoted text, though it is in a string, and a later one reaches the output`,
      advice: `to keep it as text, write ${CLOSER_IN_QUOTES}`,
      // In an argument the text is read again, and may be put in quotes again.
      fix: isQuotedAsText(cx, file, previous.close - 1) ? replace(early, CLOSER_IN_QUOTES) : undefined,
    });
  }
  // Ruby and Terraform write versions so, and a string or a comment may hold anything.
  if (/^ ?\d/.test(file.after(offset + CLOSER.length)) || file.literalAt(offset) !== undefined) return;
  const isDoubled = previous.close + CLOSER.length === offset;
  cx.report({
    position: closer.start,
    problem: `this ${CLOSER} closes nothing, and reaches the output`,
    advice: `remove it or add its <~, or to keep it as text write ~<~~>>`,
    fix: isDoubled ? replace(closer, '') : undefined,
  });
}
