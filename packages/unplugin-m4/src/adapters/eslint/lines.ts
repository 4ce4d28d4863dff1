/** Offsets and positions in a text. Lines and columns count from 1, as ESLint's do. */
export class Lines {
  readonly #starts = [0];

  /** ESLint also ends a line at a lone carriage return and at Unicode's separators. The engine does not. */
  constructor(text: string, lineEnd = /\r\n|[\r\n\u2028\u2029]/g) {
    for (const { index, 0: end } of text.matchAll(lineEnd)) this.#starts.push(index + end.length);
  }

  offsetOf(line: number, column: number): number {
    return this.#starts[Math.min(Math.max(line, 1), this.#starts.length) - 1] + Math.max(column, 1) - 1;
  }

  positionOf(offset: number): { line: number; column: number } {
    const line = this.#starts.findLastIndex((start) => start <= offset) + 1;
    return { line, column: offset - this.#starts[line - 1] + 1 };
  }
}
