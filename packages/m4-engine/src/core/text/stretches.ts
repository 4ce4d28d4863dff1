import { advance } from './origins.ts';
import type { Tape } from './tape.ts';

/** Calls `visit` for each stretch of a tape's [start, end) that has one origin, joining those that continue each other. */
export function forEachStretch(
  tape: Tape,
  start: number,
  end: number,
  visit: (origin: number, length: number, address: number) => void,
): void {
  if (start === end) return;
  const runs = tape.runs!;
  let index = runs.find(start);
  let from = start;
  let origin = advance(runs.origin(index), start - runs.address(index));
  for (index++; index < runs.count && runs.address(index) < end; index++) {
    const address = runs.address(index);
    if (runs.origin(index) === advance(origin, address - from)) continue;
    if (address > from) visit(origin, address - from, from);
    from = address;
    origin = runs.origin(index);
  }
  visit(origin, end - from, from);
}
