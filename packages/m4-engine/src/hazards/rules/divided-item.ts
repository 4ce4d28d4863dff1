// A loop's list is read as arguments are, so m4 divides the item `"a, b"` in two.
import { findDividers } from '../../written/parentheses.ts';
import { rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const dividedItem: Rule = {
  code: 'hazard-argument',
  priority: 'arguments',
  builtins: ({ roles }) => roles[1] === 'list',

  firstBuiltinCall(cx, call) {
    const written = cx.m.settings.wholeArguments ? undefined : cx.writtenCallAt(call.origin);
    const list = written?.args[1]?.content;
    if (list === undefined || /^\s*\[/.test(list.text)) return;
    const reader = cx.readerOf(list.text);
    const items: { start: number; end: number; divider: number }[] = [];
    let parens = 0;
    for (const [char, at, end] of reader.punctuation()) {
      if (char === '(' || char === ')') parens += char === '(' ? 1 : -1;
      const divider = end > at && parens === 0 ? findDividers(reader.text.slice(at, end)).at(0) : undefined;
      if (divider !== undefined) items.push({ start: list.start + at, end: list.start + end, divider });
    }
    if (items.length === 0) return;
    cx.report({
      position: items[0].start + items[0].divider,
      problem: 'm4 divides the list here, within a string or brackets',
      ...rewrite(
        written!,
        items.flatMap(({ start, end }) => cx.insertQuotes(start, end)),
      ),
      call,
    });
  },
};
