import { QUOTED } from '../text/marks.ts';
import type { ScanContext } from './context.ts';

const COLLECTED_MARK_STEPS = 32;

/** Moves the marked text at the read position to the argument tape, still marked unless it was only quoted. */
export function collectMark({ input, calls: { tape }, budget }: ScanContext): void {
  const mark = input.takeMark();
  if (mark.kind !== QUOTED) tape.addMark(mark.copy(tape.length, mark.length));
  input.moveTo(tape, mark.length);
  budget.fuel -= COLLECTED_MARK_STEPS;
}
