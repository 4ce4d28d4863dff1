import type { Limits } from '../types.ts';
import type { Dialect } from './dialect.ts';
import type { DelimiterSet } from './input/delimiters.ts';

/** What is fixed for the whole of a run. */
export interface Settings {
  readonly dialect: Dialect;
  /** What `changequote` goes back to. */
  readonly delimiters: DelimiterSet;
  readonly limits: Required<Limits>;
  /** Whether builtins count characters of UTF-8, and not bytes. */
  readonly unicode: boolean;
  /** Whether all text carries where it was written. See text/origins.ts. */
  readonly origins: boolean;
  /** Whether a macro that only calls itself is an error. In the command it runs on, as it does in GNU m4. */
  readonly stopsSelfCalls?: boolean;
  /** Needs delimiters with `readsHost`. */
  readonly wholeArguments?: boolean;
  /** The names that the options define as `undefined`, as binary strings. An expression knows them, and they are false. */
  readonly undefinedNames?: readonly string[];
  /** Whether a file that lacks a final newline is read as if its last line ended. */
  readonly endsLastLine: boolean;
  /** GNU's `-Q`: whether warnings about the number of arguments are left out. */
  readonly quiet: boolean;
  /** GNU's `-L`: how deeply calls may nest, or 0 for no limit. */
  readonly nestingLimit: number;
  /** GNU's `-l`: where a trace cuts an argument short, or 0 for nowhere. */
  readonly argumentLength: number;
}
