import type { Diagnostic } from 'm4-engine';

/** A place in a file. The path is absolute, and the offset counts UTF-16 code units. */
export interface Point {
  file: string;
  offset: number;
}

/** A stretch of a file, counted as a `Point` is. */
export interface Span {
  file: string;
  start: number;
  end: number;
}

/** Where `output.slice(start, end)` came from. */
export interface Piece {
  start: number;
  end: number;
  /** True if the text stands in `source`, character for character. False if `source` is the call that computed it. */
  copied: boolean;
  source: Span;
}

/** One run of m4 on one file. It never changes, so it can be the key of whatever is worked out from it. */
export interface Expansion {
  file: string;
  /** Such as `ts` or `css`. A macro library has none. */
  language: string | undefined;
  output: string;
  /** They cover the output, in order. */
  pieces: Piece[];
  /** The text of each file that a piece names. */
  sources: Map<string, string>;
  /** Every file that was read. */
  dependencies: string[];
  diagnostics: Diagnostic[];
  /** Whether there were errors, so that the output is only what could be made of the file. */
  recovered: boolean;
}
