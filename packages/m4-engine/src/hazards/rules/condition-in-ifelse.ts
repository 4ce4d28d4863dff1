// `ifelse` compares two texts. It takes no condition, and does not expand what is quoted.
import type { Correction } from '../../diagnostics/messages.ts';
import { insert, replace, rewrite } from '../finding.ts';
import { calculatorOf, isIfelse, isTruth, LONGEST_COMPARED, writtenComparison } from '../questions/comparisons.ts';
import type { Rule } from '../rule.ts';

export const conditionInIfelse: Rule = {
  code: 'hazard-comparison',
  priority: 'call',
  builtins: isIfelse,

  firstBuiltinCall(cx, call, _builtin, file) {
    if (file.isLibrary || call.count < 3 || call.length(1) + call.length(2) > LONGEST_COMPARED) return;
    const [left, right] = [call.text(1), call.text(2)];
    const isQuotedMacro = cx.definitionOf(left) !== undefined && /^\w+$/.test(right);
    const mayBeCondition = call.count === 3 && (isTruth(left) || /[=!]=/.test(left));
    const written = left !== right && (isQuotedMacro || mayBeCondition) ? writtenComparison(cx, call) : undefined;
    if (written === undefined) return;
    const [first, second] = written.args;
    const ifelse = written.name.text;
    const report = (problem: string, change: Correction): void =>
      cx.report({ position: first.start, problem, ...rewrite(written, change), call });

    if (isQuotedMacro) {
      if (first.content?.text !== left || (second.content ?? second).text !== right) return;
      return report(`this macro is quoted, so \`${ifelse}' compares its name and not its value`, replace(first, left));
    }
    const problem = `\`${ifelse}' takes no condition, but compares its first two arguments as text`;
    const sides = /^(\w+) *===? *["']?(\w+)["']?$/.exec(first.text);
    if (sides !== null) return report(problem, replace(first, `${sides[1]}, ${cx.quote(sides[2])}`));
    // Is the second argument the text to give, and not one that the first could ever be?
    const isBranch = calculatorOf(first)
      ? isTruth(left) && right !== '' && !isTruth(right) && !/^-?[\d.]+$/.test(right)
      : /^(?:true|false)$/.test(left) && /\w/.test(right) && /[^\w\s.-]/.test(right) && first.text !== left;
    if (isBranch) report(problem, insert(first.end, /\d/.test(left) ? ', 1' : ', true'));
  },
};
