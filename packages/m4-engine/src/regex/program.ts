// A program is a pattern as a graph of nodes (a Thompson automaton). Node 0 is the one ACCEPT, and the
// others are numbered from the end of the pattern towards its start, with each fork just before its branches.
import { type CharacterSet, setHas } from './characters.ts';
import type { Pattern, Tree } from './tree.ts';
import type { RegexOptions } from './types.ts';

/** Consumes the character whose code is `value`. */
export const CHARACTER = 0;
/** Consumes a member of `sets[value]`. */
export const SET = 1;
/** Consumes the text of group `value` again. */
export const REFERENCE = 2;
export const ACCEPT = 3;
/** Goes on to `next` by preference, or to the node `value`. */
export const FORK = 4;
/** A FORK whose `next` leads back to it. */
export const LOOP = 5;
/** Passes where the mask `value` holds. */
export const ANCHOR = 6;
/** Begins group `value`. */
export const OPEN = 7;
export const CLOSE = 8;
/** A CLOSE of a repeat that may be left out. An empty pass through it gives way to an earlier capture. */
export const CLOSE_OPTIONAL = 9;

export const ACCEPT_NODE = 0;

export class Program {
  readonly ops: number[] = [ACCEPT];
  readonly values: number[] = [0];
  readonly nexts: number[] = [0];
  readonly sets: CharacterSet[] = [];
  readonly entry: number;
  readonly groupCount: number;
  readonly unicode: boolean;
  /** Whether to repeat GNU's mistake with loops that go round on no text. */
  readonly likeGnu: boolean;
  readonly hasReferences: boolean;
  /** For a group that is the whole body of another and has no nodes of its own, that other group. */
  readonly aliases = new Map<number, number>();
  readonly #setNumbers = new Map<CharacterSet, number>();
  /** Inside the second or a later copy of a repeat's body, where GNU forgets which groups are optional. */
  #inCopy = false;

  constructor(pattern: Pattern, options: RegexOptions) {
    this.groupCount = pattern.groupCount;
    this.hasReferences = pattern.hasReferences;
    this.unicode = options.unicode;
    this.likeGnu = options.syntax === 'emacs';
    this.entry = this.#emit(pattern.tree, ACCEPT_NODE);
  }

  /** Whether a CHARACTER or SET node takes this character. */
  consumes(node: number, code: number): boolean {
    const value = this.values[node];
    return this.ops[node] === CHARACTER ? value === code : setHas(this.sets[value], code, this.unicode);
  }

  /** Whether a node is a LOOP around one CHARACTER or SET, as in `.*`. */
  isSimpleLoop(node: number): boolean {
    const body = this.nexts[node];
    return (
      this.ops[node] === LOOP && this.nexts[body] === node && (this.ops[body] === CHARACTER || this.ops[body] === SET)
    );
  }

  /** The nodes that can be reached without consuming anything, depth first from the last of `pending` to the first. */
  reach(pending: number[], pastAnchors: boolean): Set<number> {
    const { ops, values, nexts } = this;
    const reached = new Set<number>();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (reached.has(node)) continue;
      reached.add(node);
      const op = ops[node];
      if (op === FORK || op === LOOP) pending.push(values[node], nexts[node]);
      else if (op === ANCHOR ? pastAnchors : op === OPEN || op === CLOSE || op === CLOSE_OPTIONAL)
        pending.push(nexts[node]);
    }
    return reached;
  }

  #add(op: number, value: number, next: number): number {
    this.values.push(value);
    this.nexts.push(next);
    return this.ops.push(op) - 1;
  }

  /** Adds the nodes for `tree`, last first, leading on to `next`. Returns the node to enter them by. */
  #emit(tree: Tree, next: number, optional = false): number {
    switch (tree.type) {
      case 'character':
        return this.#add(CHARACTER, tree.code, next);
      case 'set':
        if (!this.#setNumbers.has(tree.set)) this.#setNumbers.set(tree.set, this.sets.push(tree.set) - 1);
        return this.#add(SET, this.#setNumbers.get(tree.set)!, next);
      case 'anchor':
        return this.#add(ANCHOR, tree.mask, next);
      case 'reference':
        return this.#add(REFERENCE, tree.group, next);
      case 'group': {
        const close = this.#add(optional ? CLOSE_OPTIONAL : CLOSE, tree.group, next);
        let { body } = tree;
        if (body.type === 'group' && !this.hasReferences) {
          this.aliases.set(body.group, tree.group);
          body = body.body;
        }
        return this.#add(OPEN, tree.group, this.#emit(body, close));
      }
      case 'sequence': {
        let entry = next;
        for (let i = tree.items.length - 1; i >= 0; i--) entry = this.#emit(tree.items[i], entry);
        return entry;
      }
      case 'choice':
        return this.#emitChoice(tree.branches, next);
      default:
        return this.#emitRepeat(tree.body, tree.min, tree.max, next);
    }
  }

  #emitChoice(branches: Tree[], next: number): number {
    // Forks nest to the left: each chooses between all the earlier branches and one more.
    const outermost = this.ops.length;
    let fork = -1;
    for (let i = branches.length - 1; i > 0; i--) {
      if (fork >= 0) this.nexts[fork] = this.ops.length;
      fork = this.#add(FORK, next, next);
      this.values[fork] = this.#emit(branches[i], next);
    }
    const first = this.#emit(branches[0], next);
    // GNU prefers earlier branches, except that an empty first one comes after the second.
    if (first === next) [this.nexts[fork], this.values[fork]] = [this.values[fork], first];
    else this.nexts[fork] = first;
    return outermost;
  }

  #emitRepeat(body: Tree, min: number, max: number, next: number): number {
    let entry = next;
    if (max === Infinity) {
      entry = this.#add(LOOP, next, next);
      this.nexts[entry] = this.#emitCopy(body, entry, min, true);
    } else {
      for (let i = max - 1; i >= min; i--) {
        const fork = this.#add(FORK, next, next);
        this.nexts[fork] = this.#emitCopy(body, entry, i, true);
        entry = fork;
      }
    }
    for (let i = min - 1; i >= 0; i--) entry = this.#emitCopy(body, entry, i, false);
    return entry;
  }

  #emitCopy(body: Tree, next: number, index: number, optional: boolean): number {
    const wasInCopy = this.#inCopy;
    this.#inCopy ||= index > 0;
    const entry = this.#emit(body, next, optional && !wasInCopy);
    this.#inCopy = wasInCopy;
    return entry;
  }
}
