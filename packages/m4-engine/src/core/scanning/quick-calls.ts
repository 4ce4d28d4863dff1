// Many of a program's calls are of `dnl` or of a constant, within an expansion. Unless somebody watches them, they need
// no place on the call stack. `Machine.finishCall` does the same for any call, at the same price in steps.
import { findEither } from '../input/quotes.ts';
import { CALL_STEPS } from '../macros/calls.ts';
import type { Definition } from '../macros/definitions.ts';
import { COLLECTED_SHIFT, WRITTEN_SHIFT } from '../text/budget.ts';
import { NEWLINE } from '../text/bytes.ts';
import type { ScanContext } from './context.ts';

/**
 * Expands the name at the read position, which has no arguments and no origins, and lies within one expansion. Returns
 * false, having done nothing, if that takes a real call, as it does wherever a limit might be met.
 */
export function quickCall(m: ScanContext, definition: Definition, length: number): boolean {
  const { input, budget, debug } = m;
  const { builtin, tape, start, end } = definition;
  const steps = CALL_STEPS + 1 + (length >> COLLECTED_SHIFT) + ((end - start) >> WRITTEN_SHIFT);
  if (debug.active || debug.state.flags !== 0 || m.onCall !== undefined) return false;
  if (budget.fuel < steps || !m.calls.hasBeenDeeper) return false;
  const after = input.pos + length;
  if (builtin === undefined) {
    if (definition.references?.length !== 0 || tape.marks.length > 0 || end - start > after) return false;
    input.pos = after;
    input.prepend(tape, start, end);
    if (input.bodies !== undefined) input.bodies.add(input.height - (end - start), input.height);
  } else {
    const newline = builtin.skipsLine ? findEither(input.block, after, input.limit, NEWLINE, NEWLINE) : input.limit;
    if (newline === input.limit) return false;
    input.pos = newline + 1;
  }
  budget.fuel -= steps;
  m.callCount++;
  return true;
}
