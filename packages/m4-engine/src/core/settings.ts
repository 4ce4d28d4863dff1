import type { Limits } from '../types.ts';
import type { Dialect } from './dialect.ts';
import type { DelimiterSet } from './input/delimiters.ts';

/** What is fixed for the whole of a run. */
export interface Settings {
  readonly dialect: Dialect;
  /** What `changequote` goes back to. */
  readonly delimiters: DelimiterSet;
  readonly limits: Required<Limits>;
  readonly unicode: boolean;
  readonly origins: boolean;
  /** Needs delimiters with `readsHost`. */
  readonly wholeArguments?: boolean;
  /** Whether a file that lacks a final newline is read as if its last line ended. */
  readonly endsLastLine: boolean;
  /** GNU's `-Q`, `-L` and `-l`; 0 is no limit. */
  readonly quiet: boolean;
  readonly nestingLimit: number;
  readonly argumentLength: number;
}
