// In `m4_ifdef(<~A~>, <~a();~> <~b();~>)` the two quoted texts are one argument, so both branches are taken or neither.
import { isRescanned } from '../../core/macros/builtin.ts';
import { memoize } from '../../memoize.ts';
import { type Lexer, patternOf } from '../../written/lexer.ts';
import type { RuleContext } from '../context.ts';
import { insert, rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';
import type { WrittenArgument } from '../written-call.ts';

export const forgottenComma: Rule = {
  code: 'hazard-argument',
  priority: 'arguments',
  builtins: ({ roles }) => roles.includes('branch') || roles.includes('round'),

  firstBuiltinCall(cx, call, builtin, file) {
    const written = file.has(neighboursUnder(cx.lexer)) ? cx.writtenCallAt(call.origin) : undefined;
    if (written === undefined) return;
    const { length } = written.args;
    const gaps = written.args.flatMap((argument, index) => {
      const role = builtin.roleAt(index + 1, length);
      const matters = isRescanned(role) || role === 'use' || role === 'text' || length < builtin.minArguments;
      return matters ? gapsIn(cx, argument) : [];
    });
    // `ifelse` takes its arguments in threes, with one more at the end.
    const count = length + gaps.length;
    if (gaps.length === 0 || count > builtin.maxArguments || (builtin.name === 'ifelse' && count % 3 === 2)) return;
    cx.report({
      position: gaps[0],
      problem: `with no comma here, the quoted texts on both sides are one argument of \`${written.name.text}'`,
      ...rewrite(
        written,
        gaps.map((gap) => insert(gap, ',')),
      ),
      call,
      spoils: call.origin,
    });
  },
};

/** Most files have no quote that follows another, which spares reading their calls. */
const neighboursUnder = memoize(
  ({ closeQuote, openQuote }: Lexer) => new RegExp(String.raw`${patternOf(closeQuote)}\s+${patternOf(openQuote)}`),
);

/** Where each quoted string but the last ends, in an argument that is only such strings with white space between. */
function gapsIn({ lexer }: RuleContext, { start, text }: WrittenArgument): number[] {
  const gaps: number[] = [];
  for (let at = 0; text.startsWith(lexer.openQuote, at);) {
    const end = lexer.endOfQuoted(text, at) ?? 0;
    if (end === text.length) return gaps;
    at = end + text.slice(end).search(/\S/);
    if (end === 0 || at === end) break;
    gaps.push(start + end);
  }
  return [];
}
