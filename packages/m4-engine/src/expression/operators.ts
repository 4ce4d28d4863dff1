// What the operators do. Those that may skip an operand are jumps, which parse.ts writes.
import { compare, equals } from './comparison.ts';
import type { Meter } from './error.ts';
import { hasMember } from './members.ts';
import { joinTexts } from './prices.ts';
import { isTrue, type Operand, toNumber, toText, typeOf, type Value } from './values.ts';

export type Unary = (value: Operand) => Value;
export type Binary = (left: Operand, right: Operand, meter: Meter) => Value;

export const onNumbers =
  (operate: (left: number, right: number) => Value): Binary =>
  (left, right) =>
    operate(toNumber(left), toNumber(right));

const add: Binary = (left, right, meter) =>
  typeof left === 'string' || typeof right === 'string'
    ? joinTexts(meter, [toText(left), toText(right)])
    : toNumber(left) + toNumber(right);

const differs: Binary = (left, right) => !equals(left, right);

/** From the loosest to the tightest. */
export const BINARY_LEVELS: readonly Readonly<Record<string, Binary>>[] = [
  { '|': onNumbers((a, b) => a | b) },
  { '^': onNumbers((a, b) => a ^ b) },
  { '&': onNumbers((a, b) => a & b) },
  { '==': equals, '!=': differs, '===': equals, '!==': differs },
  {
    '<': (a, b) => compare(a, b) < 0,
    '<=': (a, b) => compare(a, b) <= 0,
    '>': (a, b) => compare(a, b) > 0,
    '>=': (a, b) => compare(a, b) >= 0,
    in: hasMember,
  },
  { '<<': onNumbers((a, b) => a << b), '>>': onNumbers((a, b) => a >> b), '>>>': onNumbers((a, b) => a >>> b) },
  { '+': add, '-': onNumbers((a, b) => a - b) },
  { '*': onNumbers((a, b) => a * b), '/': onNumbers((a, b) => a / b), '%': onNumbers((a, b) => a % b) },
  { '**': onNumbers((a, b) => a ** b) },
];

export const UNARIES: ReadonlyMap<string, Unary> = new Map<string, Unary>([
  ['-', (value) => -toNumber(value)],
  ['+', toNumber],
  ['!', (value) => !isTrue(value)],
  ['~', (value) => ~toNumber(value)],
  ['typeof', typeOf],
]);
