// What `.`, `[]` and `in` find: an object's own entries, and the items and length of an array or a string.
import { textToBinary } from '../core/text/utf8.ts';
import { matcherOf } from './comparison.ts';
import { ExpressionError, type Meter } from './error.ts';
import { isMethodOf } from './methods.ts';
import { didYouMean } from './suggestion.ts';
import {
  describe,
  isArray,
  isEntries,
  isNumber,
  Missing,
  type Operand,
  present,
  shownText,
  toNumber,
  type Value,
} from './values.ts';

export function toKey(operand: Operand): string {
  const key = present(operand, 'used as a key');
  if (typeof key === 'string') return key;
  if (isNumber(key) || typeof key === 'boolean') return String(isNumber(key) ? toNumber(key) : key);
  throw new ExpressionError(`${describe(key)} cannot be a key`);
}

const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

function find(holder: Value, key: string): Value | undefined {
  if (isEntries(holder)) return holder.get(key);
  if (typeof holder !== 'string' && !isArray(holder)) return undefined;
  return key === 'length' ? holder.length : isIndex(key) ? holder[Number(key)] : undefined;
}

/** The value before a `.` or a `[`, unless it can have no members. */
export function holderOf(operand: Operand, key: string): Exclude<Value, null> {
  if (operand !== null && !(operand instanceof Missing)) return operand;
  const advice = `so it has no ${shownText(key)}; write ?. if that may be`;
  if (operand === null) throw new ExpressionError(`the value is null, ${advice}`);
  throw new ExpressionError(`${operand.explain()}, ${advice}`, operand.at, 'undefined-value');
}

export function memberOf(operand: Operand, key: string, at: number, meter: Meter): Operand {
  const holder = holderOf(operand, key);
  const member = find(holder, key);
  if (member !== undefined) return member;
  if (isMethodOf(holder, key)) throw new ExpressionError(`${shownText(key)} is a method; call it, as in ${key}()`);
  if (typeof holder === 'string' && /^\s*(?:\{\s*["'\w/]|\[\s*[{"])/.test(holder) && !isIndex(key)) {
    const advice = "a define that is a string stays one, and a macro's text must be valid JSON";
    throw new ExpressionError(`${describe(holder)} is no object, so it has no ${shownText(key)}; ${advice}`);
  }
  return new Missing(at, () => {
    const keys = isEntries(holder) ? [...holder.keys()] : isIndex(key) ? [] : ['length'];
    const guess = didYouMean(meter, key, keys);
    return `${describe(holder)} has no member ${shownText(key)}${guess && ` (${textToBinary(guess)})`}`;
  });
}

export function hasMember(left: Operand, right: Operand, meter: Meter): boolean {
  const holder = present(right, 'searched');
  if (!isEntries(holder) && !isArray(holder)) {
    const advice = typeof holder === 'string' ? '; search a string with includes()' : '';
    throw new ExpressionError(`\`in' needs an object or an array, and was given ${describe(holder)}${advice}`);
  }
  // This is what `!'a' in X` comes to.
  if (typeof left === 'boolean')
    throw new ExpressionError(`${left} is no key; to negate \`in', write !(KEY in OBJECT)`);
  if (find(holder, toKey(left)) !== undefined) return true;
  if (!isArray(holder) || !holder.some(matcherOf(meter, left))) return false;
  throw new ExpressionError("`in' looks at an array's indexes; to look at its items, write ARRAY.includes(ITEM)");
}
