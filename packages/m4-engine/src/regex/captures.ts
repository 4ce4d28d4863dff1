// Finds the groups of a match whose ends are known, by walking the program once. At each fork the walk takes the
// preferred branch if the match can still be completed that way, which the backward scanner knows.
import { type BackwardScanner, isOnRoute } from './backward.ts';
import { ACCEPT, ANCHOR, CHARACTER, CLOSE, CLOSE_OPTIONAL, FORK, LOOP, OPEN, type Program, SET } from './program.ts';
import { NodeMarks, type State } from './states.ts';
import { type Subject, TICKS_PER_NODE } from './subject.ts';

// States are kept for one block of the match at a time, and for the end of every block. A large program has large
// states, and gets shorter blocks.
const MAX_BLOCK_BYTES = 1024;
const MAX_BLOCK_NODES = 1 << 22;

const STOPPED = -1;
/** The most nodes that are worth searching one by one. */
const SHORT_STATE = 8;

export class CaptureWalker {
  readonly #program: Program;
  readonly #scanner: BackwardScanner;
  readonly #subject: Subject;
  readonly #offsets: Int32Array;
  /** The offsets as they were when a group last closed on some text. */
  readonly #settled: Int32Array;
  /** The nodes passed since the last character. */
  readonly #passed: NodeMarks;
  readonly #blockBytes: number;

  constructor(program: Program, scanner: BackwardScanner, subject: Subject, offsets: Int32Array) {
    this.#program = program;
    this.#scanner = scanner;
    this.#subject = subject;
    this.#offsets = offsets;
    this.#settled = new Int32Array(offsets.length);
    this.#passed = new NodeMarks(program.ops.length);
    this.#blockBytes = Math.min(MAX_BLOCK_BYTES, Math.ceil(MAX_BLOCK_NODES / program.ops.length));
  }

  /** Fills in the offsets after the first pair. */
  capture(): void {
    const offsets = this.#offsets;
    const { aliases } = this.#program;
    for (let i = 2; i < offsets.length; i++) offsets[i] = this.#settled[i] = -1;
    this.#subject.charge(offsets.length);
    this.#walkMatch(offsets[0], offsets[1]);
    for (let i = 2; i < offsets.length; i += 2) if (offsets[i + 1] < 0) offsets[i] = -1;
    if (aliases.size === 0) return;
    for (const [inner, outer] of aliases) offsets.copyWithin(2 * inner, 2 * outer, 2 * outer + 2);
  }

  #walkMatch(matchStart: number, matchEnd: number): void {
    const subject = this.#subject;
    const scanner = this.#scanner;
    const final = scanner.preferredFinalState(matchStart, matchEnd);
    const blockEnds = [{ at: matchEnd, state: final }];
    for (let at = matchEnd, state = final, last = at; last - matchStart > this.#blockBytes;) {
      const code = subject.codeBefore(at);
      state = scanner.step(state, code);
      at -= subject.widthOf(code);
      if (last - at >= this.#blockBytes) blockEnds.push({ at: (last = at), state });
    }

    const states: State[] = [];
    let node = this.#program.entry;
    let at = matchStart;
    for (let block = blockEnds.pop(); block; block = blockEnds.pop()) {
      for (let { at: back, state } = block; back > at;) {
        const code = subject.codeBefore(back);
        states.push((state = scanner.step(state, code)));
        back -= subject.widthOf(code);
      }
      subject.charge(states.length * TICKS_PER_NODE);
      for (let state = states.pop(); state; state = states.pop()) {
        if (!this.#staysIn(node, state)) {
          node = this.#walk(node, at, state);
          if (node === STOPPED) return;
          node = this.#program.nexts[node];
        }
        at += subject.widthOf(subject.codeAt(at));
      }
    }
    this.#walk(node, at, final);
  }

  /** A short cut for most characters of most matches: a simple loop takes one more, and no group changes. */
  #staysIn(node: number, { nodes }: State): boolean {
    if (nodes.length > SHORT_STATE || !this.#program.isSimpleLoop(node)) return false;
    const body = this.#program.nexts[node];
    for (let i = 0; i < nodes.length; i++) if (nodes[i] === body) return true;
    return false;
  }

  /** Follows the program from `from` to the node that consumes the character at `at`, or accepts. */
  #walk(from: number, at: number, stateHere: State): number {
    const { ops, values, nexts, likeGnu } = this.#program;
    const subject = this.#subject;
    const passed = this.#passed;
    let state = stateHere;
    let firstAnchor = -1;
    let stopsAtRevisit = likeGnu;
    passed.clear();
    for (let node = from; ;) {
      const op = ops[node];
      subject.charge(TICKS_PER_NODE);
      if (op === CHARACTER || op === SET || op === ACCEPT) return node;
      const again = !passed.add(node);
      if (op === OPEN) {
        this.#offsets[2 * values[node]] = at;
        this.#offsets[2 * values[node] + 1] = -1;
      } else if (op === CLOSE || op === CLOSE_OPTIONAL) this.#close(2 * values[node], at, op === CLOSE_OPTIONAL);
      else if (op === ANCHOR) {
        stopsAtRevisit = likeGnu && node === firstAnchor;
        if (firstAnchor < 0) {
          firstAnchor = node;
          passed.clear();
        }
        // Past the preferred ending's anchor, any other may follow.
        if (at === this.#offsets[1]) state = this.#scanner.finalState(at);
      }
      // GNU records no more groups once a loop has gone round on no text, so `\(a?\)*\(b\)` leaves its second group
      // unset in "ab". After an anchor, only a loop back through that anchor stops it.
      if (again && stopsAtRevisit && op !== ANCHOR) return STOPPED;
      node = op === FORK || op === LOOP ? this.#choose(node, at, state, again) : nexts[node];
    }
  }

  #choose(fork: number, at: number, state: State, again: boolean): number {
    const preferred = this.#program.nexts[fork];
    const other = this.#program.values[fork];
    const side = this.#subject.sideBefore(at);
    const routes = this.#scanner.routesAt(state, side);
    if (!isOnRoute(routes, preferred)) return other;
    if (!isOnRoute(routes, other)) return preferred;
    if (!again) return this.#passed.has(preferred) ? other : preferred;
    // Only the shortest way out is sure to leave a nest of empty loops.
    return this.#scanner.closure(state, side).find((node) => node === preferred || node === other)!;
  }

  #close(slot: number, at: number, optional: boolean): void {
    const offsets = this.#offsets;
    const settled = this.#settled;
    this.#subject.charge(offsets.length >> 1);
    if (offsets[slot] < at) {
      offsets[slot + 1] = at;
      for (let i = 2; i < offsets.length; i++) settled[i] = offsets[i];
    } else if (optional && settled[slot] !== -1) {
      for (let i = 2; i < offsets.length; i++) offsets[i] = settled[i];
    } else offsets[slot + 1] = at;
  }
}
