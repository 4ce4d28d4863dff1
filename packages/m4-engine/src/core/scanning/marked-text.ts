import { Mark, QUOTED } from '../text/marks.ts';
import type { ScanContext } from './context.ts';

const COLLECTED_MARK_STEPS = 32;

/** Moves the marked text at the read position to the argument tape, still marked unless it was only quoted. */
export function collectMark({ input, calls: { tape }, budget }: ScanContext): void {
  const { kind, length, slice } = input.takeMark();
  if (kind !== QUOTED) tape.addMark(new Mark(kind, tape.length, length, slice));
  input.moveTo(tape, length);
  budget.fuel -= COLLECTED_MARK_STEPS;
}
