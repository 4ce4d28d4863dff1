// The two loops that read most of the input: one outside any call, and one in a call's arguments. Both need the machine
// to be in the workspace. They handle what is common and lies wholly before the input's limit; at anything else they
// return its kind, with the read position on it. `readAnywhere` in tokens.ts is the same without the shortcuts.
import { EACH_BYTE, isBlank, LOW_BITS, SPACE } from './bytes.ts';
import type { Call } from './calls.ts';
import {
  LEFT_PAREN,
  NAME,
  NAME_PART,
  PLAIN,
  QUOTE,
  RIGHT_PAREN,
  SEPARATOR,
  STOP,
  WORD,
  WORD_PART,
} from './delimiters.ts';
import type { Machine } from './machine.ts';
import { hashStep, NO_SYMBOL } from './symbols.ts';
import {
  ARGUMENT_WORDS,
  ARGUMENTS,
  INPUT,
  INPUT_WORDS,
  INSIDE,
  OUTSIDE,
  WORD_PARTS,
  WORKSPACE_SIZE,
} from './workspace.ts';

/** Passes on text outside any call. For NAME, which means a macro's name, it sets `m.symbol` and `m.nameLength`. */
export function readText(m: Machine): number {
  const bytes = INPUT;
  const kinds = OUTSIDE;
  const parts = WORD_PARTS;
  const { input, symbols } = m;
  const { limit } = input;
  let { pos } = input;
  let kind = STOP;
  let words = 0;
  while (pos < limit) {
    let byte = bytes[pos];
    const found = kinds[byte];
    if (found === PLAIN) {
      pos++;
      continue;
    }
    if (found !== NAME) {
      kind = found;
      break;
    }
    let end = pos + 1;
    let hash = byte;
    for (; end < limit && parts[(byte = bytes[end])] === NAME_PART; end++) hash = hashStep(hash, byte);
    if (end === limit || parts[byte] === WORD_PART) {
      kind = WORD;
      break;
    }
    const symbol = symbols.findDefined(pos, end, hash);
    if (symbol !== NO_SYMBOL) {
      m.symbol = symbol;
      m.nameLength = end - pos;
      kind = NAME;
      break;
    }
    pos = end;
    words = (words + 1) | 0;
  }
  m.budget.fuel -= words;
  if (pos > input.pos) m.passText(pos - input.pos);
  return kind;
}

/**
 * Collects arguments, copying as it reads. A macro's name is returned as by `readText`, and has also been copied to just
 * beyond the end of the tape.
 */
export function readArguments(m: Machine, call: Call): number {
  const bytes = INPUT;
  const target = ARGUMENTS;
  const kinds = INSIDE;
  const parts = WORD_PARTS;
  const { input, calls } = m;
  const { tape } = calls;
  let { pos } = input;
  let { length } = tape;
  // Nothing here writes more than it reads, so one test covers the input and the tape.
  const limit = Math.min(input.limit, pos + WORKSPACE_SIZE - length);
  /** Where the text that has been copied without a break begins. Its origins are copied at the next break. */
  let stretch = pos;
  let kind = STOP;
  while (pos < limit) {
    let byte = bytes[pos];
    const found = kinds[byte];
    if (found === PLAIN) {
      do {
        target[length] = byte;
        length = (length + 1) | 0;
      } while (++pos < limit && kinds[(byte = bytes[pos])] === PLAIN);
    } else if (found === QUOTE) {
      const end = copyQuoted(pos + 1, limit, length, m.delimiters.openPattern, m.delimiters.closePattern);
      if (end === limit) {
        kind = QUOTE;
        break;
      }
      if (tape.runs !== undefined) trackQuoted(m, stretch, pos, end, length);
      length += end - pos - 1;
      stretch = pos = end + 1;
      m.budget.fuel--;
    } else if (found === NAME) {
      let end = pos;
      let at = length;
      let hash = 0;
      do {
        hash = hashStep(hash, byte);
        target[at++] = byte;
      } while (++end < limit && parts[(byte = bytes[end])] === NAME_PART);
      if (end === limit || parts[byte] === WORD_PART) {
        kind = WORD;
        break;
      }
      const symbol = m.symbols.findDefined(pos, end, hash);
      if (symbol !== NO_SYMBOL) {
        m.symbol = symbol;
        m.nameLength = end - pos;
        kind = NAME;
        break;
      }
      pos = end;
      length = at;
      m.budget.fuel--;
    } else if (found === SEPARATOR && call.parens === 0) {
      // A comma is handled here if only blanks that every dialect skips follow it.
      let next = pos + 1;
      while (next < limit && (byte = bytes[next]) <= SPACE && kinds[byte] === PLAIN && isBlank(byte)) next++;
      if (next === limit || byte <= SPACE || !m.isOrdinaryComma(call, pos)) {
        kind = SEPARATOR;
        break;
      }
      if (tape.runs !== undefined && stretch < pos) input.copyOrigins(stretch, pos, tape, length - (pos - stretch));
      calls.addArgument(call, length);
      stretch = pos = next;
    } else if (found === LEFT_PAREN || (found <= SEPARATOR && call.parens > 0)) {
      if (found !== SEPARATOR) call.parens += found === RIGHT_PAREN ? -1 : 1;
      target[length++] = byte;
      pos++;
    } else {
      kind = found;
      break;
    }
  }
  if (tape.runs !== undefined && stretch < pos) input.copyOrigins(stretch, pos, tape, length - (pos - stretch));
  input.pos = pos;
  tape.length = length;
  if (kind !== STOP || limit === input.limit) return kind;
  // The tape is full, and growing takes it out of the workspace.
  tape.reserve(1);
  return PLAIN;
}

/** Copies the origins of the text before a quoted string, and of the string, whose text begins at `at` on the tape. */
function trackQuoted(
  { input, calls, watcher, budget }: Machine,
  stretch: number,
  open: number,
  close: number,
  at: number,
): void {
  if (stretch < open) input.copyOrigins(stretch, open, calls.tape, at - (open - stretch));
  watcher?.quoted(input.originAt(open - input.pos), input.originAt(close - input.pos));
  if (open + 1 < close) input.copyOrigins(open + 1, close, calls.tape, at);
  budget.fuel -= 4;
}

/**
 * Copies the text of a string in one-byte quotes, which begins at `start`, and returns the offset of its closing quote.
 * Returns `end` if that is not well before `end`. Up to `end - start` bytes are written in either case.
 */
function copyQuoted(start: number, end: number, at: number, openPattern: number, closePattern: number): number {
  const source = INPUT_WORDS;
  const target = ARGUMENT_WORDS;
  let depth = 1;
  for (let pos = start, to = at, last = end - 4; pos <= last; pos = (pos + 4) | 0, to = (to + 4) | 0) {
    const word = source.getInt32(pos, true);
    target.setInt32(to, word, true);
    // Each of these has a 1 in the bytes that hold the quote, and multiplying adds the bytes up in the top one. Counting,
    // and looking closer only where the string might end, spares the processor a guess at every quote.
    const x = word ^ closePattern;
    const y = word ^ openPattern;
    let closes = ~(((x & LOW_BITS) + LOW_BITS) | x | LOW_BITS) >>> 7;
    let opens = ~(((y & LOW_BITS) + LOW_BITS) | y | LOW_BITS) >>> 7;
    const closeCount = Math.imul(closes, EACH_BYTE) >>> 24;
    if (closeCount < depth) {
      depth = (depth + (Math.imul(opens, EACH_BYTE) >>> 24) - closeCount) | 0;
      continue;
    }
    if (opens === 0 && depth === 1) return pos + ((31 - Math.clz32(closes & -closes)) >> 3);
    for (let i = 0; i < 4; i++, closes >>= 8, opens >>= 8) {
      if ((closes & 1) === 0) depth += opens & 1;
      else if (--depth === 0) return pos + i;
    }
  }
  return end;
}
