// Expands a macro defined as text. Everything is written to the input last piece first.
import { EXAMINED_SHIFT } from '../text/budget.ts';
import { COMMA } from '../text/bytes.ts';
import type { Call } from './calls.ts';
import type { SubstitutionContext } from './context.ts';
import type { Definition } from './definitions.ts';
import { SHORTEST_LIST, sliceOfArguments } from './lists.ts';
import { quickArgument, quickSubstitute } from './quick-substitute.ts';
import { ALL_QUOTED, BEGINS, COUNT, ENDS, findReferences, REFERENCE, WHICH } from './references.ts';

const QUOTED_ARGUMENT_STEPS = 2;
// What a list that is passed by reference costs for each item, and for each mark and run of origins, besides its text.
const LIST_ITEM_STEPS = 8;
const LIST_RUN_STEPS = 16;

export function substitute(m: SubstitutionContext, call: Call, definition: Definition): void {
  const references = (definition.references ??= findReferences(m.dialect, definition));
  m.budget.fuel -= references.length >> EXAMINED_SHIFT;
  if (!quickSubstitute(m, call, definition, references)) substituteAnyhow(m, call, definition, references);
}

function substituteAnyhow(
  m: SubstitutionContext,
  call: Call,
  definition: Definition,
  references: readonly number[],
): void {
  const { input } = m;
  const { tape } = definition;
  let { end } = definition;
  for (let at = references.length - REFERENCE; at >= 0; at -= REFERENCE) {
    input.prepend(tape, references[at + ENDS], end);
    const which = references[at + WHICH];
    if (which >= 0) prependArgument(m, call, which);
    else if (which === COUNT) input.prependInteger(call.count);
    else if (which === ALL_QUOTED) prependQuotedArguments(m, call, 1);
    else prependArguments(m, call);
    end = references[at + BEGINS];
  }
  input.prepend(tape, definition.start, end);
}

export function prependArgument(m: SubstitutionContext, call: Call, index: number): void {
  if (index > call.count || quickArgument(m, call, index)) return;
  const { slice } = call;
  let own = index;
  if (slice !== undefined && index >= call.sliceAt) {
    const item = index - call.sliceAt;
    if (item < slice.count) return m.input.prepend(slice.tape, slice.itemStart(item), slice.itemEnd(item));
    own -= slice.count;
  }
  m.input.prepend(call.tape, call.start(own), call.end(own));
}

function prependArguments(m: SubstitutionContext, call: Call): void {
  m.budget.fuel -= call.count;
  for (let index = call.count; index >= 1; index--) {
    prependArgument(m, call, index);
    if (index > 1) m.input.prependByte(COMMA);
  }
}

/** Writes the arguments from `first` on, each in quotes, with commas between. */
export function prependQuotedArguments(m: SubstitutionContext, call: Call, first: number): void {
  const { input, delimiters } = m;
  if (call.count - first + 1 >= SHORTEST_LIST && prependByReference(m, call, first)) return;
  if (call.slice !== undefined) m.calls.flatten(call);
  m.budget.fuel -= QUOTED_ARGUMENT_STEPS * call.count;
  const { tape, base } = call;
  const { bounds } = m.calls;
  for (let index = call.count; index >= first; index--) {
    input.prependQuoted(tape, bounds[base + index], bounds[base + index + 1], delimiters, index > first);
  }
}

function prependByReference(m: SubstitutionContext, call: Call, first: number): boolean {
  const { input, delimiters } = m;
  if (!delimiters.transparent || m.isObserved(call)) return false;
  const { slice, sliceAt } = call;
  if (slice?.delimiters !== delimiters || call.count - slice.count >= SHORTEST_LIST || first >= sliceAt + slice.count) {
    m.calls.flatten(call);
    const list = sliceOfArguments(call, first, delimiters);
    if (list === undefined) return false;
    // Lists are not counted as memory, because many calls share one. Their price in work bounds them instead.
    const { length, marks, runs } = list.tape;
    const stretches = marks.length + (runs?.count ?? 0);
    m.budget.spend((length >> EXAMINED_SHIFT) + LIST_ITEM_STEPS * list.count + LIST_RUN_STEPS * stretches);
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
