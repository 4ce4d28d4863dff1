import type { Budget } from './budget.ts';
import { Tape } from './tape.ts';
import { takeOutput } from './workspace.ts';

/** What a diversion is taken to cost in memory before it holds any text. */
const DIVERSION_BYTES = 2048;
export const STANDARD_OUTPUT = 1;

/** The output, and the numbered buffers that hold text back from it. */
export class Diversions {
  /** Standard output. */
  readonly main: Tape;
  /** Text on its way to `descriptor`, when that is not standard output. */
  redirected: Tape | undefined = undefined;
  descriptor: number = STANDARD_OUTPUT;
  number = 0;
  /** Where output goes now, or nothing while it is discarded. */
  current: Tape | undefined;
  private readonly held = new Map<number, Tape>();
  private readonly highest: number;
  private readonly budget: Budget;

  constructor(budget: Budget, tracksOrigins: boolean, highest: number) {
    this.budget = budget;
    this.highest = highest;
    this.current = this.main = new Tape(budget, takeOutput(), tracksOrigins);
  }

  divert(number: number): void {
    this.number = number;
    if (number === 0) this.current = this.redirected ?? this.main;
    else if (number < 0 || number > this.highest) this.current = undefined;
    else this.current = this.held.get(number) ?? this.create(number);
  }

  private create(number: number): Tape {
    this.budget.hold(DIVERSION_BYTES);
    this.budget.fuel -= 256;
    const tape = new Tape(this.budget, 64, this.main.runs !== undefined);
    this.held.set(number, tape);
    return tape;
  }

  /** The caller must first have written out `redirected`. */
  redirect(descriptor: number): void {
    this.descriptor = descriptor;
    if (descriptor === STANDARD_OUTPUT) this.redirected = undefined;
    else this.redirected ??= new Tape(this.budget, 64, this.main.runs !== undefined);
    this.divert(this.number);
  }

  /** Moves a diversion's text to the current output, and says whether there was any. */
  undivert(number: number): boolean {
    const tape = this.held.get(number);
    if (tape === undefined || number === this.number) return false;
    this.current?.appendUnmarked(tape, 0, tape.length);
    this.held.delete(number);
    this.budget.release(DIVERSION_BYTES + tape.length + tape.room - 64);
    this.budget.fuel -= 16 + (tape.length >> 5) + (tape.runs?.count ?? 0);
    return tape.length > 0;
  }

  get holdsText(): boolean {
    for (const tape of this.held.values()) if (tape.length > 0) return true;
    return false;
  }

  /** The diversions that may hold text, in order. */
  entries(): [number: number, text: Tape][] {
    return [...this.held].sort(([a], [b]) => a - b);
  }

  /** Forgets all output so far. */
  clear(): void {
    this.held.clear();
    this.main.truncate(0);
    this.divert(0);
  }
}
