// A program is a pattern as a graph of nodes (a Thompson automaton). Node 0 is the one ACCEPT.
import { type CharacterSet, setHas } from './characters.ts';
import { MAX_NESTING } from './parser.ts';
import { reject, type Tree } from './tree.ts';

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

/** Bounds the work of compiling, which nested repeats multiply. */
const MAX_PARTS = 1 << 18;
/** A group, its repeat, its choice and a sequence each take a level. */
const MAX_DEPTH = MAX_NESTING * 4 + 4;

export class Program {
  readonly ops: number[] = [ACCEPT];
  readonly values: number[] = [0];
  readonly nexts: number[] = [0];
  readonly sets: CharacterSet[] = [];
  readonly entry: number;
  readonly groupCount: number;
  readonly unicode: boolean;
  readonly #setNumbers = new Map<CharacterSet, number>();
  #parts = 0;

  constructor(tree: Tree, groupCount: number, unicode: boolean) {
    this.groupCount = groupCount;
    this.unicode = unicode;
    this.entry = this.#emit(tree, ACCEPT_NODE, 0);
  }

  /** Whether a CHARACTER or SET node takes this character. */
  consumes(node: number, code: number): boolean {
    const value = this.values[node];
    return this.ops[node] === CHARACTER ? value === code : setHas(this.sets[value], code, this.unicode);
  }

  #add(op: number, value: number, next: number): number {
    this.values.push(value);
    this.nexts.push(next);
    return this.ops.push(op) - 1;
  }

  /** Adds the nodes for `tree`, last first, leading on to `next`. Returns the node to enter them by. */
  #emit(tree: Tree, next: number, depth: number, optional = false): number {
    if (++this.#parts > MAX_PARTS || depth > MAX_DEPTH) reject('tooBig');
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
        return this.#add(OPEN, tree.group, this.#emit(tree.body, close, depth + 1));
      }
      case 'sequence': {
        let entry = next;
        for (let i = tree.items.length - 1; i >= 0; i--) entry = this.#emit(tree.items[i], entry, depth + 1);
        return entry;
      }
      case 'choice':
        return this.#emitChoice(tree.branches, next, depth + 1);
      default:
        return this.#emitRepeat(tree.body, tree.min, tree.max, next, depth + 1);
    }
  }

  #emitChoice(branches: Tree[], next: number, depth: number): number {
    const entries = [];
    for (let i = branches.length - 1; i >= 0; i--) entries.push(this.#emit(branches[i], next, depth));
    // GNU prefers earlier branches, except that an empty first one comes after the second.
    return entries.reduceRight((earlier, later) =>
      earlier === next ? this.#add(FORK, earlier, later) : this.#add(FORK, later, earlier),
    );
  }

  #emitRepeat(body: Tree, min: number, max: number, next: number, depth: number): number {
    let entry = next;
    if (max === Infinity) {
      entry = this.#add(LOOP, next, next);
      this.nexts[entry] = this.#emit(body, entry, depth, true);
    } else {
      for (let i = min; i < max; i++) entry = this.#add(FORK, next, this.#emit(body, entry, depth, true));
    }
    for (let i = 0; i < min; i++) entry = this.#emit(body, entry, depth);
    return entry;
  }
}
