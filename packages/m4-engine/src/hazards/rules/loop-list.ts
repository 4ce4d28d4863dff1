// Slips in the list of `m4_foreach`, and in the separator of `m4_for`.
import type { Call } from '../../core/macros/calls.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, replace, rewrite, spanAt } from '../finding.ts';
import { hasWord } from '../questions/bodies.ts';
import { bodyOf, isLoop } from '../questions/loops.ts';
import type { Rule } from '../rule.ts';
import type { WrittenCall } from '../written-call.ts';

export const loopList: Rule = {
  code: 'hazard-loop',
  priority: 'call',
  builtins: isLoop,

  firstBuiltinCall(cx, call, builtin) {
    const written = cx.writtenCallAt(call.origin);
    if (written === undefined || written.args.length < bodyOf(builtin)) return;
    const report = (position: number, problem: string, advice: Advice): void =>
      cx.report({
        position,
        problem,
        ...advice,
        call,
        spoils: call.count > builtin.maxArguments ? call.origin : undefined,
      });
    if (builtin.roles[1] === 'list') return judgeList(cx, call, written, report);

    const [separator, next] = written.args.slice(bodyOf(builtin));
    if (written.args.length !== builtin.maxArguments || next?.text !== '' || separator.text !== '') return;
    const comma = { start: separator.start, end: next.end };
    report(
      comma.start,
      'this comma ends an empty SEPARATOR, and is not one itself',
      rewrite(written, replace(comma, cx.quote(','))),
    );
  },
};

function judgeList(
  cx: RuleContext,
  call: Call,
  written: WrittenCall,
  report: (position: number, problem: string, advice: Advice) => void,
): void {
  const [, list, second] = written.args;
  if (list.content !== undefined) {
    const { start, text } = list.content;
    const unquoted = cx.hideQuoted(text).trimEnd();
    if (/^\s*\[/.test(text) || !unquoted.endsWith(',')) return;
    const comma = spanAt(start + unquoted.length - 1, ',');
    return report(comma.start, 'this comma adds an empty item to the list', rewrite(written, replace(comma, '')));
  }
  // In `m4_foreach(X, a, b, BODY)`, `b` is the body and BODY the separator. A longer list is an error of itself.
  const variable = call.text(1);
  const hasTwoItems =
    written.args.length === 4 && call.count === 4 && second.content === undefined && second.text !== '';
  if (hasTwoItems && !hasWord(call.text(3), variable) && hasWord(call.text(4), variable)) {
    const problem = 'this list has no quotes, so its second item is taken for the body';
    return report(list.start, problem, rewrite(written, cx.insertQuotes(list.start, second.end)));
  }
  if (list.dividers.length > 0 || !/^[A-Za-z_]/.test(list.text)) return;
  if (call.count > written.args.length && written.args.slice(2).every(({ content }) => content)) {
    const problem = `the commas that \`${list.text}' expands to end the list, and its next item is taken for the body`;
    report(list.start, problem, rewrite(written, cx.putInQuotes(list)));
  } else if (/^[A-Z][A-Z\d_]+$/.test(list.text) && call.text(2) === list.text && !cx.definitionOf(list.text)) {
    const problem = `\`${list.text}' is not defined, so it is the list's only item`;
    report(list.start, problem, { advice: 'define it, or quote it if that is meant' });
  }
}
