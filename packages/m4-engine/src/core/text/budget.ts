import type { Limits } from '../../types.ts';
import { newInts } from './pool.ts';

export class LimitExceeded extends Error {
  constructor(readonly limit: keyof Limits) {
    super(`limits.${limit} exceeded`);
  }
}

/** Addresses are 32-bit integers, so no one buffer can be larger than this whatever the limits are. */
const LARGEST_BUFFER = 0x7fff_0000;
/** The budget hands out its steps this many at a time. Each time they run out is a checkpoint. */
const TANK = 1 << 16;
/** The distance varies by up to this, so that a loop is not always met at the same one of its calls: see endless.ts. */
const TANK_SPREAD = 1021;

// Work is counted in steps. A step is about the time that it takes to read one word, and everything else is priced by
// its time in the same unit. A price is a constant whose name ends in `_STEPS`, in the file that charges it.
//
// Text is priced by its length. Shifting a number of bytes right by one of these gives the steps.
/** For text that is looked at byte by byte. */
export const EXAMINED_SHIFT = 1;
/** For text that is collected as an argument, or passed over by a tight loop. */
export const COLLECTED_SHIFT = 3;
/** For text that is only copied. */
export const WRITTEN_SHIFT = 5;

/** What a character of a JavaScript string is taken to cost in memory. */
export const CHARACTER_BYTES = 2;

const LEAST_GROWN = 96;

/** Counts work and memory against the limits. Work is counted, not timed, so that no result depends on the machine. */
export class Budget {
  /** Steps left before the next checkpoint. Hot code subtracts from it, and leaves it to the next call to check. */
  fuel: number;
  /** While this is set, no fuel is handed out, so that every call is a checkpoint. */
  isStepping = false;
  /** All the steps that have been handed out as fuel. */
  private issued: number;
  /** The bytes of memory in use. */
  private held = 0;

  constructor(readonly limits: Required<Limits>) {
    this.fuel = this.issued = Math.min(TANK, limits.work) | 0;
  }

  get spent(): number {
    return this.issued - this.fuel;
  }

  spend(steps: number): void {
    if ((this.fuel -= steps) < 0) this.refuel();
  }

  refuel(): void {
    const { spent } = this;
    if (spent > this.limits.work) throw new LimitExceeded('work');
    this.fuel = this.isStepping ? 0 : Math.min(TANK - (spent % TANK_SPREAD), this.limits.work - spent) | 0;
    this.issued = spent + this.fuel;
  }

  /** Fails unless there is room for `bytes` more. */
  check(bytes: number): void {
    if (this.held + bytes > this.limits.memory) throw new LimitExceeded('memory');
  }

  hold(bytes: number): void {
    this.check(bytes);
    this.held += bytes;
  }

  release(bytes: number): void {
    this.held -= bytes;
  }

  /** The next capacity of a buffer that must hold `needed` items. Always doubling keeps the garbage below the buffer's size. */
  grow(capacity: number, needed: number, bytesEach = 1): number {
    if (needed > LARGEST_BUFFER) throw new LimitExceeded('memory');
    const next = Math.min(Math.max(needed + (needed >> 4), capacity * 2), LARGEST_BUFFER);
    this.hold((next - capacity) * bytesEach);
    return next | 0;
  }

  growInts(ints: Int32Array, needed: number, bytesEach: number = Int32Array.BYTES_PER_ELEMENT): Int32Array {
    const larger = newInts(this.grow(ints.length, Math.max(needed, LEAST_GROWN), bytesEach));
    larger.set(ints);
    return larger;
  }
}

/** For buffers whose owner accounts for them in another way. */
export const UNMETERED: Budget = new Budget({ depth: Infinity, memory: Infinity, work: Infinity });
