// The two loops that read most of the input: one outside any call, and one in a call's arguments. They handle what is
// common, and lies wholly before the input's limit. At anything else they return its kind, with the read position on it.
// They keep their state in local variables, and repeat the reading of a name, because a shared function costs a third more.
import { SPACE } from './bytes.ts';
import type { Call } from './calls.ts';
import { LEFT_PAREN, NAME, PLAIN, QUOTE, RIGHT_PAREN, SEPARATOR, STOP, WORD } from './delimiters.ts';
import type { Machine } from './machine.ts';
import { copyQuoted } from './quotes.ts';
import { hashStep, NO_SYMBOL } from './symbols.ts';

/** Passes on text outside any call. For NAME, which means a macro's name, it sets `m.symbol` and `m.nameLength`. */
export function readText(m: Machine): number {
  const { input, symbols } = m;
  const { limit } = input;
  const { bytes } = input.block;
  const { outside, nameParts, wordGoesOn } = m.delimiters;
  let { pos } = input;
  let kind = STOP;
  while (pos < limit) {
    let byte = bytes[pos];
    const found = outside[byte];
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
    for (; end < limit && nameParts[(byte = bytes[end])] !== 0; end++) hash = hashStep(hash, byte);
    if (end === limit || wordGoesOn[byte] !== 0) {
      kind = WORD;
      break;
    }
    const symbol = symbols.findDefined(bytes, pos, end, hash);
    if (symbol !== NO_SYMBOL) {
      m.symbol = symbol;
      m.nameLength = end - pos;
      kind = NAME;
      break;
    }
    pos = end;
  }
  if (pos > input.pos) m.passText(pos - input.pos);
  return kind;
}

/** The tape always has this much room on entry, so that the loop gets on. */
const LEAST_ROOM = 256;

/**
 * Collects arguments, copying as it reads. A macro's name is returned as by `readText`, and has also been copied to just
 * beyond the end of the tape. PLAIN means only that the tape is full.
 */
export function readArguments(m: Machine, call: Call): number {
  const { input, symbols, calls, delimiters, tracksOrigins } = m;
  const { tape } = calls;
  if (tape.room < LEAST_ROOM) tape.reserve(LEAST_ROOM);
  const { bytes } = input.block;
  const target = tape.block.bytes;
  const { inside, nameParts, wordGoesOn } = delimiters;
  let { pos } = input;
  let { length } = tape;
  // Nothing here writes more than it reads, so one test covers the input and the tape.
  const limit = Math.min(input.limit, pos + tape.room);
  /** Where the text that has been copied without a break begins. Its origins are copied at the next break. */
  let stretch = pos;
  let kind = limit === input.limit ? STOP : PLAIN;
  while (pos < limit) {
    let byte = bytes[pos];
    const found = inside[byte];
    if (found === PLAIN) {
      target[length++] = byte;
      pos++;
    } else if (found === NAME) {
      let end = pos;
      let at = length;
      let hash = 0;
      do {
        hash = hashStep(hash, byte);
        target[at++] = byte;
      } while (++end < limit && nameParts[(byte = bytes[end])] !== 0);
      if (end === limit || wordGoesOn[byte] !== 0) {
        kind = WORD;
        break;
      }
      const symbol = symbols.findDefined(bytes, pos, end, hash);
      if (symbol !== NO_SYMBOL) {
        m.symbol = symbol;
        m.nameLength = end - pos;
        kind = NAME;
        break;
      }
      pos = end;
      length = at;
    } else if (found === QUOTE) {
      const end = copyQuoted(input.block, pos + 1, limit, tape.block, length, delimiters);
      if (end === limit) {
        kind = QUOTE;
        break;
      }
      if (tracksOrigins) {
        input.copyOrigins(stretch, pos, tape, length - (pos - stretch));
        m.watcher?.quoted(input.originAt(pos - input.pos), input.originAt(end - input.pos));
        input.copyOrigins(pos + 1, end, tape, length);
      }
      length += end - pos - 1;
      stretch = pos = end + 1;
      m.budget.fuel--;
    } else if (found === LEFT_PAREN || (found <= SEPARATOR && call.parens > 0)) {
      if (found !== SEPARATOR) call.parens += found === RIGHT_PAREN ? -1 : 1;
      target[length++] = byte;
      pos++;
    } else {
      // A comma is handled here if no more than one space follows it.
      const next = pos + 2 < limit && bytes[pos + 1] === SPACE && inside[SPACE] === PLAIN ? pos + 2 : pos + 1;
      if (found !== SEPARATOR || next === limit || bytes[next] <= SPACE || !m.isOrdinaryComma(call, pos)) {
        kind = found;
        break;
      }
      if (tracksOrigins) input.copyOrigins(stretch, pos, tape, length - (pos - stretch));
      calls.addArgument(call, length);
      stretch = pos = next;
    }
  }
  if (tracksOrigins) input.copyOrigins(stretch, pos, tape, length - (pos - stretch));
  input.pos = pos;
  tape.length = length;
  return kind;
}
