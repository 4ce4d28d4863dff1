// `ifelse` compares text, so `true` is not `1`. `eval` gives 1 or 0, and `m4_calc` gives `true` or `false`, except that its
// `&&` and `||` give one of their operands.
import type { Call } from '../../core/macros/calls.ts';
import type { Correction } from '../../diagnostics/messages.ts';
import type { RuleContext } from '../context.ts';
import { insert, replace, rewrite } from '../finding.ts';
import {
  calculatorOf,
  expressionIn,
  isIfelse,
  isTruth,
  LONGEST_COMPARED,
  writtenComparison,
} from '../questions/comparisons.ts';
import { preferIf } from '../questions/conditions.ts';
import type { Rule } from '../rule.ts';
import type { WrittenArgument } from '../written-call.ts';

const isWord = (text: string): boolean => text === 'true' || text === 'false';
const isTrue = (text: string): boolean => text !== 'false' && text !== '0';

export const otherTruth: Rule = {
  code: 'hazard-comparison',
  priority: 'call',
  builtins: isIfelse,

  firstBuiltinCall(cx, call, _builtin, file) {
    if (file.isLibrary) return;
    const pairs: number[] = [];
    for (let first = 1; first + 2 <= call.count; first += 3) {
      if (call.length(first) + call.length(first + 1) > LONGEST_COMPARED) continue;
      const texts = [call.text(first), call.text(first + 1)];
      // A call that finds a match may be trying one spelling after the other.
      if (texts[0] === texts[1]) return;
      if (texts.filter(isWord).length === 1 && texts.some((text) => /^-?[\d.]+$/.test(text))) pairs.push(first);
    }
    for (const first of pairs) judgePair(cx, call, first);
  },
};

function judgePair(cx: RuleContext, call: Call, first: number): void {
  const written = writtenComparison(cx, call);
  if (written === undefined) return;
  const isWrittenOut = (index: number): boolean => {
    const argument = written.args[index - 1];
    return (argument.content ?? argument).text === call.text(index);
  };
  const [computed, constant] = isWrittenOut(first + 1) ? [first, first + 1] : [first + 1, first];
  const [value, wanted] = [call.text(computed), call.text(constant)];
  if (isWrittenOut(computed) || !isWrittenOut(constant) || !isTruth(wanted)) return;
  const argument = written.args[computed - 1];
  const calculator = calculatorOf(argument);
  // Of a plain macro, nothing is known but this value.
  if (calculator === undefined && !(isTruth(value) && isTrue(value) === isTrue(wanted))) return;
  if (written.args.some((other, index) => other.text === argument.text && index !== computed - 1 && index % 3 !== 2))
    return;

  const spelling = isWord(value) ? String(isTrue(wanted)) : String(Number(isTrue(wanted)));
  const change =
    calculator === 'calc' && !isWord(value) ? makeBoolean(argument) : [replace(written.args[constant - 1], spelling)];
  cx.report({
    position: written.args[first - 1].start,
    problem: `\`${written.name.text}' compares text, so this ${value} can never match ${wanted}`,
    ...preferIf(
      cx,
      written.args.length <= 4 && isTrue(wanted) ? expressionIn(argument) : undefined,
      rewrite(written, change),
    ),
    call,
  });
}

/** Has a call of `m4_calc` give `true` or `false`, whatever its operands are. */
function makeBoolean({ start, end, text }: WrittenArgument): Correction[] {
  return [insert(start + text.indexOf('(') + 1, '!!('), insert(end - 1, ')')];
}
