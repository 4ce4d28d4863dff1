// Expansion for our own packages, which need more of it than the public `expand` promises.
import type { Options, Place, Result } from '../types.ts';
import { expand } from './expand.ts';

/** One branch of an `m4_if` block that a run has reached. Its place is that of its `m4_if`, `m4_elif` or `m4_else`. */
export interface ReachedBranch extends Place {
  /** The source lines around the place, as a diagnostic has them. */
  frame: string;
  /** The text that it governs, as indexes into its file's text. */
  start: number;
  end: number;
  /** Whether the run took it at least once. */
  isTaken: boolean;
  /** Whether each time it was reached, only literals and the options' defines decided whether it was taken. */
  isOnDefinesAlone: boolean;
  /** Whether its text is only a call of `m4_error`, with comments and white space. */
  onlyReportsError: boolean;
}

export interface ModuleResult extends Result {
  /** With the `origins` option: each written branch once, also those of includes and of the prelude. */
  branches: ReachedBranch[];
}

export interface ModuleOptions {
  /** The source is a plain file: its directive lines are the only m4, and every other byte stays. */
  directivesOnly?: boolean;
}

/** Throws as `expand` does. */
export function expandModule(source: string | Uint8Array, options: Options, _how: ModuleOptions = {}): ModuleResult {
  return { ...expand(source, options), branches: [] };
}
