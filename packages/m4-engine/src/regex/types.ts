export interface RegexOptions {
  /** `emacs` is GNU m4's syntax, and `extended` is POSIX's ERE. */
  syntax: 'emacs' | 'extended';
  /** Pattern and subject are UTF-8, and each invalid byte is one character. Offsets still count bytes. */
  unicode: boolean;
  /** For `extended` only: `^` and `$` match at newlines, and `.` and `[^a]` match no newline. Off by default. */
  multiline?: boolean;
}

/** The message is GNU's reason text, such as `Unmatched ( or \(`. */
export class RegexSyntaxError extends Error {
  override name = 'RegexSyntaxError';
}

export interface Meter {
  /** One step is about 100 ns of work. May throw to stop a search, which leaves the regex usable. */
  spend(steps: number): void;
}

export interface Regex {
  readonly groupCount: number;
  /**
   * Finds the leftmost, longest match at or after `from` in the subject `bytes[start, end)`. With `unicode`, a `from`
   * inside a character stands for that character's end.
   *
   * Returns offsets into `bytes` as `[start0, end0, start1, end1, …]`, with -1 for a group that took no part, in an
   * array that the next search reuses. Without `wantGroups`, only the first pair has a meaning.
   *
   * Throws RegexSyntaxError (`Memory exhausted`) if a pattern with back-references leaves millions of paths open.
   */
  search(
    bytes: Uint8Array,
    start: number,
    end: number,
    from: number,
    wantGroups: boolean,
    meter: Meter,
  ): Int32Array | undefined;
}
