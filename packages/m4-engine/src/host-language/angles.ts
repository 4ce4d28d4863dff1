// A `<` may begin an element of JSX or HTML, or TypeScript's type arguments. It may also compare.
import { KEYWORD_AHEAD, NONE, type Scrap } from './scrap.ts';

/** A scrap in which the enclosures within these two can be read. */
interface Reader extends Scrap {
  endOf(at: number): number;
  endOfBrackets(at: number): number;
}

const TAG_START = /<\/?(?:[A-Za-z][\w$.:-]*|(?=>))/y;
const ATTRIBUTES = /(?:[\s\w$.:=@#|-]+|"[^"]*"?|'[^']*'?|\/\/.*|\/\*[^]*?\*\/)*/y;
const ELEMENT_TEXT = /[^<{}()]*/y;
/** A parenthesis that ends a line or a statement, and is no smiley's. */
const END_OF_CALL = /(?<![:;-])\)[;\r\n]/y;
/** Beyond these many open tags or unmatched `)`, an element has been left open, and the text is that of other calls. */
const MOST_OPEN = 100;
const MOST_UNMATCHED = 16;

/** The index after the element that begins at `at`, or NONE. */
export function endOfElement(reader: Reader, at: number): number {
  const { text } = reader;
  if (reader.followsName(at)) return NONE;
  const names: string[] = [];
  let parens = 0;
  let unmatched = 0;
  let next = at;
  do {
    const char = text[next];
    if (char === '<') {
      next = passTag(reader, next, names);
    } else if (char === '{') {
      next = reader.endOfBrackets(next);
    } else if (char === '(' || (char === ')' && parens > 0)) {
      parens += char === '(' ? 1 : -1;
      next++;
    } else if (char === ')' && unmatched++ < MOST_UNMATCHED && !reader.sees(END_OF_CALL, next)) {
      next++;
    } else {
      return NONE;
    }
    if (next === NONE || names.length === 0) return next;
    next = reader.skip(ELEMENT_TEXT, next);
  } while (next < text.length && names.length <= MOST_OPEN);
  return NONE;
}

/** Reads one tag, keeps `names` as the list of open elements, and returns the index after the tag, or NONE. */
function passTag(reader: Reader, at: number, names: string[]): number {
  const { text } = reader;
  const nameEnd = reader.skip(TAG_START, at);
  if (nameEnd === at) return NONE;
  let end = reader.skip(ATTRIBUTES, nameEnd);
  while (text[end] === '{') {
    end = reader.endOfBrackets(end);
    if (end === NONE) return NONE;
    end = reader.skip(ATTRIBUTES, end);
  }
  if (text.startsWith('/>', end)) return end + 2;
  if (text[end] !== '>') return NONE;
  if (text[at + 1] === '/') {
    // HTML leaves some elements open, such as `<br>`. They end with the one around them.
    const index = names.lastIndexOf(text.slice(at + 2, nameEnd));
    if (index < 0) return NONE;
    names.length = index;
  } else {
    // In `WRAP(<b>, </b>)` each tag is meant as an argument of its own.
    if (/[,)]/.test(reader.charAt(end + 1))) return NONE;
    names.push(text.slice(at + 1, nameEnd));
  }
  return end + 1;
}

const TYPE_START = /<(?:[A-Za-z_$"'`[{(\r\n]|\d+\s*[,|])/y;
/** What a type may hold between its brackets and strings. `&&`, `||`, `==` and `a=b` are left to comparisons. */
// oxlint-disable-next-line no-control-regex -- \x01 is OPAQUE, which may stand for a name.
const TYPE_TEXT = /(?:[\s\w$.,\x01\x80-\uffff]+|\|(?!\|)|&(?!&)|=>|(?<= )[=?:](?=\s)|(?<=\)): |-(?=\d))*/y;
const ARROW = /\s*=>/y;
const AFTER_TYPE = /\s*(?:[(),;[\]{}|&?:`]|\.[A-Za-z])|\s+=|[\r\n]|$/y;

/** The index after the type arguments or type parameters that begin at `at`, or NONE. */
export function endOfTypeArguments(reader: Reader, at: number): number {
  const { text } = reader;
  if (!reader.sees(TYPE_START, at)) return NONE;
  let next = at + 1;
  for (let depth = 1; depth > 0;) {
    next = reader.skip(TYPE_TEXT, next);
    const char = text[next];
    if (char === '<' || char === '>') {
      depth += char === '<' ? 1 : -1;
      next++;
    } else {
      next = char === '(' ? reader.endOfBrackets(next) : reader.endOf(next);
      if (next === NONE) return NONE;
    }
  }
  // `<<` shifts, except before the type of a generic function, as in `f<<T, U>(a: T) => U>()`.
  if (text[at - 1] === '<') return beginsFunctionType(reader, next) ? next : NONE;
  // As in TypeScript, `a<b, c>d` is two comparisons, because a value follows. Where a value is due, `<` cannot compare.
  return reader.wantsValue(at) || reader.sees(AFTER_TYPE, next) || reader.sees(KEYWORD_AHEAD, next) ? next : NONE;
}

function beginsFunctionType(reader: Reader, at: number): boolean {
  const end = reader.charAt(at) === '(' ? reader.endOfBrackets(at) : NONE;
  return end !== NONE && reader.sees(ARROW, end);
}
