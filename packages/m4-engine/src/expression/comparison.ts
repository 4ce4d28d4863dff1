// Equality and order. A value from the environment is a string, so a string is compared with a number or a boolean by
// what it spells. Where that could be meant in two ways that give different answers, it is an error.
import { ExpressionError, type Meter } from './error.ts';
import { payToRead } from './prices.ts';
import {
  describe,
  digitsOf,
  isArray,
  isDecimal,
  isEntries,
  isNumber,
  isTrue,
  Numeral,
  type Operand,
  present,
  toNumber,
  type Value,
} from './values.ts';

const isContainer = (value: Value): boolean => isArray(value) || isEntries(value);

function spells(text: string, other: Value): boolean {
  if (typeof other === 'boolean') return other ? text === 'true' || text === '1' : !isTrue(text);
  if (!isNumber(other)) return text === other;
  if (text === digitsOf(other)) return true;
  if (!isDecimal(text) || Number(text) !== Number(digitsOf(other))) return false;
  const advice = 'compare two strings, or put + before the string to compare numbers';
  throw new ExpressionError(`${describe(text)} and ${describe(other)} are equal as numbers but not as text; ${advice}`);
}

export function equals(left: Operand, right: Operand): boolean {
  const [a, b] = [present(left, 'compared'), present(right, 'compared')];
  if (a === null || b === null) return a === b;
  if (isContainer(a) || isContainer(b)) {
    throw new ExpressionError(`${describe(a)} cannot be compared with ${describe(b)}; compare members or lengths`);
  }
  if (typeof a === 'string') return spells(a, b);
  if (typeof b === 'string') return spells(b, a);
  if (a instanceof Numeral && b instanceof Numeral && a.digits === b.digits) return true;
  // Numbers that differ when rounded differ in all their digits too, so a long id may be compared with a short one.
  const rounded = (value: Value): number => Number(isNumber(value) ? digitsOf(value) : value);
  return rounded(a) === rounded(b) && toNumber(a) === toNumber(b);
}

/** How many characters an operator or a method may have to read of a value. */
export const lengthOf = (value: Operand): number =>
  typeof value === 'string' ? value.length : value instanceof Numeral ? value.digits.length : 0;

/** The test by which an array is searched for a value. */
export function matcherOf(meter: Meter, sought: Operand): (item: Value) => boolean {
  const value = present(sought, 'compared');
  if (isContainer(value)) throw new ExpressionError(`${describe(value)} cannot be searched for`);
  return (item) => {
    meter.spend(1);
    payToRead(meter, lengthOf(item) + lengthOf(value));
    return !isContainer(item) && equals(item, value);
  };
}

const order = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** Less than, equal to or greater than 0, as `left` is to `right`. */
export function compare(left: Operand, right: Operand): number {
  const [a, b] = [present(left, 'compared'), present(right, 'compared')];
  if (typeof a === 'boolean' || typeof b === 'boolean') {
    throw new ExpressionError('true and false have no order; write a range as 1 < N && N < 9');
  }
  if (typeof a !== 'string' || typeof b !== 'string') return order(toNumber(a), toNumber(b));
  if (!isDecimal(a) || !isDecimal(b) || order(Number(a), Number(b)) === order(a, b)) return order(a, b);
  const advice = 'put + before one to compare numbers';
  throw new ExpressionError(
    `${describe(a)} and ${describe(b)} have one order as text and another as numbers; ${advice}`,
  );
}
