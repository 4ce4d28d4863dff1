// Substitution for the usual call: in the fixed buffers, with no marks and no list by reference. Text is copied backwards
// eight bytes at a time, which may read and write up to seven in front of it; tapes have a margin for that.
import { type Block, COMMA, copyBytes } from '../text/bytes.ts';
import { ARGUMENT_WORDS, ARGUMENTS_BLOCK, INPUT, INPUT_BLOCK, INPUT_WORDS, MARGIN } from '../text/fixed-buffers.ts';
import type { Call } from './calls.ts';
import type { SubstitutionContext } from './context.ts';
import type { Definition } from './definitions.ts';
import { SHORTEST_LIST } from './lists.ts';
import { ALL_QUOTED, BEGINS, COUNT, ENDS, REFERENCE, WHICH } from './references.ts';

const LONGEST_LOOPED_COPY = 512;
/** `$#` gives at most this many digits here, since a longer list takes the general path. */
const COUNT_LENGTH = 2;

function copyExactly(from: Block, start: number, end: number, pos: number): void {
  copyBytes(from, start, end, INPUT_BLOCK, pos - (end - start));
}

// Each of these writes [start, end) in front of `pos`. Eight bytes travel as one float, unless they spell a NaN, whose
// bits an engine may change.

function copyArgument(start: number, end: number, pos: number): void {
  const source = ARGUMENT_WORDS;
  const target = INPUT_WORDS;
  if (end - start > LONGEST_LOOPED_COPY) return copyExactly(ARGUMENTS_BLOCK, start, end, pos);
  while (end > start) {
    const eight = source.getFloat64((end = (end - 8) | 0), true);
    target.setFloat64((pos = (pos - 8) | 0), eight, true);
    if (eight !== eight) copyExactly(ARGUMENTS_BLOCK, end, end + 8, pos + 8);
  }
}

function copyText(from: Block, start: number, end: number, pos: number): void {
  const source = from.view;
  const target = INPUT_WORDS;
  if (end - start > LONGEST_LOOPED_COPY) return copyExactly(from, start, end, pos);
  while (end > start) {
    const eight = source.getFloat64((end = (end - 8) | 0), true);
    target.setFloat64((pos = (pos - 8) | 0), eight, true);
    if (eight !== eight) copyExactly(from, end, end + 8, pos + 8);
  }
}

const isUsual = (m: SubstitutionContext, call: Call): boolean =>
  m.input.block === INPUT_BLOCK &&
  call.tape.block === ARGUMENTS_BLOCK &&
  call.slice === undefined &&
  call.tape.marks.length === 0;

/** Expands to an argument that the call has. Returns false, having done nothing, if the call is not a usual one. */
export function quickArgument(m: SubstitutionContext, call: Call, index: number): boolean {
  const { input } = m;
  const { bounds } = m.calls;
  const start = bounds[call.base + index];
  const end = bounds[call.base + index + 1];
  if (!isUsual(m, call) || end - start + MARGIN > input.pos) return false;
  copyArgument(start, end, input.pos);
  if (call.tape.runs !== undefined) input.prependOrigins(call.tape, start, end, input.pos);
  input.pos -= end - start;
  return true;
}

/** Expands a definition. Returns false, having done nothing, if the call is not a usual one. */
export function quickSubstitute(
  m: SubstitutionContext,
  call: Call,
  definition: Definition,
  references: readonly number[],
): boolean {
  const { input } = m;
  const tracksOrigins = call.tape.runs !== undefined;
  const { bounds } = m.calls;
  const { base, count } = call;
  const { tape, start } = definition;
  let { end } = definition;
  if (!isUsual(m, call) || tape.marks.length > 0 || start < MARGIN || count >= SHORTEST_LIST) return false;
  const { openQuote, closeQuote } = m.delimiters;
  // No reference gives more than `$@` does. If the input has room for that much each time, the loop need not check
  // again.
  const longest =
    bounds[base + count + 1] - bounds[base] + count * (openQuote.length + closeQuote.length + 1) + COUNT_LENGTH;
  if (end - start + references.length * longest + MARGIN > input.pos) return false;

  const { block } = tape;
  let { pos } = input;
  for (let at = references.length - REFERENCE; ; at -= REFERENCE) {
    const from = at < 0 ? start : references[at + ENDS];
    copyText(block, from, end, pos);
    if (tracksOrigins) input.prependOrigins(tape, from, end, pos);
    pos -= end - from;
    if (at < 0) break;
    end = references[at + BEGINS];
    const which = references[at + WHICH];
    if (which < 0) {
      input.pos = pos;
      if (which === COUNT) input.prependInteger(count);
      else writeArguments(m, call, 1, which === ALL_QUOTED);
      pos = input.pos;
    } else if (which <= count) {
      const first = bounds[base + which];
      const last = bounds[base + which + 1];
      copyArgument(first, last, pos);
      if (tracksOrigins) input.prependOrigins(call.tape, first, last, pos);
      pos -= last - first;
    }
  }
  input.pos = pos;
  return true;
}

/** Writes the arguments from `first` on. The input must have room for them. */
function writeArguments(m: SubstitutionContext, call: Call, first: number, quoted: boolean): void {
  const bytes = INPUT;
  const { input, delimiters } = m;
  const { bounds } = m.calls;
  const { base } = call;
  const short = quoted && call.tape.runs === undefined && delimiters.hasShortQuotes;
  for (let index = call.count; index >= first; index--) {
    const start = bounds[base + index];
    const end = bounds[base + index + 1];
    if (short) {
      let { pos } = input;
      bytes[--pos] = delimiters.closePattern;
      copyArgument(start, end, pos);
      pos -= end - start;
      bytes[--pos] = delimiters.openPattern;
      if (index > first) bytes[--pos] = COMMA;
      input.pos = pos;
    } else if (quoted) {
      input.prependQuoted(call.tape, start, end, delimiters, index > first);
    } else {
      input.prepend(call.tape, start, end);
      if (index > first) input.prependByte(COMMA);
    }
  }
}
