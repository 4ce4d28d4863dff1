// `eval`, `incr` and `decr` work in 32 bits, and wrap round in silence. This works the expression out again without a
// limit, and warns if that gives something else. A bit operator is taken to mean 32 bits, as it does in JavaScript.
import { evaluateExactly, toPostfix } from '../../arithmetic/index.ts';
import type { Call } from '../../core/macros/calls.ts';
import { ASTERISK, fromBinary, isDigit, isLetter, ZERO } from '../../core/text/bytes.ts';
import { positionOf } from '../../core/text/origins.ts';
import { calculate, ExpressionError } from '../../expression/index.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, replace, rewrite, shorten } from '../finding.ts';
import type { Rule } from '../rule.ts';

const EXPRESSION_BYTE_STEPS = 16;
const LARGEST = 0x7fff_ffff;
const LESS_THAN = 0x3c;
const CARET = 0x5e;
const LONGEST_EXPRESSION = 2000;
const BIT_OPERATOR = /^(?:[&|^~]|<<|>>)$/;
/** What each builtin adds to its argument. */
const STEPS = new Map([
  ['eval', ''],
  ['expr', ''],
  ['incr', ' + 1'],
  ['decr', ' - 1'],
]);

export const overflow: Rule = {
  code: 'hazard-overflow',
  priority: 'call',
  builtins: ({ name }) => STEPS.has(name),

  builtinCall(cx, call, { name }) {
    if (call.count === 0 || !mayOverflow(call) || call.length(1) > LONGEST_EXPRESSION) return;
    const position = positionOf(call.origin);
    const step = STEPS.get(name)!;
    if (cx.hasReported(position) || (step !== '' && !/^-?[1-9]\d*$/.test(call.text(1)))) return;
    const expression = call.text(1) + step;
    cx.spend(EXPRESSION_BYTE_STEPS * expression.length);
    const parsed = toPostfix(fromBinary(expression), cx.m.dialect.grammar);
    if (parsed === undefined) return;

    const { value, postfix } = parsed;
    const exact = evaluateExactly(postfix, false);
    if (exact === BigInt(value) || (exact === undefined && postfix.some((one) => BIT_OPERATOR.test(one)))) return;
    if (evaluateExactly(postfix, true) === BigInt(value)) return;
    const instead = exact === undefined ? '' : `, not ${shorten(String(exact))}`;
    cx.report({
      position,
      problem: `\`${call.site.macro}' works in 32 bits, so ${shorten(expression)} gives ${value}${instead}`,
      ...advise(cx, call, expression, step, exact?.toString()),
      call,
    });
  },
};

function advise(cx: RuleContext, call: Call, expression: string, step: string, exact: string | undefined): Advice {
  // JavaScript neither rounds a quotient nor reads a leading zero as octal, which may show with other numbers.
  const suitsScript = !/[/^&|~]|<<|>>|\b0\w/.test(expression) && calculated(expression) === exact;
  const written = call.count === 1 ? cx.writtenCallAt(call.origin) : undefined;
  const text = written?.args[0].text ?? '';
  const hasCalc = cx.definitionOf('m4_calc') !== undefined;
  const better = suitsScript && hasCalc ? `m4_calc(${text}${step})` : /[$A-Z_a-z]/.test(text) ? undefined : exact;
  const { parent } = call;
  if (
    parent?.definition.builtin?.roleAt(parent.count + 1, Infinity) === 'number' &&
    !parent.definition.builtin.isStandard
  )
    return {
      advice: `work the whole of \`${parent.site.macro}' out ${hasCalc ? 'with m4_calc' : 'in the host language'}`,
    };
  if (written !== undefined && better !== undefined) return rewrite(written, replace(written, better));
  if (!suitsScript)
    return { advice: "work it out in the host language, or in a function define, with BigInt's integers" };
  return { advice: `write (${shorten(expression)}) and leave it to the host language, or use m4_calc` };
}

/** What `m4_calc` gives for an expression, if anything. */
function calculated(expression: string): string {
  try {
    return String(calculate(expression));
  } catch (error) {
    if (error instanceof ExpressionError) return '';
    throw error;
  }
}

/**
 * A quick bound, which spares most expressions the second calculation. With only sums nothing exceeds the sum of all the
 * numbers, and with products too, nothing exceeds the product of each number plus one.
 */
function mayOverflow(call: Call): boolean {
  const { bytes } = call.tape.block;
  let sum = 1;
  let product = 1;
  let number = 0;
  let multiplies = false;
  for (let at = call.start(1), end = call.end(1); at < end; at++) {
    const byte = bytes[at];
    if (isDigit(byte)) {
      number = number * 10 + byte - ZERO;
      continue;
    }
    const isDoubled = at + 1 < end && bytes[at + 1] === byte;
    if (isLetter(byte) || byte === CARET || (isDoubled && (byte === ASTERISK || byte === LESS_THAN))) return true;
    multiplies ||= byte === ASTERISK;
    sum += number;
    product *= number + 1;
    number = 0;
  }
  return (multiplies ? product * (number + 1) : sum + number) > LARGEST;
}
