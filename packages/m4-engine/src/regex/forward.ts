// Finds where the leftmost, longest match ends, in one pass.
//
// A state lists the nodes of every attempt that is still alive, the earliest start first, each attempt closed by
// END_OF_ATTEMPT. A node belongs to the earliest attempt that reaches it. Once an attempt accepts, later ones are
// dropped and no more begin, so the last acceptance seen is the answer.
import { type Alphabet, EDGE_LETTER } from './alphabet.ts';
import { EDGE, positionBit } from './anchors.ts';
import { ACCEPT, ANCHOR, CHARACTER, FORK, LOOP, type Program, SET } from './program.ts';
import { NodeMarks, type State, StateCache, TICKS_PER_TRANSITION } from './states.ts';
import { type Subject, TICKS_PER_NODE } from './subject.ts';

const END_OF_ATTEMPT = -1;
const NO_CHARACTER = -1;

/** A match ended just before the character that led here. Anchors need that character, hence the delay. */
const ACCEPTED = 1;
/** A match has been seen. */
const FOUND = 2;
/** No attempt is alive. */
const EMPTY = 4;

export class ForwardScanner {
  readonly #program: Program;
  readonly #alphabet: Alphabet;
  readonly #subject: Subject;
  readonly #cache = new StateCache();
  readonly #seen: NodeMarks;
  /** By the side before the position. */
  readonly #initial: (State | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(program: Program, alphabet: Alphabet, subject: Subject) {
    this.#program = program;
    this.#alphabet = alphabet;
    this.#subject = subject;
    this.#seen = new NodeMarks(program.ops.length);
  }

  /** Returns -1 if nothing matches. */
  findEnd(from: number): number {
    const subject = this.#subject;
    const { bytes, end } = subject;
    const { byteLetters } = this.#alphabet;
    const side = subject.sideBefore(from);
    let state = (this.#initial[side] ??= this.#cache.intern([], side, EMPTY));
    let matchEnd = -1;
    let at = from;
    while (at < end) {
      const here = at;
      let next = state.transitions[byteLetters[bytes[at]]];
      if (next === undefined) {
        const code = subject.codeAt(at);
        const letter = this.#alphabet.letterOf(code);
        next = state.transitions[letter] ?? this.#advance(state, letter, code);
        at += subject.widthOf(code);
      } else at++;
      state = next;
      if (state.flags & ACCEPTED) matchEnd = here;
      if ((state.flags & (FOUND | EMPTY)) === (FOUND | EMPTY)) break;
    }
    if (at === end) {
      state = state.transitions[EDGE_LETTER] ?? this.#advance(state, EDGE_LETTER, NO_CHARACTER);
      if (state.flags & ACCEPTED) matchEnd = end;
    }
    subject.charge(at - from);
    return matchEnd;
  }

  #advance(state: State, letter: number, code: number): State {
    const program = this.#program;
    const { ops, values, nexts } = program;
    const side = code === NO_CHARACTER ? EDGE : this.#subject.sideOf(code);
    const position = positionBit(state.side, side);
    const sources = state.flags & FOUND ? state.nodes : [...state.nodes, program.entry, END_OF_ATTEMPT];
    const nodes: number[] = [];
    const pending: number[] = [];
    let flags = state.flags & FOUND;
    let visits = 0;
    this.#seen.clear();
    for (const source of sources) {
      if (source === END_OF_ATTEMPT) {
        if (nodes.length > 0 && nodes.at(-1) !== END_OF_ATTEMPT) nodes.push(END_OF_ATTEMPT);
        if (flags & ACCEPTED) break;
        continue;
      }
      for (let node: number | undefined = source; node !== undefined; node = pending.pop()) {
        visits++;
        if (!this.#seen.add(node)) continue;
        const op = ops[node];
        if (op === ACCEPT) flags |= ACCEPTED | FOUND;
        else if (op === FORK || op === LOOP) pending.push(values[node], nexts[node]);
        else if (op === CHARACTER || op === SET) {
          if (code !== NO_CHARACTER && program.consumes(node, code)) nodes.push(nexts[node]);
        } else if (op !== ANCHOR || values[node] & position) pending.push(nexts[node]);
      }
    }
    this.#subject.charge(TICKS_PER_TRANSITION + (visits + 4 * nodes.length) * TICKS_PER_NODE);
    return this.#cache.link(state, letter, this.#cache.intern(nodes, side, nodes.length > 0 ? flags : flags | EMPTY));
  }
}
