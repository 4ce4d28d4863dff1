// What the rules for `ifelse` share.
import type { Builtin } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import type { RuleContext } from '../context.ts';
import type { WrittenArgument, WrittenCall } from '../written-call.ts';

export const LONGEST_COMPARED = 200;

export const isIfelse = ({ name }: Builtin): boolean => name === 'ifelse';

/** `eval` spells a truth value as 1 or 0, and `m4_calc` and a boolean define as a word. */
export const isTruth = (text: string): boolean => /^(?:true|false|[01])$/.test(text);

/** The call as it is written, if each argument that m4 has found is one of those, and the first two have no `$1`. */
export function writtenComparison(cx: RuleContext, call: Call): WrittenCall | undefined {
  const written = cx.writtenCallAt(call.origin);
  if (written?.args.length !== call.count) return undefined;
  return /\$[\d@*#]/.test(written.args[0].text + written.args[1].text) ? undefined : written;
}

/** What such a call works out, if `m4_if` would make the same of it: it has only names, numbers and comparisons. */
export const expressionIn = (argument: WrittenArgument): string | undefined =>
  calculatorOf(argument) && /^\w+\(((?:[\w\s<>=!&|+*-]|(?<!\w)\(|\))*)\)$/.exec(argument.text)?.[1];

/** Which builtin an argument is a call of, if that works out a condition. */
export const calculatorOf = ({ text }: WrittenArgument): string | undefined =>
  /^(?:m4_)?(eval|calc)\(.*(?:[<>=!]|&&|\|\|).*\)$/s.exec(text.replaceAll(/<~|~>/g, ''))?.[1];
