// One file as the rules see it: its text, and what m4 did at which offset, as the runner has noted.
import { lastIndexWhile } from '../core/text/binary-search.ts';
import { COLLECTED_SHIFT, EXAMINED_SHIFT } from '../core/text/budget.ts';
import { newBytes } from '../core/text/pool.ts';
import type { Site, Source } from '../core/text/sources.ts';
import { isLibraryName, type Language, languageOf } from '../host-language/languages.ts';
import type { HostLiteral, LiteralKind } from '../host-language/literals.ts';
import { cached, memoize } from '../memoize.ts';
import type { Lexer, Quotes, Range } from '../written/lexer.ts';
import { findHostLiterals } from '../written/host-literals.ts';
import { MENTIONS_DIRECTIVE } from '../written/directive-line.ts';
import { withoutDirectives } from '../written/without-directives.ts';
import { type Span, spanAt } from './finding.ts';

/** A quoted string whose quotes m4 dropped, by the offsets of the two. */
export interface DroppedQuote {
  readonly open: number;
  readonly close: number;
  /** The opening quote. */
  readonly mark: string;
  /** The origin of the call in whose argument it was read, if any. */
  readonly call: number | undefined;
}

/** The first call from one place of a builtin that has no prefix. */
export interface BuiltinUse {
  readonly offset: number;
  readonly name: string;
  /** Whether the builtin runs even when no parenthesis follows, and whether it then gives a value. */
  readonly runsBare: boolean;
  readonly isValue: boolean;
  /** The start of the first argument, as the builtin got it. */
  readonly firstArgument: string;
  readonly count: number;
  readonly isInArgument: boolean;
  /** The quotes that were in force. */
  readonly quotes: Quotes;
  readonly site: Site;
}

// What m4 did at an offset.
export const NOTHING = 0;
export const QUOTE = 1;
export const END_QUOTE = 2;
export const BUILTIN = 3;
export const MACRO = 4;

/** No rule looks further along a line than this, so that minified code takes linear time. */
export const REACH = 200;

/** What a file needs of the run. */
export interface FileReader {
  readonly lexer: Lexer;
  spend(steps: number): void;
}

/** Many modules include the same library, which is searched only once. */
const answersOf = memoize<Source, Map<unknown, unknown>>(() => new Map());

const blankerOf = memoize((lexer: Lexer) => (text: string) => withoutDirectives(text, lexer).text);

export class WatchedFile {
  /** The positions of its bytes. */
  readonly range: Range;
  /** A library is m4 by its name, and only the plainest damage is looked for in it. */
  readonly isLibrary: boolean;
  readonly language: Language | undefined;
  readonly quotes: DroppedQuote[] = [];
  readonly uses: BuiltinUse[] = [];
  /** The other macros that were called from here, once for each place. */
  readonly macros: string[] = [];
  /** One of the constants above for each byte of the file. */
  private events: Uint8Array | undefined = undefined;
  private readonly answers = new Map<unknown, unknown>();

  constructor(
    readonly source: Source,
    private readonly reader: FileReader,
  ) {
    this.range = { start: source.base, end: source.base + source.bytes.length };
    this.isLibrary = isLibraryName(source.name);
    this.language = languageOf(source.name);
  }

  holds(position: number): boolean {
    return position >= this.range.start && position < this.range.end;
  }

  offsetOf(position: number): number {
    return position - this.range.start;
  }

  /** The text that stands at an offset, by its positions. */
  spanAt(offset: number, text: string): Span {
    return spanAt(this.range.start + offset, text);
  }

  eventAt(offset: number): number {
    return this.events?.[offset] ?? NOTHING;
  }

  note(offset: number, event: number): void {
    (this.events ??= newBytes(this.source.bytes.length))[offset] = event;
  }

  /** A binary string, so that its indexes are offsets. */
  get text(): string {
    return this.source.binary;
  }

  /** The text with spaces in place of the lines of `m4_if` and its fellows, which vanish with their comment marks. */
  get textWithoutDirectives(): string {
    if (!this.has('m4_endif')) return this.text;
    const blank = blankerOf(this.reader.lexer);
    return this.search(blank, blank, EXAMINED_SHIFT);
  }

  /** The text that leads up to an offset, on its line. */
  before(offset: number): string {
    const start = Math.max(offset - REACH, 0);
    const written = this.text.slice(start, offset);
    const line = written.slice(written.lastIndexOf('\n') + 1);
    // Most lines have no directive, and finding a file's takes a pass over all of it.
    if (line.length < REACH && !MENTIONS_DIRECTIVE.test(line + this.after(offset))) return line;
    const text = this.textWithoutDirectives.slice(start, offset);
    return text.slice(text.lastIndexOf('\n') + 1);
  }

  /** The text from an offset to the end of its line. */
  after(offset: number): string {
    const text = this.text.slice(offset, offset + REACH);
    const end = text.indexOf('\n');
    return end < 0 ? text : text.slice(0, text[end - 1] === '\r' ? end - 1 : end);
  }

  /** Works something out of the whole text, once for each key. It costs a step for every `2 ** shift` bytes. */
  search<T>(key: unknown, find: (text: string) => T, shift: number = COLLECTED_SHIFT + 1): T {
    return cached(this.answers, key, () => {
      this.reader.spend(this.source.bytes.length >> shift);
      return this.isLibrary ? cached(answersOf(this.source), key, () => find(this.text)) : find(this.text);
    }) as T;
  }

  /** The distinct matches of a global pattern, or of its group if it has one. */
  distinctMatches(pattern: RegExp): ReadonlySet<string> {
    return this.search(pattern, (text) => {
      const found = new Set<string>();
      for (let match; (match = pattern.exec(text));) found.add(match[1] ?? match[0]);
      return found;
    });
  }

  /** Whether a text, or a pattern that is not global, is found anywhere. */
  has(wanted: string | RegExp): boolean {
    return this.search(wanted, (text) => (typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text)));
  }

  /** The string, regular expression or comment of the host's that holds an offset, after its first character. */
  literalAt(offset: number): HostLiteral | undefined {
    const { lexer } = this.reader;
    const find = (text: string): HostLiteral[] => findHostLiterals(text, lexer, this.language?.kind === 'style');
    const literals = this.search(lexer, find, EXAMINED_SHIFT);
    const literal: HostLiteral | undefined = literals[lastIndexWhile(literals, ({ start }) => start < offset)];
    return literal !== undefined && literal.start < offset && offset < literal.end ? literal : undefined;
  }

  surroundingsAt(offset: number): LiteralKind | 'code' {
    return this.literalAt(offset)?.kind ?? 'code';
  }
}
