// Reads back from the end of a match. A state lists the nodes that consume the character after its position and can
// go on from there to accept at that end. That gives the start of the match, and the routes that the captures follow.
import { type Alphabet, EDGE_LETTER } from './alphabet.ts';
import { EDGE, positionBit } from './anchors.ts';
import { ACCEPT_NODE, ANCHOR, CHARACTER, FORK, LOOP, type Program, SET } from './program.ts';
import { NodeMarks, type State, StateCache, TICKS_PER_TRANSITION } from './states.ts';
import { type Subject, TICKS_PER_NODE } from './subject.ts';

const NO_CHARACTER = -1;

/** A match can start just after the character that led here. */
const STARTED = 1;
const EMPTY = 2;
/** The state's nodes must be reached without passing an anchor. */
const DIRECT = 4;

/** Whether `node` is in a result of `routesAt`. */
export const isOnRoute = (routes: Uint8Array, node: number): boolean => (routes[node >> 3] & (1 << (node & 7))) !== 0;

export class BackwardScanner {
  readonly #program: Program;
  readonly #alphabet: Alphabet;
  readonly #subject: Subject;
  readonly #cache = new StateCache();
  readonly #seen: NodeMarks;
  readonly #predecessors: number[][];
  /** By the side after the position. */
  readonly #final: (State | undefined)[] = [undefined, undefined, undefined, undefined];
  /** By position bit. */
  readonly #endings = new Map<number, number[]>();
  /** By node and side. */
  readonly #endingStates = new Map<number, State>();

  constructor(program: Program, alphabet: Alphabet, subject: Subject) {
    const { ops, values, nexts } = program;
    this.#program = program;
    this.#alphabet = alphabet;
    this.#subject = subject;
    this.#seen = new NodeMarks(ops.length);
    this.#predecessors = ops.map(() => []);
    for (let node = ACCEPT_NODE + 1; node < ops.length; node++) {
      this.#predecessors[nexts[node]].push(node);
      if (ops[node] === FORK || ops[node] === LOOP) this.#predecessors[values[node]].push(node);
    }
  }

  finalState(matchEnd: number): State {
    const side = this.#subject.sideAfter(matchEnd);
    return (this.#final[side] ??= this.#cache.intern([ACCEPT_NODE], side, 0));
  }

  /**
   * A final state that admits only the way of ending that GNU prefers: with no anchor after the last character, or
   * else by the first anchor in its ranking. So `\(a\)$\|\(a\)` sets its second group.
   */
  preferredFinalState(matchStart: number, matchEnd: number): State {
    const final = this.finalState(matchEnd);
    const endings = this.#endingsOf(final, this.#subject.sideBefore(matchEnd));
    if (endings.length === 1) return final;
    for (let i = 0; ; i++) {
      const key = endings[i] * 4 + final.side;
      let state = this.#endingStates.get(key);
      if (!state) this.#endingStates.set(key, (state = this.#cache.intern([endings[i]], final.side, DIRECT)));
      if (i === endings.length - 1 || this.findStart(matchStart, matchEnd, state) === matchStart) return state;
    }
  }

  #endingsOf(final: State, sideBefore: number): number[] {
    const position = positionBit(sideBefore, final.side);
    let endings = this.#endings.get(position);
    if (!endings) {
      const { ops } = this.#program;
      const anchors = new Set(this.closure(final, sideBefore).filter((node) => ops[node] === ANCHOR));
      // GNU ranks anchors by when a search from each node in turn first meets them.
      const ranked = anchors.size > 1 ? this.#program.reach([...ops.keys()], false) : anchors;
      endings = [ACCEPT_NODE, ...[...ranked].filter((node) => anchors.has(node))];
      this.#endings.set(position, endings);
    }
    return endings;
  }

  /** The start of the longest match that ends at `matchEnd` and begins no earlier than `from`, or -1. */
  findStart(from: number, matchEnd: number, final: State): number {
    const subject = this.#subject;
    const { bytes, start } = subject;
    const { byteLetters } = this.#alphabet;
    let state = final;
    let matchStart = -1;
    let at = matchEnd;
    while (at >= from && !(state.flags & EMPTY)) {
      const here = at;
      const next = at > start ? state.transitions[byteLetters[bytes[at - 1]]] : undefined;
      if (next === undefined) {
        const code = at > start ? subject.codeBefore(at) : NO_CHARACTER;
        state = this.step(state, code);
        at -= subject.widthOf(code);
      } else {
        state = next;
        at--;
      }
      if (state.flags & STARTED) matchStart = here;
    }
    subject.charge(matchEnd - at + TICKS_PER_NODE);
    return matchStart;
  }

  step(state: State, code: number): State {
    const letter = code === NO_CHARACTER ? EDGE_LETTER : this.#alphabet.letterOf(code);
    return state.transitions[letter] ?? this.#retreat(state, letter, code);
  }

  /** The nodes from which the match can be completed, at a state's position. */
  routesAt(state: State, sideBefore: number): Uint8Array {
    return state.routes?.[sideBefore] ?? this.#findRoutes(state, sideBefore);
  }

  /** The nodes that lead to one of the state's without consuming anything, the nearest first. */
  closure(state: State, sideBefore: number): number[] {
    const { ops, values } = this.#program;
    const position = state.flags & DIRECT ? 0 : positionBit(sideBefore, state.side);
    const nodes = [...state.nodes];
    this.#seen.clear();
    for (let i = 0; i < nodes.length; i++) {
      for (const node of this.#predecessors[nodes[i]]) {
        const op = ops[node];
        if (op === CHARACTER || op === SET || (op === ANCHOR && !(values[node] & position))) continue;
        if (this.#seen.add(node)) nodes.push(node);
      }
    }
    this.#subject.charge(TICKS_PER_TRANSITION + 4 * nodes.length * TICKS_PER_NODE);
    return nodes;
  }

  #findRoutes(state: State, sideBefore: number): Uint8Array {
    const routes = new Uint8Array((this.#program.ops.length + 7) >> 3);
    for (const node of this.closure(state, sideBefore)) routes[node >> 3] |= 1 << (node & 7);
    this.#cache.reserve(routes.length + 200);
    return ((state.routes ??= [undefined, undefined, undefined, undefined])[sideBefore] = routes);
  }

  #retreat(state: State, letter: number, code: number): State {
    const program = this.#program;
    const side = code === NO_CHARACTER ? EDGE : this.#subject.sideOf(code);
    const nodes = [];
    let flags = 0;
    for (const target of this.closure(state, side)) {
      if (target === program.entry) flags = STARTED;
      if (code === NO_CHARACTER) continue;
      for (const node of this.#predecessors[target]) {
        const op = program.ops[node];
        if ((op === CHARACTER || op === SET) && program.consumes(node, code)) nodes.push(node);
      }
    }
    return this.#cache.link(state, letter, this.#cache.intern(nodes, side, nodes.length > 0 ? flags : flags | EMPTY));
  }
}
