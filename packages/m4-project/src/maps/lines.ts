import type { Diagnostic, Place } from 'm4-engine';
import { lastIndexWhile, type Range } from 'm4-engine/internal';
import { engine } from '../base/lazy.ts';

/** Both count from 0, as in the Language Server Protocol. */
interface Position {
  line: number;
  character: number;
}

/** Converts between a text's offsets and its lines and characters. */
export class Lines {
  readonly text: string;
  readonly #lineEnd: RegExp;
  #knownStarts: number[] | undefined;

  /** By default, a line ends where an editor ends it. */
  constructor(text: string, lineEnd = /\r\n?|\n/g) {
    this.text = text;
    this.#lineEnd = lineEnd;
  }

  get #starts(): number[] {
    return (this.#knownStarts ??= [
      0,
      ...Array.from(this.text.matchAll(this.#lineEnd), (end) => end.index + end[0].length),
    ]);
  }

  offsetAt({ line, character }: Position): number {
    return Math.min((this.#starts[line] ?? Infinity) + character, this.text.length);
  }

  positionAt(offset: number): Position {
    const line = lastIndexWhile(this.#starts, (start) => start <= offset);
    return { line, character: offset - this.#starts[line] };
  }

  offsetsOf({ start, end }: { start: Position; end: Position }): Range {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  positionsOf({ start, end }: Range): { start: Position; end: Position } {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }
}

/** The offset of a place that the engine names. The engine counts lines from 1, and ends one only at a line feed. */
export const offsetOf = (text: string, { line, column }: Omit<Place, 'file'>): number =>
  Math.min(
    text.split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, column),
    text.length,
  );

/** Undoes `offsetOf`. */
export function placeAt(text: string, offset: number): Omit<Place, 'file'> {
  const { line, character } = new Lines(text, /\n/g).positionAt(offset);
  return { line: line + 1, column: character };
}

/** The same, with the lines around it as a diagnostic shows them. */
export function framedPlaceAt(text: string, offset: number): Pick<Diagnostic, 'line' | 'column' | 'frame'> {
  const { line, column } = placeAt(text, offset);
  const lines = text.split(/\r?\n/);
  return { line, column, frame: engine().drawFrame((at) => lines[at - 1], line, column) };
}

/** The word or the one character at such a place, which is what a diagnostic underlines. */
export function tokenAt(text: string, place: Omit<Place, 'file'>): Range {
  const start = offsetOf(text, place);
  return { start, end: start + /^(?:[\w$]+|[^\r\n]?)/u.exec(text.slice(start))![0].length };
}

/** Where a file shows one of m4's diagnostics: at its place, or at the call or include that led there, or else at the top. */
export function rangeOfDiagnostic(file: string, text: string, diagnostic: Diagnostic): Range {
  const place = [diagnostic, ...diagnostic.notes].find((each) => each.file === file);
  return place ? tokenAt(text, place) : { start: 0, end: 0 };
}
