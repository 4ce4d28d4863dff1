// Text that is being typed is often not m4 yet. When a run stops at an error, the cause is mended or passed over, and
// the file is run again, so that all the rest of it still has an expansion.
import { cached } from '../memoize.ts';
import type { Lexer } from '../written/lexer.ts';
import type { Point } from './facts.ts';

interface Insertion {
  offset: number;
  text: string;
}

/** What has been done to get a run past its errors. Every offset is one in the text as the user has it. */
export class Repairs {
  /** Files with spaces in place of some delimiters, so that all else keeps its offset. */
  private readonly blanked = new Map<string, string>();
  private readonly insertions = new Map<string, Insertion[]>();
  private readonly skippedCalls = new Set<string>();
  private readonly skippedMacros = new Set<string>();
  private readonly closedCalls = new Set<string>();
  /** The files that hold a repair. */
  readonly files: Set<string> = new Set();

  /** A file's text with the blanks, but without the insertions. */
  blankedText(file: string): string | undefined {
    return this.blanked.get(file);
  }

  /** The text that m4 is to read in place of a file's own. */
  repairedText(file: string): string | undefined {
    let text = this.blanked.get(file);
    if (text === undefined) return undefined;
    for (const insertion of this.insertions.get(file)?.toReversed() ?? []) {
      text = text.slice(0, insertion.offset) + insertion.text + text.slice(insertion.offset);
    }
    return text;
  }

  /** Takes an offset in the repaired text back to the user's. */
  originalOffset(file: string, repairedOffset: number): number {
    let offset = repairedOffset;
    if (this.insertions.size === 0) return offset;
    for (const insertion of this.insertions.get(file) ?? []) {
      if (offset > insertion.offset) offset = Math.max(offset - insertion.text.length, insertion.offset);
    }
    return offset;
  }

  /** Takes out a quote that is never closed, and all later ones, of which a script's backticks can make hundreds. */
  blankQuotes({ file, offset }: Point, lexer: Lexer, original: string): void {
    const { length } = lexer.openQuote;
    const pairs = lexer.quotePairs(this.blanked.get(file) ?? original, offset + length);
    const later = pairs.flatMap(({ open, close }) => (close === undefined ? open : []));
    this.blank(file, [offset, ...later], length, original);
  }

  /** Takes out the delimiters at some rising offsets. */
  blank(file: string, offsets: number[], length: number, original: string): void {
    const text = this.blanked.get(file) ?? original;
    const kept = [-length, ...offsets].map((offset, index) => text.slice(offset + length, offsets[index]));
    this.blanked.set(file, kept.join(' '.repeat(length)));
    this.files.add(file);
  }

  /** Ends a call whose opening parenthesis, at the given point, is never closed. */
  close({ file, offset }: Point, lexer: Lexer, original: string): void {
    // If closing it has not helped, something has swallowed the new parenthesis too.
    if (this.closedCalls.has(`${offset} ${file}`)) return this.blank(file, [offset], 1, original);
    this.closedCalls.add(`${offset} ${file}`);
    const text = this.blanked.get(file) ?? original;
    const insertions = cached(this.insertions, file, () => []);
    insertions.push(closerFor(text, offset + 1, lexer));
    insertions.sort((a, b) => a.offset - b.offset);
    this.blanked.set(file, text);
    this.files.add(file);
  }

  /**
   * Has the call whose name is at a point expand to nothing. With `macro`, so does every other call of that macro.
   * Returns false if that has been tried already.
   */
  skip({ file, offset }: Point, macro?: string): boolean {
    if (this.skippedCalls.has(`${offset} ${file}`)) return false;
    this.skippedCalls.add(`${offset} ${file}`);
    if (macro !== undefined) this.skippedMacros.add(macro);
    this.files.add(file);
    return true;
  }

  get skipsMacros(): boolean {
    return this.skippedMacros.size > 0;
  }

  get skipsAny(): boolean {
    return this.skippedCalls.size > 0;
  }

  skips(macro: string, { file, offset }: Point): boolean {
    return this.skippedMacros.has(macro) || this.skippedCalls.has(`${offset} ${file}`);
  }
}

/**
 * Guesses where the arguments that begin at `from` were meant to end: with the first line that leaves no bracket of
 * theirs open. If there is none, they end with the first line, and so do the parentheses that are open there.
 */
function closerFor(text: string, from: number, lexer: Lexer): Insertion {
  let first: Insertion | undefined;
  let parentheses = 1;
  let brackets = 0;
  for (let at = from, token; (token = lexer.next(text, at, text.length, true)) !== undefined; at = token.end) {
    const mark = token.kind === 'mark' ? text[token.start] : '';
    if (mark === '(' || mark === ')') parentheses += mark === '(' ? 1 : -1;
    else if (mark === '[' || mark === '{') brackets++;
    else if (mark === ']' || mark === '}') brackets--;
    // A `dnl` or a comment would swallow a parenthesis at the end of its line.
    const isDnl = token.kind === 'word' && /^(m4_)?dnl$/.test(text.slice(token.start, token.end));
    if (mark !== '\n' && token.kind !== 'comment' && !isDnl) continue;
    const offset = mark === '\n' && text[token.start - 1] === '\r' ? token.start - 1 : token.start;
    if (parentheses === 1 && brackets <= 0) return { offset, text: ')' };
    first ??= { offset, text: ')'.repeat(Math.max(parentheses, 1)) };
  }
  return first ?? { offset: text.length, text: ')'.repeat(Math.max(parentheses, 1)) };
}
