// `ifelse` compares two texts. It takes no condition, and does not expand what is quoted.
import type { Correction } from '../../diagnostics/messages.ts';
import { type Advice, insert, replace, rewrite } from '../finding.ts';
import {
  calculatorOf,
  expressionIn,
  isIfelse,
  isTruth,
  LONGEST_COMPARED,
  writtenComparison,
} from '../questions/comparisons.ts';
import { adviseIf, isCondition, preferIf, withStringsQuoted } from '../questions/conditions.ts';
import type { Rule } from '../rule.ts';

export const conditionInIfelse: Rule = {
  code: 'hazard-comparison',
  priority: 'call',
  builtins: isIfelse,

  firstBuiltinCall(cx, call, _builtin, file) {
    if (file.isLibrary || call.count < 3 || call.length(1) + call.length(2) > LONGEST_COMPARED) return;
    const [left, right] = [call.text(1), call.text(2)];
    const isQuotedMacro = cx.definitionOf(left) !== undefined && /^\w+$/.test(right);
    const hasOperator = /[=!<>]|&&|\|\|/.test(left);
    const mayBeCondition = call.count === 3 ? isTruth(left) || hasOperator : hasOperator && isTruth(right);
    const written = left !== right && (isQuotedMacro || mayBeCondition) ? writtenComparison(cx, call) : undefined;
    if (written === undefined) return;
    const [first, second] = written.args;
    const ifelse = written.name.text;
    const report = (problem: string, advice: Advice): void =>
      cx.report({ position: first.start, problem, ...advice, call });

    if (isQuotedMacro) {
      if (first.content?.text !== left || (second.content ?? second).text !== right) return;
      return report(
        `this macro is quoted, so \`${ifelse}' compares its name and not its value`,
        rewrite(written, replace(first, left)),
      );
    }
    const problem = `\`${ifelse}' takes no condition, but compares its first two arguments as text`;
    const { text } = first.content ?? first;
    const isPlain = isCondition(cx, text) || cx.ownerOf(text) === 'user';
    const condition = isPlain ? withStringsQuoted(cx, text) : expressionIn(first);
    const offer = (change: Correction): void => report(problem, preferIf(cx, condition, rewrite(written, change)));
    const sides = call.count === 3 ? /^(\w+) *===? *["']?(\w+)["']?$/.exec(first.text) : null;
    if (sides !== null) return offer(replace(first, `${sides[1]}, ${cx.quote(sides[2])}`));
    if (hasOperator) {
      // With three arguments, a second one that has an operator too may be a text to compare with.
      const advice = isCondition(cx, text) && !isCondition(cx, right) ? adviseIf(cx, condition) : undefined;
      return advice === undefined ? undefined : report(problem, { advice });
    }
    // Is the second argument the text to give, and not one that the first could ever be?
    const isBranch = calculatorOf(first)
      ? isTruth(left) && right !== '' && !isTruth(right) && !/^-?[\d.]+$/.test(right)
      : /^(?:true|false)$/.test(left) && /\w/.test(right) && /[^\w\s.-]/.test(right) && first.text !== left;
    if (isBranch) offer(insert(first.end, /\d/.test(left) ? ', 1' : ', true'));
  },
};
