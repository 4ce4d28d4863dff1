// Finds where the leftmost, longest match ends, in one pass.
//
// A state lists the nodes of every attempt that is still alive, the earliest start first, each attempt closed by
// END_OF_ATTEMPT. A node belongs to the earliest attempt that reaches it. Once an attempt accepts, later ones are
// dropped and no more begin, so the last acceptance seen is the answer.
import { type Alphabet, EDGE_LETTER } from './alphabet.ts';
import { EDGE, positionBit } from './anchors.ts';
import { FIRST_NON_ASCII } from './characters.ts';
import { ACCEPT, ACCEPT_NODE, ANCHOR, CHARACTER, FORK, LOOP, type Program, SET } from './program.ts';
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
  /** Without an anchor, the sides of a position make no difference, and states need not tell them apart. */
  readonly #anchored: boolean;
  /** By the side before the position. */
  readonly #initial: (State | undefined)[] = [undefined, undefined, undefined, undefined];
  /** 1 for each byte that a match may begin with. Missing for a pattern that can match no text. */
  #starters: Uint8Array | undefined;
  /** Finding them pays only for a regex that sees this much text. */
  #bytesUntilStarters = 4096;
  #beginning: Set<number> | undefined;

  constructor(program: Program, alphabet: Alphabet, subject: Subject) {
    this.#program = program;
    this.#alphabet = alphabet;
    this.#subject = subject;
    this.#anchored = program.ops.includes(ANCHOR);
    this.#seen = new NodeMarks(program.ops.length);
  }

  /** Returns -1 if nothing matches. */
  findEnd(from: number): number {
    const subject = this.#subject;
    const { bytes, end } = subject;
    const { byteLetters } = this.#alphabet;
    if (this.#bytesUntilStarters > 0 && (this.#bytesUntilStarters -= end - from) <= 0) this.#findStarters();
    const starters = this.#starters;
    let state = this.#idleAt(from);
    let matchEnd = -1;
    let at = from;
    while (at < end) {
      if (state.flags === EMPTY && starters !== undefined && starters[bytes[at]] === 0) {
        do at++;
        while (at < end && starters[bytes[at]] === 0);
        if (at === end) break;
        state = this.#idleAt(at);
      }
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
    subject.charge(at - from + TICKS_PER_NODE);
    return matchEnd;
  }

  /**
   * Where GNU reports an empty match that is really at `at`. It wrongly moves one past characters that only take the
   * pattern back to its beginning, so `a*\B` in "ba" is found at the end.
   */
  driftFrom(at: number): number {
    const subject = this.#subject;
    const { entry, ops, likeGnu } = this.#program;
    if (!likeGnu || !this.#anchored || ops[entry] !== LOOP) return at;
    const idle = this.#idleAt(at);
    let drifted = at;
    while (drifted < subject.end) {
      const code = subject.codeAt(drifted);
      const letter = this.#alphabet.letterOf(code);
      const { side, nodes } = idle.transitions[letter] ?? this.#advance(idle, letter, code);
      subject.charge((1 + nodes.length) * TICKS_PER_NODE);
      if (side !== idle.side || !nodes.includes(entry)) break;
      const beginning = (this.#beginning ??= this.#program.reach([entry], false));
      if (!nodes.every((node) => node === END_OF_ATTEMPT || beginning.has(node))) break;
      drifted += subject.widthOf(code);
    }
    return drifted;
  }

  #idleAt(at: number): State {
    const side = this.#anchored ? this.#subject.sideBefore(at) : EDGE;
    return (this.#initial[side] ??= this.#cache.intern([], side, EMPTY));
  }

  #findStarters(): void {
    const program = this.#program;
    const firstNodes = program.reach([program.entry], true);
    if (firstNodes.has(ACCEPT_NODE)) return;
    // Skipping must stop at the first byte of every wide character.
    const narrow = program.unicode ? FIRST_NON_ASCII : 256;
    const starters = new Uint8Array(256).fill(1, narrow);
    for (const node of firstNodes) {
      if (program.ops[node] === CHARACTER && program.values[node] < narrow) starters[program.values[node]] = 1;
      if (program.ops[node] !== SET) continue;
      this.#subject.charge(narrow * TICKS_PER_NODE);
      for (let byte = 0; byte < narrow; byte++) if (program.consumes(node, byte)) starters[byte] = 1;
    }
    this.#starters = starters;
  }

  #advance(state: State, letter: number, code: number): State {
    const program = this.#program;
    const { ops, values, nexts } = program;
    const side = code === NO_CHARACTER || !this.#anchored ? EDGE : this.#subject.sideOf(code);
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
