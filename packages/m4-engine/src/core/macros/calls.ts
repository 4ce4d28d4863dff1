// The calls that are collecting arguments form a stack, and so do their arguments, end to end on one tape. A call's
// argument `i` lies between `bounds[base + i]` and the next bound. Argument 0 is the macro's name.
import type { EnclosureKind } from '../../host-language/enclosures.ts';
import { type Budget, COLLECTED_SHIFT, LimitExceeded, UNMETERED } from '../text/budget.ts';
import { type Block, sameBytes } from '../text/bytes.ts';
import { MARGIN } from '../text/fixed-buffers.ts';
import type { ListSlice } from '../text/list-slice.ts';
import { marksWithin } from '../text/marks.ts';
import { NO_ORIGIN } from '../text/origins.ts';
import { Site } from '../text/sources.ts';
import { Tape } from '../text/tape.ts';
import type { Builtin } from './builtin.ts';
import type { Definition } from './definitions.ts';

/** What a call costs in steps, besides its tokens and its text. */
export const CALL_STEPS = 8;

// What it costs to write out one argument that was held by reference, without origins and with them.
const FLATTEN_STEPS = 4;
const TRACKED_FLATTEN_STEPS = 12;

/** What one call on the stack is taken to cost in memory. */
const CALL_BYTES = 256;

/** A string, bracket or the like of the host language, which the argument that is being collected has opened. */
export interface Enclosure {
  readonly kind: EnclosureKind;
  /** Whether its commas and parentheses are text. */
  readonly keepsWhole: boolean;
  /** Where its first character was written, and where that is on the tape. */
  readonly origin: number;
  readonly start: number;
  /** The input's `progress` at its end. */
  end: number;
  /** How many of the call's `parens` are text to the host. Unless that is 0, the enclosure is kept past its end. */
  parens: number;
}

/** One macro call. The object is used again for the next call at the same depth. */
export class Call {
  readonly tape: Tape;
  /** How many calls are collecting arguments, this one included. */
  readonly depth: number;
  child: Call | undefined = undefined;
  /**
   * The site that the call's expansion counts as coming from. A call within an expansion usually borrows the site of
   * that expansion, which saves making one.
   */
  context: Site;
  /** Where the name was written. */
  origin: number = NO_ORIGIN;
  /** Where the closing parenthesis was written, if the call takes an expression. */
  closerOrigin: number = NO_ORIGIN;
  /**
   * The call's own site, where `context` is borrowed and origins are tracked. It is null until somebody asks for it,
   * and undefined where `context` will do.
   */
  ownSite: Site | null | undefined = undefined;
  /** Where the argument being collected began, which is where GNU m4 reports that the input ended in it. */
  argumentSite: Site;
  /** The index in the stack's `bounds` at which the macro's name begins. */
  base = 0;
  /** `base` before any `shift`. */
  firstBase = 0;
  /** The number of finished arguments, not counting the name. */
  count = 0;
  /** Unquoted parentheses that are open in the argument being collected. */
  parens = 0;
  /** The number of the call among all, if it is traced, and otherwise 0. */
  traceId = 0;
  /**
   * Some arguments that are not on the tape, because they came as a list by reference (lists.ts). They belong before
   * the tape's argument number `sliceAt`, and `count` includes them.
   */
  slice: ListSlice | undefined = undefined;
  sliceAt = 0;
  /** The arguments that are builtins, from `defn`, by their number. Their text is empty. */
  tokens: Map<number, Builtin> | undefined = undefined;
  /**
   * In `define(name, defn(name)more)`, the old definition. Its text belongs in front of argument 2, and has not been
   * copied there.
   */
  prefix: Definition | undefined = undefined;
  enclosure: Enclosure | undefined = undefined;

  constructor(
    private readonly stack: CallStack,
    readonly parent: Call | undefined,
    public definition: Definition,
    site: Site,
  ) {
    this.context = this.argumentSite = site;
    this.tape = stack.tape;
    this.depth = parent === undefined ? 1 : parent.depth + 1;
  }

  get site(): Site {
    const { context, stack, firstBase } = this;
    if (this.ownSite === null) {
      const name = this.tape.text(stack.bounds[firstBase], stack.bounds[firstBase + 1]);
      this.ownSite = new Site(context.source, context.offset, this.origin, name, false, context);
    }
    return this.ownSite ?? context;
  }

  // These give an argument's place on the tape. They are right only for a call that has no `slice`, or for an index
  // before it. An argument that was not given is empty.

  start(index: number): number {
    return this.stack.bounds[this.base + (index <= this.count ? index : this.count + 1)];
  }

  end(index: number): number {
    return this.stack.bounds[this.base + (index <= this.count ? index : this.count) + 1];
  }

  length(index: number): number {
    const { bounds } = this.stack;
    return index > this.count ? 0 : bounds[this.base + index + 1] - bounds[this.base + index];
  }

  /** An argument as a binary string. */
  text(index: number): string {
    return this.tape.text(this.start(index), this.end(index));
  }

  bytes(index: number): Uint8Array {
    return this.tape.bytes(this.start(index), this.end(index));
  }

  /** The arguments from `first` on, as binary strings. */
  texts(first = 1): string[] {
    const texts: string[] = [];
    for (let index = first; index <= this.count; index++) texts.push(this.text(index));
    return texts;
  }

  /** Whether an argument is the same as the next. The call must have both. */
  equalsNext(index: number): boolean {
    const { bounds } = this.stack;
    const start = bounds[this.base + index];
    const middle = bounds[this.base + index + 1];
    if (bounds[this.base + index + 2] - middle !== middle - start) return false;
    const { bytes } = this.tape.block;
    return sameBytes(bytes, start, bytes, middle, middle - start);
  }

  /** Makes argument 1 the name, for a call that stands for another. */
  shift(): void {
    this.base++;
    this.count--;
    if (this.tokens) this.tokens = new Map([...this.tokens].map(([index, builtin]) => [index - 1, builtin]));
  }
}

export class CallStack {
  readonly tape: Tape;
  bounds: Int32Array = new Int32Array(16);
  top: Call | undefined = undefined;
  /** The index in `bounds` of the start of the argument being collected. */
  private last = -1;
  private bottom: Call | undefined = undefined;

  constructor(
    private readonly budget: Budget,
    tracksOrigins: boolean,
    block: Block,
  ) {
    this.tape = new Tape(budget, block, tracksOrigins);
    this.tape.extend(MARGIN);
  }

  /** Where the argument that the top call is collecting begins on the tape. */
  get argumentStart(): number {
    return this.bounds[this.last];
  }

  /** Whether one more call is sure to be within the limit on depth. */
  get hasBeenDeeper(): boolean {
    return (this.top === undefined ? this.bottom : this.top.child) !== undefined;
  }

  /** Whether nothing has been read of the argument that a call is collecting. It is the top call, or its parent. */
  isAtArgumentStart(call: Call): boolean {
    if (call.prefix !== undefined && call.count === 1) return false;
    if (call === this.top) return this.tape.length === this.bounds[this.last];
    const { firstBase } = this.top!;
    return this.bounds[firstBase] === this.bounds[firstBase - 1];
  }

  /** Begins a call, whose name is the last `nameLength` bytes on the tape. */
  push(definition: Definition, site: Site, nameLength: number): Call {
    const { top } = this;
    const call = (top === undefined ? this.bottom : top.child) ?? this.deepen(definition, site);
    const base = this.last + 1;
    if (base + 1 >= this.bounds.length) this.bounds = this.budget.growInts(this.bounds, base + 2);
    const { length } = this.tape;
    this.bounds[base] = length - nameLength;
    this.bounds[(this.last = base + 1)] = length;
    call.definition = definition;
    if (call.context !== site) call.context = site;
    call.base = call.firstBase = base;
    call.count = call.parens = call.traceId = 0;
    call.slice = call.tokens = call.prefix = call.ownSite = call.enclosure = undefined;
    return (this.top = call);
  }

  /** Makes the object for a call at a depth that has not been reached before. */
  private deepen(definition: Definition, site: Site): Call {
    const call = new Call(this, this.top, definition, site);
    if (call.depth > this.budget.limits.depth) throw new LimitExceeded('depth');
    this.budget.hold(CALL_BYTES);
    return this.top === undefined ? (this.bottom = call) : (this.top.child = call);
  }

  private addBound(end: number = this.tape.length): void {
    if (++this.last === this.bounds.length) this.bounds = this.budget.growInts(this.bounds, this.last + 1);
    this.bounds[this.last] = end;
  }

  /** Ends an argument that is text, at `end` on the tape. */
  addArgument(call: Call, end: number): void {
    call.count++;
    this.addBound(end);
  }

  endArgument(call: Call): void {
    if (call.tokens !== undefined && call.tokens.has(call.count + 1)) this.tape.truncate(this.bounds[this.last]);
    this.addArgument(call, this.tape.length);
  }

  /** Has the last bytes that the parent of the top call has collected for its argument go when the top call ends. */
  takeBackBefore(call: Call, count: number): void {
    const { bounds } = this;
    const { firstBase, parent } = call;
    // White space at the start of an argument was never collected.
    bounds[firstBase] = Math.max(bounds[firstBase] - count, bounds[firstBase - 1]);
    if (parent!.enclosure !== undefined && parent!.enclosure.start >= bounds[firstBase]) parent!.enclosure = undefined;
  }

  /** Ends the top call. */
  pop(call: Call): void {
    const base = call.firstBase;
    const start = this.bounds[base];
    this.budget.fuel -= this.last - base + ((this.tape.length - start) >> COLLECTED_SHIFT);
    this.tape.truncate(start);
    this.last = base - 1;
    this.top = call.parent;
  }

  /** Gives the top call, whose arguments are all collected, their real text in place of every reference to a list. */
  flatten(call: Call): void {
    if (call.slice === undefined && this.tape.marks.length === 0) return;
    const start = this.bounds[call.base];
    if (call.slice !== undefined || this.tape.hasLists(start, this.tape.length)) this.rewrite(call, start);
  }

  /** Builds the call's part of the tape again from a copy, with every list written out. */
  private rewrite(call: Call, start: number): void {
    const { tape } = this;
    const { slice, sliceAt } = call;
    const bounds = this.bounds.slice(call.base, this.last + 1);
    const old = new Tape(UNMETERED, tape.length - start, tape.runs !== undefined);
    old.append(tape, start, tape.length);
    tape.truncate(start);
    this.last = call.base;
    call.slice = undefined;
    for (let index = 0; index < bounds.length; index++) {
      for (let item = 0; slice !== undefined && index === sliceAt && item < slice.count; item++) {
        tape.append(slice.tape, slice.itemStart(item), slice.itemEnd(item));
        this.addBound();
      }
      if (index === bounds.length - 1) break;
      appendWrittenOut(tape, old, bounds[index] - start, bounds[index + 1] - start);
      this.addBound();
    }
    this.budget.fuel -= call.count * (tape.runs === undefined ? FLATTEN_STEPS : TRACKED_FLATTEN_STEPS);
  }
}

/** Appends part of a tape, with the text of each list in place of the byte that stands for it. */
export function appendWrittenOut(to: Tape, from: Tape, start: number, end: number): void {
  let at = start;
  for (const { address, slice } of marksWithin(from.marks, start, end)) {
    if (slice === undefined) continue;
    to.append(from, at, start + address);
    to.append(slice.tape, slice.start, slice.end);
    at = start + address + 1;
  }
  to.append(from, at, end);
}
