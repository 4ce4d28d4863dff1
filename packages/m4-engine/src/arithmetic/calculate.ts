// JavaScript's arithmetic, comparison and logic, on numbers and booleans. Nothing here runs code.
//
// Operators wait on an explicit stack until one that binds less tightly arrives, so nesting is bounded by memory alone.
// No operation can fail or have an effect, so the operands that `&&`, `||` and `?:` skip are simply worked out too.

type Value = number | boolean;

/** Says what is wrong with an expression. */
export class CalculationError extends Error {}

interface Operator {
  readonly text: string;
  /** The higher, the more tightly it binds. */
  readonly binding: number;
  /** Takes the value after the operator, and gives the result. Whatever came before it is closed over. */
  readonly finish: (right: Value) => Value;
}

type Binary = (left: Value, right: Value) => Value;
const onNumbers =
  (operate: (left: number, right: number) => Value): Binary =>
  (left, right) =>
    operate(Number(left), Number(right));

/** From the loosest to the tightest. */
const BINARY_LEVELS: Record<string, Binary>[] = [
  { '||': (a, b) => a || b },
  { '&&': (a, b) => a && b },
  { '|': onNumbers((a, b) => a | b) },
  { '^': onNumbers((a, b) => a ^ b) },
  { '&': onNumbers((a, b) => a & b) },
  {
    '==': onNumbers((a, b) => a === b),
    '!=': onNumbers((a, b) => a !== b),
    '===': (a, b) => a === b,
    '!==': (a, b) => a !== b,
  },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '<<': onNumbers((a, b) => a << b), '>>': onNumbers((a, b) => a >> b), '>>>': onNumbers((a, b) => a >>> b) },
  { '+': onNumbers((a, b) => a + b), '-': onNumbers((a, b) => a - b) },
  { '*': onNumbers((a, b) => a * b), '/': onNumbers((a, b) => a / b), '%': onNumbers((a, b) => a % b) },
  { '**': onNumbers((a, b) => a ** b) },
];

/** A `(` that waits for its `)`, or a `?` that waits for its `:`. No operator finishes these. */
const OPENING = 0;
const ELSE = 1;
const LOOSEST_BINARY = 2;
const UNARY = LOOSEST_BINARY + BINARY_LEVELS.length;

const BINARIES = new Map(
  BINARY_LEVELS.flatMap((level, index) =>
    Object.entries(level).map(([text, operate]) => [text, { binding: LOOSEST_BINARY + index, operate }] as const),
  ),
);

const UNARIES = new Map<string, Operator['finish']>([
  ['-', (value) => -Number(value)],
  ['+', Number],
  ['!', (value) => !value],
  ['~', (value) => ~Number(value)],
]);

const CONSTANTS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['Infinity', Infinity],
  ['NaN', NaN],
]);

/** A decimal number or a word, with whatever letters touch it; or an operator; or any other character. */
const TOKEN = /[\d.][\d._]*e[+-]\d[\w.]*|[\w$.\x80-\xff]+|[!=]==?|>>>?|[<>]=|<<|\*\*|&&|\|\||\S/gi;
const NUMERAL = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i;

function operandOf(token: string): Value {
  const numeral = token.replace(/^0x/i.test(token) ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g, '');
  if (NUMERAL.test(numeral)) return Number(numeral);
  const constant = CONSTANTS.get(token);
  if (constant !== undefined) return constant;
  if (/^0\d+$/.test(token)) throw new CalculationError(`\`${token}' begins with a zero; write octal as 0o17`);
  throw new CalculationError(`\`${token}' is not a number`);
}

/** The value of an expression, which is a binary string. Throws CalculationError. */
export function calculate(expression: string): Value {
  const waiting: Operator[] = [];
  /** The value of what has been read since the last waiting operator, or nothing if an operand must come next. */
  let value: Value | undefined;
  const finishDownTo = (binding: number, right: Value): Value => {
    while (waiting.length > 0 && waiting.at(-1)!.binding >= binding) right = waiting.pop()!.finish(right);
    return right;
  };
  const close = (opening: string, token: string): Operator => {
    if (waiting.at(-1)?.text === opening) return waiting.pop()!;
    throw unclosed(waiting) ?? new CalculationError(`\`${token}' has no \`${opening}' before it`);
  };

  for (const token of expression.match(TOKEN) ?? []) {
    if (value === undefined) {
      const unary = UNARIES.get(token);
      if (unary !== undefined) waiting.push({ text: token, binding: UNARY, finish: unary });
      else if (token === '(') waiting.push({ text: token, binding: OPENING, finish: (inner) => inner });
      else value = operandOf(token);
    } else if (token === ')') {
      value = finishDownTo(ELSE, value);
      close('(', token);
    } else if (token === '?') {
      const condition = finishDownTo(LOOSEST_BINARY, value);
      waiting.push({ text: token, binding: OPENING, finish: () => condition });
      value = undefined;
    } else if (token === ':') {
      const then = finishDownTo(ELSE, value);
      const condition = close('?', token).finish(then);
      waiting.push({ text: token, binding: ELSE, finish: (otherwise) => (condition ? then : otherwise) });
      value = undefined;
    } else {
      const binary = BINARIES.get(token);
      if (binary === undefined) throw new CalculationError(`\`${token}' stands where an operator should`);
      const { binding, operate } = binary;
      if (token === '**' && waiting.at(-1)?.binding === UNARY) {
        throw new CalculationError('a sign before ** needs parentheses, as in (-2) ** 2 or -(2 ** 2)');
      }
      // Powers group from the right, and so leave their own kind waiting.
      const left = finishDownTo(token === '**' ? binding + 1 : binding, value);
      waiting.push({ text: token, binding, finish: (right) => operate(left, right) });
      value = undefined;
    }
  }
  if (value === undefined) throw new CalculationError('a number is missing at the end');
  value = finishDownTo(ELSE, value);
  if (waiting.length > 0) throw unclosed(waiting)!;
  return value;
}

function unclosed(waiting: readonly Operator[]): CalculationError | undefined {
  const text = waiting.at(-1)?.text;
  return text === undefined ? undefined : new CalculationError(`a \`${text}' lacks its \`${text === '(' ? ')' : ':'}'`);
}
