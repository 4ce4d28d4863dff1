// When the input ends within a quote, the error points at the opening one, though the closing one is often there to be
// seen. This rule says what took it.
import { MARGIN } from '../../core/text/fixed-buffers.ts';
import { positionOf } from '../../core/text/origins.ts';
import { insert, replace, spanAt } from '../finding.ts';
import type { Rule } from '../rule.ts';

/** How far from the opener its closer is looked for. */
const REACH = 8000;

export const unclosedQuote: Rule = {
  code: 'hazard-unclosed',
  priority: 'opening',

  // The quoted text, which runs to the end of the input, lies at the end of the arguments' tape.
  unclosedQuote(cx) {
    const { lexer } = cx;
    const { openQuote, closeQuote, openComment } = lexer;
    if (openQuote === closeQuote || closeQuote === '') return;
    const { tape, top, argumentStart } = cx.m.calls;
    const start = top === undefined ? MARGIN : argumentStart;
    const text = tape.text(start, Math.min(tape.length, start + REACH));
    const originAt = (index: number): number => tape.runs!.originAt(start + index);

    // Within quotes there are no comments, so an opening quote in one counts, and takes the closer for itself.
    const pairs = lexer.quotePairs(text);
    // A backtick outside any call, or with others that nothing closes, is more likely the host's.
    const lacksOne = (top !== undefined || openQuote !== '`') && pairs.every(({ close }) => close !== undefined);
    for (const { open, close } of lacksOne ? pairs : []) {
      if (!text.slice(open, close).includes('\n')) continue;
      const before = text.slice(text.lastIndexOf('\n', open) + 1, open);
      if (![openComment, cx.spell('dnl'), '//'].some((mark) => mark !== '' && before.includes(mark))) continue;
      const origin = originAt(open);
      return cx.report({
        position: positionOf(origin),
        problem: `this ${openQuote} counts even in a comment, and takes the ${closeQuote} that was to close the quote around it`,
        advice: `remove it, or write ${openQuote}${closeQuote}`,
        fix: origin > 0 ? insert(origin + openQuote.length, closeQuote) : undefined,
      });
    }

    for (const { 0: name, index } of text.matchAll(/[A-Za-z_]\w*/g)) {
      const body = cx.definitionOf(name)?.text ?? '';
      if (/\w/.test(body) || !cx.hideQuoted(body).includes(closeQuote)) continue;
      const origin = originAt(index);
      return cx.report({
        position: positionOf(origin),
        problem: `\`${name}' is not expanded within quotes, so the ${closeQuote} in it closes nothing`,
        advice: `write ${closeQuote} itself`,
        fix: origin > 0 ? replace(spanAt(origin, name), closeQuote) : undefined,
      });
    }
  },
};
