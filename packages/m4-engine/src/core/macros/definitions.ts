import type { Delimiters } from '../input/delimiters.ts';
import { isBalanced } from '../input/quotes.ts';
import { type Budget, UNMETERED, WRITTEN_SHIFT } from '../text/budget.ts';
import { MARGIN } from '../text/fixed-buffers.ts';
import { MARK_BYTES } from '../text/marks.ts';
import { Tape } from '../text/tape.ts';
import type { Builtin } from './builtin.ts';

/**
 * What a definition is to an expression, where its text does not show that. A flag has no text, and is true. Any other
 * text is JSON if it parses, or else a string.
 */
export type Holds = 'string' | 'number' | 'flag' | undefined;

/** One meaning of a name: a builtin, or text. It never changes, so calls in progress and saved states can share it. */
export class Definition {
  /** What the definition is taken to cost in memory. */
  readonly size: number;
  /** False for a loop's variable, after which a parenthesis is text. It is set before the definition is first used. */
  takesArguments = true;
  /** Whether the option `defines` gave it. It too is set before the definition is first used. */
  isFromOptions = false;
  /** It too is set before the definition is first used. */
  holds: Holds = undefined;
  /** The one name that it is ever given, once `Symbols.label` has made a string of that. */
  name: string | undefined = undefined;
  /** Where the `$` references stand in the text. They are found when the macro is first called. */
  references: readonly number[] | undefined = undefined;
  /** Quotes under which the text is known to be balanced, so that it need not be searched again. */
  balancedUnder: Delimiters | undefined = undefined;

  constructor(
    readonly builtin: Builtin | undefined,
    readonly tape: Tape,
    readonly start: number,
    readonly end: number,
    /** What `popdef` brings back. */
    readonly below?: Definition,
    extra = 0,
  ) {
    this.size = DEFINITION_BYTES + end - start + extra;
  }

  static ofBuiltin(builtin: Builtin, below?: Definition): Definition {
    return new Definition(builtin, NO_TEXT, 0, 0, below);
  }

  /** The text as a binary string. */
  get text(): string {
    return this.tape.text(this.start, this.end);
  }

  /** Whether the two are alike in all but their text and what lies below them. */
  actsLike(other: Definition): boolean {
    const traits = ['takesArguments', 'isFromOptions', 'holds', 'builtin'] as const;
    return traits.every((trait) => this[trait] === other[trait]);
  }

  isBalanced(delimiters: Delimiters): boolean {
    if (this.balancedUnder !== delimiters && !isBalanced(this.tape, this.start, this.end, delimiters)) return false;
    this.balancedUnder = delimiters;
    return true;
  }
}

const DEFINITION_BYTES = 112;
const DEFINITION_STEPS = 24;
/** A run is two integers, in an array that may be half empty. */
const RUN_BYTES = 16;
const extraBytes = ({ marks, runs }: Tape): number => marks.length * MARK_BYTES + (runs?.count ?? 0) * RUN_BYTES;
const NO_TEXT = new Tape(UNMETERED, 0, false);
const FIRST_SLAB = 1024;
const LARGEST_SLAB = 16384;
/** A longer text gets a tape of its own. */
export const LONGEST_SHARED = 2048;

/**
 * Holds the text of definitions, many to a slab. Nothing but its definitions refers to a full slab, so the garbage
 * collector reclaims it when the last of them is gone.
 */
export class DefinitionStore {
  private slab: Tape = NO_TEXT;
  private slabSize = FIRST_SLAB;
  /** The tapes of single texts that this store made, which it may therefore lengthen. */
  private growable: WeakSet<Tape> | undefined = undefined;

  constructor(
    private readonly budget: Budget,
    private readonly tracksOrigins: boolean,
  ) {}

  create(from: Tape, start: number, end: number, below: Definition | undefined): Definition {
    const tape = this.tapeFor(end - start);
    const at = tape.length;
    const before = extraBytes(tape);
    this.append(tape, from, start, end);
    return new Definition(undefined, tape, at, tape.length, below, extraBytes(tape) - before);
  }

  /** A definition of `prefix`'s text and more. Appending to one macro again and again copies each piece once. */
  extend(prefix: Definition, from: Tape, start: number, end: number, below: Definition | undefined): Definition {
    const growable = (this.growable ??= new WeakSet());
    let { tape } = prefix;
    if (prefix.end !== tape.length || !growable.has(tape)) {
      tape = this.newTape(prefix.end - prefix.start + end - start);
      this.append(tape, prefix.tape, prefix.start, prefix.end);
      growable.add(tape);
    }
    this.append(tape, from, start, end);
    const definition = new Definition(undefined, tape, MARGIN, tape.length, below, extraBytes(tape));
    const delimiters = prefix.balancedUnder!;
    if (isBalanced(from, start, end, delimiters)) definition.balancedUnder = delimiters;
    return definition;
  }

  private append(tape: Tape, from: Tape, start: number, end: number): void {
    const runs =
      from.runs === undefined || end - start < LONGEST_SHARED ? 0 : from.runs.find(end) - from.runs.find(start);
    this.budget.check(end - start + runs * RUN_BYTES);
    this.budget.fuel -= DEFINITION_STEPS + runs + ((end - start) >> WRITTEN_SHIFT);
    tape.append(from, start, end);
  }

  private tapeFor(length: number): Tape {
    if (length > LONGEST_SHARED) return this.newTape(length);
    if (length >= this.slab.room) {
      this.slabSize = Math.min(this.slabSize * 2, LARGEST_SLAB);
      this.slab = this.newTape(this.slabSize + 1);
    }
    return this.slab;
  }

  private newTape(capacity: number): Tape {
    this.budget.check(capacity);
    const tape = new Tape(UNMETERED, MARGIN + capacity, this.tracksOrigins);
    tape.extend(MARGIN);
    return tape;
  }
}
