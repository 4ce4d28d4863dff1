// The two loops that read most of the input: one outside any call, and one in a call's arguments. Both need the machine
// to be in the fixed buffers. They handle what is common and lies wholly before the input's limit; at anything else they
// return its kind, with the read position on it. `readAnywhere` in tokens.ts is the same without the shortcuts.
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
} from '../input/delimiters.ts';
import type { Call } from '../macros/calls.ts';
import { hashStep, mayBeName, NO_SYMBOL, type Symbols } from '../macros/symbols.ts';
import { EACH_BYTE, HIGH_BITS, isBlank, nonZeroBytes, SPACE } from '../text/bytes.ts';
import { ARGUMENT_WORDS, ARGUMENTS, FIXED_SIZE, INPUT, INPUT_WORDS } from '../text/fixed-buffers.ts';
import { foundName, type ScanContext } from './context.ts';
import { CLOSE_PATTERN, INSIDE, OPEN_PATTERN, OUTSIDE, QUOTE_PATTERNS, WORD_PARTS } from './tables.ts';

const TRACKED_QUOTE_STEPS = 4;

/** NAME if the word at [start, end) is a macro's name, which is then left in `foundName`, and otherwise PLAIN. */
function lookUpName(symbols: Symbols, start: number, end: number, hash: number): number {
  const symbol = symbols.findDefined(start, end, hash);
  if (symbol === NO_SYMBOL) return PLAIN;
  foundName.symbol = symbol;
  foundName.length = end - start;
  return NAME;
}

/** Passes on text outside any call. For NAME, which means a macro's name, it fills in `foundName`. */
export function readText(m: ScanContext): number {
  const bytes = INPUT;
  const kinds = OUTSIDE;
  const parts = WORD_PARTS;
  const { input, symbols } = m;
  const { limit } = input;
  const isLogged = symbols.log !== undefined;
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
    const word =
      end === limit || parts[byte] === WORD_PART
        ? WORD
        : mayBeName(hash) || isLogged
          ? lookUpName(symbols, pos, end, hash)
          : PLAIN;
    if (word !== PLAIN) {
      kind = word;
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
export function readArguments(m: ScanContext, call: Call): number {
  const bytes = INPUT;
  const target = ARGUMENTS;
  const kinds = INSIDE;
  const parts = WORD_PARTS;
  const { input, calls, symbols } = m;
  const { tape } = calls;
  let { pos } = input;
  let { length } = tape;
  // Nothing here writes more than it reads, so one test covers the input and the tape.
  const limit = Math.min(input.limit, pos + FIXED_SIZE - length);
  const endOfCommas = m.endOfOrdinaryCommas(call);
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
      const end = copyQuoted(pos + 1, limit, length);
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
      const word =
        end === limit || parts[byte] === WORD_PART
          ? WORD
          : mayBeName(hash) || symbols.log !== undefined
            ? lookUpName(symbols, pos, end, hash)
            : PLAIN;
      if (word !== PLAIN) {
        kind = word;
        break;
      }
      pos = end;
      length = at;
      m.budget.fuel--;
    } else if (found === SEPARATOR && call.parens === 0) {
      // A comma is handled here if only blanks that every dialect skips follow it.
      let next = pos + 1;
      while (next < limit && (byte = bytes[next]) <= SPACE && kinds[byte] === PLAIN && isBlank(byte)) next++;
      if (next === limit || byte <= SPACE || pos >= endOfCommas) {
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
  // The tape is full, and growing takes it out of the fixed buffer.
  tape.reserve(1);
  return PLAIN;
}

/** Copies the origins of the text before a quoted string, and of the string, whose text begins at `at` on the tape. */
function trackQuoted(
  { input, calls, watcher, budget }: ScanContext,
  stretch: number,
  open: number,
  close: number,
  at: number,
): void {
  if (stretch < open) input.copyOrigins(stretch, open, calls.tape, at - (open - stretch));
  watcher?.quoted(input.originAt(open - input.pos), input.originAt(close - input.pos));
  if (open + 1 < close) input.copyOrigins(open + 1, close, calls.tape, at);
  budget.fuel -= TRACKED_QUOTE_STEPS;
}

/** Added to the depth of quotes, this sets a byte's high bit for as long as the string goes on. */
const LEVEL_BIAS = 0x7f;

/**
 * Copies the text of a string in one-byte quotes, which begins at `start`, and returns the offset of its closing quote.
 * Returns `end` if there is none before `end`, or if the quotes nest too deeply to count in a byte. It goes four bytes at
 * a time, and so may read and write three too many.
 */
function copyQuoted(start: number, end: number, at: number): number {
  const bytes = INPUT;
  const source = INPUT_WORDS;
  const target = ARGUMENT_WORDS;
  const open = QUOTE_PATTERNS[OPEN_PATTERN];
  const close = QUOTE_PATTERNS[CLOSE_PATTERN];
  const distance = (at - start) | 0;
  for (let pos = start, level = LEVEL_BIAS + 1; pos < end; pos = (pos + 4) | 0) {
    const word = source.getInt32(pos, true);
    target.setInt32((pos + distance) | 0, word, true);
    // The difference is 1 in a byte that opens and -1 in one that closes. Multiplying adds each byte to all after it, which
    // gives the level after each. That spares the processor a guess at every quote.
    const levels = Math.imul((nonZeroBytes(word ^ close) - nonZeroBytes(word ^ open) + level) | 0, EACH_BYTE);
    const ended = ~levels & HIGH_BITS;
    if (ended !== 0) {
      const last = pos + ((31 - Math.clz32(ended & ~((ended - 1) | 0))) >> 3);
      return last < end && bytes[last] === (close & 0xff) ? last : end;
    }
    level = levels >>> 24;
  }
  return end;
}
