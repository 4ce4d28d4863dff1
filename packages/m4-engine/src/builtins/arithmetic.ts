import { evaluate, FAULTS } from '../arithmetic/index.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import { EXAMINED_SHIFT } from '../core/text/budget.ts';
import { isSpace, ZERO } from '../core/text/bytes.ts';
import * as messages from '../diagnostics/messages.ts';
import { ALL_BUT_UTEK, BSD, builtin, type BuiltinContext, EVERY_DIALECT, expandTo } from './builtin.ts';
import { numericArgument } from './numbers.ts';

const ONE = ZERO + 1;

function add(m: BuiltinContext, call: Call, amount: number): void {
  const value = numericArgument(m, call, 1, m.dialect.operands);
  if (value !== undefined) m.input.prependInteger((value + amount) | 0);
}

const listener = {
  count: 0,
  deprecatedEquals(): void {
    this.count++;
  },
};

function valueOf(m: BuiltinContext, call: Call): number | undefined {
  const start = call.start(1);
  const end = call.end(1);
  if (start === end) return numericArgument(m, call, 1, m.dialect.operands);
  listener.count = 0;
  m.budget.fuel -= (end - start) >> EXAMINED_SHIFT;
  const value = evaluate(call.tape.block.bytes, start, end, m.dialect.grammar, listener);
  for (let left = listener.count; left > 0; left--) m.report(messages.singleEquals());
  if (typeof value === 'number') return value;
  const { text, fails } = FAULTS[value];
  m.report(messages.badExpression(fails ? 'error' : m.dialect.failures, value, text, call.text(1)));
  return undefined;
}

function evaluateCall(m: BuiltinContext, call: Call): void {
  if (call.count > 1) return evaluateInRadix(m, call);
  const value = valueOf(m, call);
  if (value !== undefined) m.input.prependInteger(value);
}

function evaluateInRadix(m: BuiltinContext, call: Call): void {
  const { failures, operands, capitalDigits, widthCountsSign } = m.dialect;
  const noRadix = call.length(2) === 0 || (operands !== 'lenient' && call.bytes(2).every(isSpace));
  const radix = noRadix ? 10 : numericArgument(m, call, 2, operands);
  if (radix === undefined) return;
  if (radix < 1 || radix > 36) return m.report(messages.badRadix(failures, radix, call.text(0)));
  const noWidth = call.count < 3 || (call.length(3) === 0 && operands !== 'lenient');
  const width = noWidth ? 1 : numericArgument(m, call, 3, operands);
  if (width === undefined) return;
  if (width < 0) return m.report(messages.negativeWidth(failures, call.text(0)));
  const value = valueOf(m, call);
  if (value === undefined) return;
  if (radix === 10 && width <= 1) return m.input.prependInteger(value);

  const result = m.scratch();
  const size = Math.abs(value);
  const digits = radix === 1 ? '' : size.toString(radix);
  if (value < 0) result.write('-');
  result.repeat(ZERO, width - (radix === 1 ? size : digits.length) - (value < 0 && widthCountsSign ? 1 : 0));
  if (radix === 1) result.repeat(ONE, size);
  result.write(capitalDigits ? digits.toUpperCase() : digits);
  m.debug.showsEmpty = true;
  expandTo(m, result);
}

export const arithmeticBuiltins: Builtin[] = [
  builtin({
    name: 'incr',
    parameters: { NUMBER: 'number' },
    description: 'NUMBER plus 1.',
    dialects: EVERY_DIALECT,
    run: (m, call) => add(m, call, 1),
  }),
  builtin({
    name: 'decr',
    parameters: { NUMBER: 'number' },
    description: 'NUMBER minus 1.',
    dialects: ALL_BUT_UTEK,
    run: (m, call) => add(m, call, -1),
  }),
  builtin({
    name: 'eval',
    parameters: { EXPRESSION: 'number', 'RADIX?': 'number', 'WIDTH?': 'number' },
    description: 'The value of an expression on integers, which have 32 bits and wrap around.',
    dialects: EVERY_DIALECT,
    run: evaluateCall,
  }),
  builtin({
    name: 'expr',
    parameters: { EXPRESSION: 'number', 'RADIX?': 'number', 'WIDTH?': 'number' },
    description: 'Another name for eval.',
    dialects: BSD,
    run: evaluateCall,
  }),
];
