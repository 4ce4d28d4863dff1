// No automaton can match a back-reference, so a pattern that has one is matched by trying every path. That can take
// exponential time, all of which the meter hears of.
import { boundaryFrom } from './characters.ts';
import * as op from './program.ts';
import { type Subject, TICKS_PER_NODE } from './subject.ts';
import { reject } from './tree.ts';

const INITIAL_TRAIL = 256;
/** In 32-bit words, so 128 MB. */
const MAX_TRAIL = 1 << 25;
const FAILED = -1;

export class Backtracker {
  readonly #program: op.Program;
  readonly #subject: Subject;
  readonly #offsets: Int32Array;
  /** The groups' offsets, then for each LOOP node where its current round began. */
  readonly #registers: Int32Array;
  /** Pairs: a node and a position to try later, or a register's complement and the value to put back in it. */
  #trail = new Int32Array(INITIAL_TRAIL);
  #top = 0;

  constructor(program: op.Program, subject: Subject, offsets: Int32Array) {
    this.#program = program;
    this.#subject = subject;
    this.#offsets = offsets;
    this.#registers = new Int32Array(offsets.length + program.ops.length);
  }

  /** Fills in all the offsets, if there is a match. */
  search(from: number): boolean {
    const subject = this.#subject;
    this.#registers.fill(-1);
    this.#top = 0;
    subject.charge(this.#registers.length >> 3);
    try {
      for (let at = from; !this.#matchAt(at); at += subject.widthOf(subject.codeAt(at))) {
        if (at === subject.end) return false;
      }
      return true;
    } finally {
      if (this.#trail.length > INITIAL_TRAIL) this.#trail = new Int32Array(INITIAL_TRAIL);
    }
  }

  #matchAt(start: number): boolean {
    const offsets = this.#offsets;
    const { ops, values, entry } = this.#program;
    if (ops[entry] === op.ANCHOR && !(values[entry] & this.#subject.positionAt(start))) {
      this.#subject.charge(TICKS_PER_NODE);
      return false;
    }
    let longest = FAILED;
    this.#push(entry, start);
    while (this.#top > 0 && longest < this.#subject.end) {
      const value = this.#trail[--this.#top];
      const target = this.#trail[--this.#top];
      if (target < 0) {
        this.#registers[~target] = value;
        continue;
      }
      const end = this.#follow(target, value);
      if (end <= longest) continue;
      for (let i = 2; i < offsets.length; i++) offsets[i] = this.#registers[i];
      this.#subject.charge(offsets.length);
      offsets[0] = start;
      offsets[1] = longest = end;
    }
    return longest !== FAILED;
  }

  /** Takes the preferred branches until the path fails or accepts, and leaves the others on the trail. */
  #follow(from: number, start: number): number {
    const program = this.#program;
    const subject = this.#subject;
    let at = start;
    for (let node = from; at !== FAILED;) {
      const value = program.values[node];
      let next = program.nexts[node];
      subject.charge(2 * TICKS_PER_NODE);
      switch (program.ops[node]) {
        case op.ACCEPT:
          return at;
        case op.CHARACTER:
        case op.SET: {
          if (at === subject.end) return FAILED;
          const code = subject.codeAt(at);
          at = program.consumes(node, code) ? at + subject.widthOf(code) : FAILED;
          break;
        }
        case op.REFERENCE:
          at = this.#repeatGroup(value, at);
          break;
        case op.ANCHOR:
          if (!(value & subject.positionAt(at))) return FAILED;
          break;
        case op.FORK:
          this.#push(value, at);
          break;
        case op.LOOP:
          if (program.isSimpleLoop(node)) {
            at = this.#runLoop(next, value, at);
            next = value;
          } else if (this.#registers[this.#offsets.length + node] === at) next = value;
          else {
            this.#push(value, at);
            this.#assign(this.#offsets.length + node, at);
          }
          break;
        case op.OPEN:
          this.#assign(2 * value, at);
          break;
        default:
          this.#assign(2 * value + 1, at);
      }
      node = next;
    }
    return FAILED;
  }

  /** Takes all that a simple loop can, and leaves each shorter run on the trail. */
  #runLoop(body: number, exit: number, start: number): number {
    const subject = this.#subject;
    let at = start;
    while (at < subject.end) {
      const code = subject.codeAt(at);
      if (!this.#program.consumes(body, code)) break;
      this.#push(exit, at);
      at += subject.widthOf(code);
    }
    subject.charge((at - start) * 2 * TICKS_PER_NODE);
    return at;
  }

  #repeatGroup(group: number, at: number): number {
    const { bytes, start, end, unicode } = this.#subject;
    const first = this.#registers[2 * group];
    const length = this.#registers[2 * group + 1] - first;
    if (first < 0 || at + length > end) return FAILED;
    let same = 0;
    while (same < length && bytes[first + same] === bytes[at + same]) same++;
    this.#subject.charge(same);
    if (same < length) return FAILED;
    // An invalid byte at the end of the group is not the same as the first byte of a character.
    return unicode && boundaryFrom(bytes, start, end, at + length) > at + length ? FAILED : at + length;
  }

  #assign(register: number, value: number): void {
    this.#push(~register, this.#registers[register]);
    this.#registers[register] = value;
  }

  #push(target: number, value: number): void {
    if (this.#top === this.#trail.length) {
      if (this.#top === MAX_TRAIL) reject('outOfMemory');
      const larger = new Int32Array(2 * this.#top);
      larger.set(this.#trail);
      this.#trail = larger;
    }
    this.#trail[this.#top++] = target;
    this.#trail[this.#top++] = value;
  }
}
