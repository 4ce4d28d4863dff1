import { type CharacterSet, NAMED_CLASSES, type NamedClass, NEWLINE } from './characters.ts';
import type { Reader } from './reader.ts';
import { reject } from './tree.ts';
import type { RegexOptions } from './types.ts';

/** GNU reports a longer name between `[.` and `.]` as an unmatched bracket. */
const MAX_NAME_LENGTH = 31;

type Range = [first: number, last: number];

/** A plain character, or the name in `[.name.]`, `[=name=]` or `[:name:]` with its delimiter. */
interface Element {
  delimiter: '' | '.' | '=' | ':';
  codes: number[];
}

/** Reads a bracket expression, from just after its `[`. */
export function readBrackets(reader: Reader, options: RegexOptions): CharacterSet {
  const extended = options.syntax === 'extended';
  const negated = reader.eat('^');
  const ranges: Range[] = negated && extended && options.multiline ? [[NEWLINE, NEWLINE]] : [];
  const classes = new Set<NamedClass>();
  if (reader.remaining === 0) reject(extended ? 'openBracket' : 'badPattern');

  for (let first = true; first || !reader.eat(']'); first = false) {
    if (!first && reader.sees('-') && !reader.sees('-]')) reject('badRange');
    const low = readElement(reader, extended);
    if (canBoundRange(low) && reader.remaining === 0) reject('openBracket');
    if (canBoundRange(low) && reader.sees('-') && !reader.sees('-]')) {
      reader.eat('-');
      const high = readElement(reader, extended);
      if (!canBoundRange(high)) reject('badRange');
      // In Emacs syntax a backward range is allowed, and empty.
      if (boundOf(low) > boundOf(high) && extended) reject('badRange');
      ranges.push([boundOf(low), boundOf(high)]);
    } else if (low.delimiter === ':') {
      classes.add(NAMED_CLASSES.get(String.fromCharCode(...low.codes)) ?? reject('badClass'));
    } else {
      ranges.push([codeOf(low), codeOf(low)]);
    }
  }
  return { negated, ranges: merge(ranges), classes: [...classes] };
}

function merge(ranges: Range[]): number[] {
  const merged: number[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const reach = merged.at(-1) ?? -1;
    if (first > last || last <= reach) continue;
    if (first > reach) merged.push(first, last);
    else merged[merged.length - 1] = last;
  }
  return merged;
}

function readElement(reader: Reader, hasClasses: boolean): Element {
  if (reader.remaining === 0) reject('openBracket');
  const delimiter = reader.sees('[') ? reader.peek(1) : '';
  if (delimiter !== '.' && delimiter !== '=' && !(delimiter === ':' && hasClasses)) {
    return { delimiter: '', codes: [reader.take()] };
  }
  reader.at += 2;
  const codes = [];
  while (!reader.eat(`${delimiter}]`)) {
    if (reader.remaining === 0 || codes.length === MAX_NAME_LENGTH) reject('openBracket');
    codes.push(reader.take());
  }
  return { delimiter, codes };
}

const canBoundRange = ({ delimiter }: Element) => delimiter === '' || delimiter === '.';

const codeOf = ({ codes }: Element) => (codes.length === 1 ? codes[0] : reject('badCollation'));

/** GNU takes the empty `[..]` for NUL, but only in a range. */
const boundOf = (element: Element) => (element.codes.length === 0 ? 0 : codeOf(element));
