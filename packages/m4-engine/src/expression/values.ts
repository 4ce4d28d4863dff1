// The values of expressions, and how one kind is taken for another. An object is a Map, so no key reaches a prototype.
import { binaryToText, findInvalidUtf8, textToBinary } from '../core/text/utf8.ts';
import { fromBinary } from '../core/text/bytes.ts';
import { shown } from '../diagnostics/shown.ts';
import { ExpressionError } from './error.ts';

export type Value = null | boolean | number | Numeral | string | readonly Value[] | Entries;
export type Entries = ReadonlyMap<string, Value>;

/** A number from JSON that JavaScript would write with other digits, such as 1.10 or a long id. It keeps its own. */
export class Numeral {
  constructor(readonly digits: string) {}
}

/** JavaScript's `undefined`. It knows where it came from, for the error that most uses of it are. */
export class Missing {
  constructor(
    readonly at: number,
    readonly explain: () => string,
  ) {}
}

export type Operand = Value | Missing;

export const isArray = (value: Operand): value is readonly Value[] => Array.isArray(value);
export const isEntries = (value: Operand): value is Entries => value instanceof Map;
export const isNumber = (value: Operand): value is number | Numeral =>
  typeof value === 'number' || value instanceof Numeral;

export const numberFrom = (digits: string): number | Numeral =>
  String(Number(digits)) === digits ? Number(digits) : new Numeral(digits);

/** `''`, `'0'` and `'false'` are false, as they come from the environment. */
export const isTrue = (value: Operand): boolean =>
  !(value instanceof Missing) &&
  value !== '0' &&
  value !== 'false' &&
  Boolean(value instanceof Numeral ? Number(value.digits) : value);

export function typeOf(value: Operand): string {
  if (value instanceof Missing) return 'undefined';
  return value instanceof Numeral ? 'number' : typeof value;
}

const LONGEST_DESCRIBED = 100;
export const shownText = (text: string): string => shown(textToBinary(text.slice(0, LONGEST_DESCRIBED)));

/** What a value is, for a message. */
export function describe(value: Value): string {
  if (typeof value === 'string') return value === '' ? 'the empty string' : `the string ${shownText(value)}`;
  if (isArray(value)) return 'an array';
  if (isEntries(value)) return 'an object';
  return isNumber(value) ? `the number ${digitsOf(value).slice(0, LONGEST_DESCRIBED)}` : String(value);
}

export const digitsOf = (value: number | Numeral): string => (value instanceof Numeral ? value.digits : String(value));

/** The value, unless it is undefined. `use` completes "so it cannot be". */
export function present(value: Operand, use: string): Value {
  if (!(value instanceof Missing)) return value;
  const reason = `${value.explain()}, so it cannot be ${use}; give it a default with ??`;
  throw new ExpressionError(reason, value.at, 'undefined-value');
}

/** Whether a string is a number in decimal, as the environment gives one. */
export const isDecimal = (text: string): boolean => /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);

/** Where JavaScript would make 0 or NaN of what is no number, this is an error. */
export function toNumber(operand: Operand): number {
  const value = present(operand, 'used as a number');
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const digits = value instanceof Numeral ? value.digits : value;
  if (typeof digits !== 'string' || !isDecimal(digits)) throw new ExpressionError(`${describe(value)} is not a number`);
  const number = Number(digits);
  const isRounded = /^[+-]?\d+$/.test(digits) && !Number.isSafeInteger(number) && String(number) !== digits;
  if (isRounded) throw new ExpressionError(`${describe(value)} has too many digits to calculate with`);
  return number;
}

/** Where JavaScript would write `null`, `Infinity` or `[object Object]`, this is an error. */
export function toText(operand: Operand, use = 'used as text'): string {
  const value = present(operand, use);
  if (typeof value === 'string') return value;
  if (value instanceof Numeral) return value.digits;
  if (typeof value === 'boolean' || (typeof value === 'number' && Number.isFinite(value))) return String(value);
  const advice =
    value === null ? '; give it a default with ??' : typeof value === 'object' ? '; m4_json writes JSON' : '';
  throw new ExpressionError(`${describe(value)} cannot be ${use}${advice}`);
}

/** The string that some bytes spell. */
export function decode(binary: string): string {
  const text = binaryToText(binary);
  const invalid = text.includes('\ufffd') ? findInvalidUtf8(fromBinary(binary)) : -1;
  if (invalid >= 0) throw new ExpressionError(`byte 0x${binary.charCodeAt(invalid).toString(16)} is not UTF-8`);
  return text;
}
