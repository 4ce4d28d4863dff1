// What an expression is parsed into: a flat list of instructions for a stack of values.
import type { Binary, Unary } from './operators.ts';
import type { Operand } from './values.ts';

/** Goes on at `to` if the top value is so. `unless` takes that value off, and the others only if they do not jump. */
export interface Jump {
  readonly kind: 'jump';
  readonly when: 'always' | 'unless' | '&&' | '||' | '??' | '?.';
  readonly at: number;
  to: number;
}

/** `at` is the offset of the token that an error is put at. `count` is the number of values that it gathers. */
export type Instruction =
  | Jump
  | ({ readonly at: number } & (
      | { readonly kind: 'value'; readonly value: Operand }
      | { readonly kind: 'name' | 'defined'; readonly name: string }
      | { readonly kind: 'unary'; readonly operate: Unary }
      | { readonly kind: 'binary'; readonly operate: Binary }
      | { readonly kind: 'member' }
      | { readonly kind: 'method' | 'math'; readonly name: string; readonly count: number }
      | { readonly kind: 'array' | 'object' | 'template'; readonly count: number }
    ));

export interface NameUse {
  /** A binary string. */
  readonly name: string;
  readonly at: number;
  /** Whether it is the operand of `defined`, or can be reached only where `defined` has found it. */
  readonly isGuarded: boolean;
}

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly names: readonly NameUse[];
  /** The names that `defined` has found if the whole is false. */
  readonly definedIfFalse: readonly string[];
}
