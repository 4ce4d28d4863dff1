// `ifdef(!A, …)`, `ifdef(A && B, …)` and `ifdef(FLAGS.debug, …)` ask for a macro of that very name.
import type { Call } from '../../core/macros/calls.ts';
import type { RuleContext } from '../context.ts';
import { replace, rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';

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
  const [, negated, left, operator, right] = /^(?:! *(\w+)|(\w+) *(&&|\|\|) *(\w+))$/.exec(given) ?? [];
  const written = (negated ?? left) === undefined ? undefined : cx.writtenCallAt(call.origin);
  if (written === undefined || written.args[0].content?.text !== given) return;
  if (written.args.length < 2 || written.args.length > 3) return;
  const [yes, no = ''] = written.args.slice(1).map(({ text }) => text);
  const test = (name: string, ifSo: string, ifNot: string): string =>
    `${written.name.text}(${cx.quote(name)}, ${ifSo}${ifNot === '' ? '' : `, ${ifNot}`})`;
  let text = test(negated ?? left, no, yes);
  if (operator === '&&') text = test(left, cx.quote(test(right, yes, no)), no);
  else if (operator === '||') text = test(left, yes, cx.quote(test(right, yes, no)));
  cx.report({
    position: written.args[0].start,
    problem: `\`${written.name.text}' takes one name and no expression, so this is never defined`,
    ...rewrite(written, replace(written, text)),
    call,
  });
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
    advice: rewrite(written, changes).advice,
    call,
  });
}
