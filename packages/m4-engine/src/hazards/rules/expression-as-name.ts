// `ifdef(!A, …)`, `ifdef(A && B, …)` and `ifdef(FLAGS.debug, …)` ask for a macro of that very name.
import type { Call } from '../../core/macros/calls.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, replace, rewrite } from '../finding.ts';
import { adviseIf, isCondition, preferIf, withStringsQuoted } from '../questions/conditions.ts';
import type { Rule } from '../rule.ts';
import type { WrittenCall } from '../written-call.ts';

const LONGEST_JUDGED = 200;

export const expressionAsName: Rule = {
  code: 'hazard-name',
  priority: 'call',
  builtins: ({ roles }) => roles[0] === 'use' && roles.includes('branch'),

  firstBuiltinCall(cx, call, _builtin, file) {
    if (file.isLibrary || call.length(1) > LONGEST_JUDGED) return;
    const given = call.text(1);
    if (/^\w+(?:\.\w+)+$/.test(given)) judgeMember(cx, call, given);
    else judgeOperator(cx, call, given);
  },
};

function judgeOperator(cx: RuleContext, call: Call, given: string): void {
  const written = /^!|&&|\|\||[=<>]/.test(given) ? cx.writtenCallAt(call.origin) : undefined;
  if (written === undefined || written.args.length < 2 || written.args.length > 3) return;
  const [first] = written.args;
  const { text } = first.content ?? first;
  const nested = first.content?.text === given ? nest(cx, written, given) : undefined;
  const isIfdef = call.definition.builtin!.name === 'ifdef';
  // `m4_iftrue` itself refuses a comparison.
  if (nested === undefined && (!isCondition(cx, text) || (!isIfdef && /[=<>]/.test(given)))) return;
  // To `m4_iftrue`, a name that is not defined is false, and to `m4_if` it is an error.
  const test = (name: string): string =>
    isIfdef ? `defined(${name})` : cx.definitionOf(name) ? name : `(defined(${name}) && ${name})`;
  const condition = /[=<>.]/.test(text) ? withStringsQuoted(cx, text) : text.replace(/\b[A-Za-z_]\w*/g, test);
  const advice = nested
    ? preferIf(cx, condition, nested)
    : { advice: adviseIf(cx, condition) ?? 'test one name at a time' };
  const problem = `\`${written.name.text}' takes one name and no expression, so this is never defined`;
  cx.report({ position: first.start, problem, ...advice, call });
}

/** The same test by calls that take one name each, if it has only one operator. */
function nest(cx: RuleContext, written: WrittenCall, given: string): Advice | undefined {
  const [, negated, left, operator, right] = /^(?:! *(\w+)|(\w+) *(&&|\|\|) *(\w+))$/.exec(given) ?? [];
  if ((negated ?? left) === undefined) return undefined;
  const [yes, no = ''] = written.args.slice(1).map(({ text }) => text);
  const test = (name: string, ifSo: string, ifNot: string): string =>
    `${written.name.text}(${cx.quote(name)}, ${ifSo}${ifNot === '' ? '' : `, ${ifNot}`})`;
  let text = test(negated ?? left, no, yes);
  if (operator === '&&') text = test(left, cx.quote(test(right, yes, no)), no);
  else if (operator === '||') text = test(left, yes, cx.quote(test(right, yes, no)));
  return rewrite(written, replace(written, text));
}

function judgeMember(cx: RuleContext, call: Call, given: string): void {
  const [object, ...keys] = given.split('.');
  if (cx.definitionOf(given) !== undefined || !cx.definitionOf(object)?.text.startsWith('{')) return;
  const written = cx.writtenCallAt(call.origin);
  if (written === undefined) return;
  const member = `m4_get(${[object, ...keys].map((part) => cx.quote(part)).join(', ')})`;
  const changes = [replace(written.name, cx.spell('ifelse')), replace(written.args[0], `${member}, true`)];
  cx.report({
    position: written.args[0].start,
    problem: `\`${written.name.text}' takes a macro's name, and does not look into \`${object}'`,
    // The member may be another value than `true`, so this is shown and not offered as a fix.
    advice: preferIf(cx, given, rewrite(written, changes)).advice,
    call,
  });
}
