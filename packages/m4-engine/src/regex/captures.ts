// Finds the groups of a match whose ends are known, by walking the program once. At each fork the walk takes the
// preferred branch if the match can still be completed that way, which the backward scanner knows.
import { type BackwardScanner, isOnRoute } from './backward.ts';
import { ACCEPT, CHARACTER, CLOSE, CLOSE_OPTIONAL, FORK, LOOP, OPEN, type Program, SET } from './program.ts';
import { NodeMarks, type State } from './states.ts';
import { type Subject, TICKS_PER_NODE } from './subject.ts';

/** States are kept for one block of the match at a time, and for the end of every block. */
const BLOCK_BYTES = 1024;

export class CaptureWalker {
  readonly #program: Program;
  readonly #scanner: BackwardScanner;
  readonly #subject: Subject;
  readonly #offsets: Int32Array;
  /** The offsets as they were when a group last closed on some text. */
  readonly #settled: Int32Array;
  /** The nodes passed since the last character. */
  readonly #passed: NodeMarks;
  /** By offset from the start of the block. */
  readonly #states: State[] = [];

  constructor(program: Program, scanner: BackwardScanner, subject: Subject, offsets: Int32Array) {
    this.#program = program;
    this.#scanner = scanner;
    this.#subject = subject;
    this.#offsets = offsets;
    this.#settled = new Int32Array(offsets.length);
    this.#passed = new NodeMarks(program.ops.length);
  }

  /** Fills in the offsets after the first pair. */
  capture(): void {
    const subject = this.#subject;
    const offsets = this.#offsets;
    const matchStart = offsets[0];
    const matchEnd = offsets[1];
    for (let i = 2; i < offsets.length; i++) offsets[i] = this.#settled[i] = -1;

    const blockEnds = [{ at: matchEnd, state: this.#scanner.finalState(matchEnd) }];
    for (let { at, state } = blockEnds[0], last = at; last - matchStart > BLOCK_BYTES;) {
      const code = subject.codeBefore(at);
      state = this.#scanner.step(state, code);
      at -= subject.widthOf(code);
      if (last - at >= BLOCK_BYTES) blockEnds.push({ at: (last = at), state });
    }

    let node = this.#program.entry;
    let at = matchStart;
    for (let block = blockEnds.pop(); block; block = blockEnds.pop()) {
      const blockStart = at;
      this.#fillStates(blockStart, block.at, block.state);
      for (; at < block.at; at += subject.widthOf(subject.codeAt(at))) {
        node = this.#program.nexts[this.#walk(node, at, this.#states[at - blockStart])];
      }
      if (blockEnds.length === 0) this.#walk(node, at, block.state);
    }
  }

  #fillStates(blockStart: number, blockEnd: number, last: State): void {
    const states = this.#states;
    while (states.length < blockEnd - blockStart) states.push(last);
    for (let at = blockEnd, state = last; at > blockStart;) {
      const code = this.#subject.codeBefore(at);
      at -= this.#subject.widthOf(code);
      states[at - blockStart] = state = this.#scanner.step(state, code);
    }
  }

  /** Follows the program from `from` to the node that consumes the character at `at`, or accepts. */
  #walk(from: number, at: number, state: State): number {
    const { ops, values, nexts } = this.#program;
    const side = this.#subject.sideBefore(at);
    const routes = this.#scanner.routesAt(state, side);
    const passed = this.#passed;
    let distances: Map<number, number> | undefined;
    passed.clear();
    for (let node = from, moves = 1; ; moves++) {
      const op = ops[node];
      if (op === CHARACTER || op === SET || op === ACCEPT) {
        this.#subject.charge(moves * TICKS_PER_NODE);
        return node;
      }
      passed.add(node);
      // Some nests of empty loops would go round for ever, as they do in GNU. Leave those by the shortest way.
      if (moves === 8 * ops.length) distances = new Map(this.#scanner.closure(state, side).map((n, i) => [n, i]));
      let next = nexts[node];
      if (op === FORK || op === LOOP) {
        const other = values[node];
        if (!isOnRoute(routes, next)) next = other;
        else if (isOnRoute(routes, other)) {
          if (distances ? distances.get(other)! < distances.get(next)! : passed.has(next)) next = other;
        }
      } else if (op === OPEN) {
        this.#offsets[2 * values[node]] = at;
        this.#offsets[2 * values[node] + 1] = -1;
      } else if (op === CLOSE || op === CLOSE_OPTIONAL) this.#close(2 * values[node], at, op === CLOSE_OPTIONAL);
      node = next;
    }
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
