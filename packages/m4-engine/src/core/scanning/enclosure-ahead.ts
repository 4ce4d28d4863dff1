// Looks ahead in the input for the end of an enclosure of the host language, without reading anything.
import { CONTEXT } from '../../host-language/scrap.ts';
import { type EnclosureAhead, FIRST_WINDOW, readEnclosure } from '../../written/enclosure.ts';
import { Lexer } from '../../written/lexer.ts';
import { NAME, PLAIN } from '../input/delimiters.ts';
import { hideMarked } from '../input/text-around.ts';
import { ASTERISK, BACKSLASH, DOLLAR, FIRST_NON_ASCII, isDigit, isSpace, SPACE, toBinary } from '../text/bytes.ts';
import { marksWithin } from '../text/marks.ts';
import type { ScanContext } from './context.ts';

const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const SLASH = 0x2f;
const DOUBLE_QUOTE = 0x22;
const APOSTROPHE = 0x27;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

const LONGEST_PLAIN = 200;
const WINDOW_STEPS = 48;
const BYTES_PER_STEP = 2;

/** The enclosure that begins at the read position, if there is one of at most `longest` bytes. */
export function findEnclosure(m: ScanContext, longest: number): EnclosureAhead['found'] {
  if (isPlainlyAnOperator(m)) return undefined;
  const { input } = m;
  const before = endOfArgument(m);
  for (let size = FIRST_WINDOW; ; size *= 4) {
    while (input.height < size && input.refill());
    const length = Math.min(size, input.height, longest);
    const { found, wantsMore, effort } = readEnclosure(before, textAhead(m, length), Lexer.of(m.delimiters.set));
    m.budget.spend(WINDOW_STEPS + Math.floor(effort / BYTES_PER_STEP));
    if (wantsMore && length === size) continue;
    if (wantsMore && length === input.height) input.wasTooShort = true;
    return found;
  }
}

/**
 * The length of the string or brackets at the read position if they are as plain as `"key"` or `[0]`, and otherwise 0.
 * Most are. With nothing in them that m4 or the host acts on, they need no closer look, and can be passed on as they are.
 */
export function plainEnclosureLength({ input, calls, delimiters, symbols }: ScanContext): number {
  const { bytes } = input.block;
  const { pos } = input;
  const opener = bytes[pos];
  const closer = opener === OPEN_BRACKET ? CLOSE_BRACKET : opener;
  const isString = opener === DOUBLE_QUOTE || opener === APOSTROPHE;
  if ((!isString && opener !== OPEN_BRACKET) || delimiters.closeQuote[0] === closer) return 0;
  const { tape } = calls;
  const previous = tape.length > calls.argumentStart ? tape.block.bytes[tape.length - 1] : SPACE;
  if (isString && (previous === BACKSLASH || delimiters.wordParts[previous] !== 0 || previous >= FIRST_NON_ASCII))
    return 0;

  const limit = Math.min(input.limit - 1, pos + LONGEST_PLAIN);
  for (let at = pos + 1; at < limit;) {
    const byte = bytes[at];
    if (byte === closer)
      return isString && (delimiters.continuesName(bytes[at + 1]) || bytes[at + 1] === DOLLAR) ? 0 : at + 1 - pos;
    const start = at++;
    if (delimiters.inside[byte] === NAME) {
      while (at < limit && delimiters.continuesName(bytes[at])) at++;
      // After a number, a builtin's name may begin anywhere in the word.
      if (isDigit(bytes[start - 1]) || symbols.lookup(bytes, start, at) !== undefined) return 0;
    } else if (!isDigit(byte) && (delimiters.inside[byte] !== PLAIN || byte === BACKSLASH || byte < SPACE)) {
      return 0;
    }
  }
  return 0;
}

/** Spares a loop's arithmetic, such as `3 < 10` and `8 / 2`, the closer look. */
function isPlainlyAnOperator({ input, calls }: ScanContext): boolean {
  if (input.pos + 1 >= input.limit) return false;
  const byte = input.block.bytes[input.pos];
  const next = input.block.bytes[input.pos + 1];
  if (byte === LESS_THAN) return next === LESS_THAN || next === EQUALS || next === SPACE;
  if (byte !== SLASH || next === SLASH || next === ASTERISK) return false;
  const { block, length } = calls.tape;
  const last = isSpace(block.bytes[length - 1]) ? length - 2 : length - 1;
  return last >= calls.argumentStart && (isDigit(block.bytes[last]) || block.bytes[last] === CLOSE_BRACKET);
}

/** The last of what has been read of the argument. */
function endOfArgument({ calls }: ScanContext): string {
  const { tape } = calls;
  const start = Math.max(calls.argumentStart, tape.length - CONTEXT);
  return hideMarked(tape.text(start), marksWithin(tape.marks, start, tape.length));
}

function textAhead({ input }: ScanContext, length: number): string {
  return hideMarked(toBinary(input.block.bytes, input.pos, input.pos + length), input.marksAhead(length));
}
