/** Takes the result of `format` piece by piece. Text is binary strings: one character for each byte. */
export interface FormatSink {
  /** Bytes `[start, end)` of argument `index`, where 0 is the template. Never empty. */
  copy(index: number, start: number, end: number): void;
  write(text: string): void;
  /** Padding and runs of zeros. `count` is from 1 to 2³¹, so this is the place to enforce a memory limit. */
  repeat(byte: number, count: number): void;
  /**
   * GNU's message, without its `m4:file:line: ` prefix. `-Q` silences none of these, not even "empty string treated
   * as 0", and under `-E` each of them makes the exit status 1.
   */
  warn(code: 'bad-format' | 'not-a-number', message: string): void;
}
