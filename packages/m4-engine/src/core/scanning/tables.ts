// The quick path's copies of the tables of one set of delimiters. They are constants for the reason given in
// text/fixed-buffers.ts.
import type { Delimiters } from '../input/delimiters.ts';

/** What each byte may begin, outside any call and inside an argument. */
export const OUTSIDE: Uint8Array = new Uint8Array(256);
export const INSIDE: Uint8Array = new Uint8Array(256);
/** Which bytes may continue a word. */
export const WORD_PARTS: Uint8Array = new Uint8Array(256);
/** The first byte of each quote, four times over, at the two indexes below. */
export const QUOTE_PATTERNS: Int32Array = new Int32Array(new ArrayBuffer(8));
export const OPEN_PATTERN = 0;
export const CLOSE_PATTERN = 1;

export const tables = {
  /** The delimiters whose tables were copied last. */
  delimiters: undefined as Delimiters | undefined,
};

export function loadTables(delimiters: Delimiters): void {
  OUTSIDE.set(delimiters.outside);
  INSIDE.set(delimiters.inside);
  WORD_PARTS.set(delimiters.wordParts);
  QUOTE_PATTERNS[OPEN_PATTERN] = delimiters.openPattern;
  QUOTE_PATTERNS[CLOSE_PATTERN] = delimiters.closePattern;
  tables.delimiters = delimiters;
}
