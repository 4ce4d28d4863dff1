// Expands a macro defined as text. Everything is written to the input last piece first.
import { ASTERISK, AT_SIGN, COMMA, DOLLAR, HASH, isDigit, ZERO } from './bytes.ts';
import type { Call } from './calls.ts';
import type { Definition } from './definitions.ts';
import { ListSlice, SHORTEST_LIST } from './lists.ts';
import type { Machine } from './machine.ts';
import { findEither } from './quotes.ts';

// A reference is three numbers: where it begins, where it ends, and an argument's number or one of these.
const COUNT = -1;
const ALL = -2;
const ALL_QUOTED = -3;
const NONE: readonly number[] = [0].slice(1);
const LARGEST_INDEX = 0x3fffffff;

function findReferences(m: Machine, { tape, start, end }: Definition): readonly number[] {
  const { block } = tape;
  const { bytes } = block;
  const { manyDigitArguments, specialArguments } = m.dialect;
  let references: number[] | undefined;
  for (let at = start; (at = findEither(block, at, end, DOLLAR, DOLLAR)) < end - 1;) {
    const next = bytes[at + 1];
    let after = at + 2;
    let which: number | undefined;
    if (isDigit(next)) {
      which = next - ZERO;
      while (manyDigitArguments && after < end && isDigit(bytes[after]) && !tape.hasMarks(after, after + 1)) {
        which = Math.min(which * 10 + bytes[after++] - ZERO, LARGEST_INDEX) | 0;
      }
    } else if (specialArguments) {
      which = next === HASH ? COUNT : next === ASTERISK ? ALL : next === AT_SIGN ? ALL_QUOTED : undefined;
    }
    if (which === undefined || tape.hasMarks(at, at + 2)) {
      at++;
    } else {
      (references ??= []).push(at, after, which);
      at = after;
    }
  }
  return references ?? NONE;
}

export function substitute(m: Machine, call: Call, definition: Definition): void {
  const { input } = m;
  const { tape } = definition;
  const references = (definition.references ??= findReferences(m, definition));
  let { end } = definition;
  for (let at = references.length - 3; at >= 0; at -= 3) {
    input.prepend(tape, references[at + 1], end);
    const which = references[at + 2];
    if (which >= 0) prependArgument(m, call, which);
    else if (which === COUNT) input.prependInteger(call.count);
    else if (which === ALL_QUOTED) prependQuotedArguments(m, call, 1);
    else prependArguments(m, call);
    end = references[at];
  }
  input.prepend(tape, definition.start, end);
  m.budget.fuel -= references.length;
}

export function prependArgument(m: Machine, call: Call, index: number): void {
  if (index > call.count) return;
  const { slice } = call;
  let own = index;
  if (slice !== undefined && index >= call.sliceAt) {
    const item = index - call.sliceAt;
    if (item < slice.count) return m.input.prepend(slice.tape, slice.itemStart(item), slice.itemEnd(item));
    own -= slice.count;
  }
  m.input.prepend(call.tape, call.start(own), call.end(own));
}

function prependArguments(m: Machine, call: Call): void {
  m.budget.spend(call.count);
  for (let index = call.count; index >= 1; index--) {
    prependArgument(m, call, index);
    if (index > 1) m.input.prependByte(COMMA);
  }
}

/** Writes the arguments from `first` on, each in quotes, with commas between. */
export function prependQuotedArguments(m: Machine, call: Call, first: number): void {
  const { input, delimiters } = m;
  if (call.count - first + 1 >= SHORTEST_LIST && prependByReference(m, call, first)) return;
  if (call.slice !== undefined) m.calls.flatten(call);
  m.budget.spend(call.count);
  const { tape, base } = call;
  const { bounds } = m.calls;
  for (let index = call.count; index >= first; index--) {
    input.prependQuoted(tape, bounds[base + index], bounds[base + index + 1], delimiters, index > first);
  }
}

function prependByReference(m: Machine, call: Call, first: number): boolean {
  const { input, delimiters } = m;
  if (!delimiters.transparent || m.isObserved(call)) return false;
  const { slice, sliceAt } = call;
  if (slice?.delimiters !== delimiters || call.count - slice.count >= SHORTEST_LIST || first >= sliceAt + slice.count) {
    m.calls.flatten(call);
    const list = ListSlice.of(call, first, delimiters);
    if (list === undefined) return false;
    // Lists are not counted as memory, because many calls share one. Their price in work bounds them instead.
    m.budget.spend(list.tape.length >> 1);
    input.prependList(list);
    return true;
  }
  // The few arguments around the slice are written as text, and the slice is passed on.
  const skipped = Math.max(first - sliceAt, 0);
  for (let index = call.count; index >= first; index--) {
    if (index === sliceAt + slice.count - 1) {
      input.prependList(slice.drop(skipped));
      index = sliceAt + skipped;
    } else {
      input.prependBytes(delimiters.closeQuote);
      prependArgument(m, call, index);
      input.prependBytes(delimiters.openQuote);
    }
    if (index > first) input.prependByte(COMMA);
  }
  return true;
}
