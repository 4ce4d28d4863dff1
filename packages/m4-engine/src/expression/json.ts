// Writes values as JSON.
import type { Meter } from './error.ts';
import { payForItems, payForText } from './prices.ts';
import { isArray, isEntries, toText, type Value } from './values.ts';

/**
 * JSON that can stand in a page's script. There `</script>` would end the script, and `<!--` would keep it from ending.
 * Old JavaScript ends a line at U+2028 and U+2029.
 */
export const escapeForScript = (json: string, unsafe = /[<>\u2028\u2029]/g): string =>
  json.replace(unsafe, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const toStringLiteral = (text: string): string => escapeForScript(JSON.stringify(text));

/** How many characters one may become when it is escaped. */
const LONGEST_ESCAPE = 6;

/** JSON without white space. Throws ExpressionError. */
export function writeJson(root: Value, meter: Meter): string {
  const parts: string[] = [];
  const writeString = (text: string): void => {
    payForText(meter, text.length * LONGEST_ESCAPE);
    parts.push(toStringLiteral(text));
  };
  /** The arrays and objects that are being written, each with its remaining entries. */
  const open: { entries: Iterator<[number | string, Value]>; closer: string; isFirst: boolean }[] = [];
  const write = (value: Value): void => {
    payForItems(meter, 1);
    if (isArray(value) || isEntries(value)) {
      parts.push(isArray(value) ? '[' : '{');
      open.push({ entries: value.entries(), closer: isArray(value) ? ']' : '}', isFirst: true });
    } else if (typeof value === 'string') {
      writeString(value);
    } else {
      parts.push(value === null ? 'null' : toText(value, 'written as JSON'));
      payForText(meter, parts.at(-1)!.length);
    }
  };
  write(root);
  for (let innermost; (innermost = open.at(-1)) !== undefined;) {
    const entry = innermost.entries.next();
    if (entry.done) {
      parts.push(open.pop()!.closer);
      continue;
    }
    const [key, value] = entry.value;
    if (!innermost.isFirst) parts.push(',');
    innermost.isFirst = false;
    if (typeof key === 'string') {
      writeString(key);
      parts.push(':');
    }
    write(value);
  }
  return parts.join('');
}
