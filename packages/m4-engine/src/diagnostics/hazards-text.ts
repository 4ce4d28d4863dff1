// One file as the hazards see it: what m4 did in it, and a rough reading of it as JavaScript, CSS, JSON or markup.
import { toBinary } from '../core/bytes.ts';
import type { Site, Source } from '../core/sources.ts';

/** A quoted string whose quotes m4 dropped, by the offsets of the two. */
export interface Quote {
  readonly open: number;
  readonly close: number;
  /** The opening quote. */
  readonly mark: string;
  /** Whether it was read as part of a macro's argument. */
  readonly inCall: boolean;
}

/** The first call of a builtin from one place. */
export interface Use {
  readonly offset: number;
  readonly name: string;
  /** Whether the builtin runs even when no parenthesis follows. */
  readonly runsBare: boolean;
  /** The start of the first argument, as the builtin got it. */
  readonly first: string;
  readonly count: number;
  readonly site: Site;
}

// What m4 did at an offset.
export const QUOTE = 1;
export const END_QUOTE = 2;
export const BUILTIN = 3;
export const MACRO = 4;

/** What the host language has at an offset. A string or regular expression goes by its delimiter. */
export type Context = 'code' | '"' | "'" | '/' | '//' | '/*';
const CONTEXTS: readonly Context[] = ['code', '"', "'", '/', '//', '/*'];

/** No rule looks further along a line than this, so that minified code takes linear time. */
const REACH = 200;
const REGEX = /\/(?![*/>])(?:\\.|\[(?:\\.|[^\]\\\n]){0,200}\]|[^/\\[\n]){1,400}\//y;
const BEFORE_REGEX = /(?:[(,=:[!&|?;]|\breturn) ?$/;

export class HostText {
  readonly source: Source;
  /** A bare `.m4` file is m4 by its name, and only the plainest damage is looked for in it. */
  readonly isLibrary: boolean;
  readonly quotes: Quote[] = [];
  readonly uses: Use[] = [];
  /** The user's macros that were called from here. */
  readonly macros: Set<string> = new Set();
  readonly events: Map<number, number> = new Map();
  private binary: string | undefined = undefined;
  private contexts: Uint8Array | undefined = undefined;
  private readonly matches = new Map<string, boolean>();

  constructor(source: Source) {
    this.source = source;
    this.isLibrary = /(?:^|[\\/])\.?[^.\\/]*\.m4$/i.test(source.name);
  }

  /** A binary string, so that its indexes are offsets. */
  get text(): string {
    return (this.binary ??= toBinary(this.source.bytes));
  }

  /** The text that leads up to an offset, on its line. */
  before(offset: number): string {
    const text = this.text.slice(Math.max(offset - REACH, 0), offset);
    return text.slice(text.lastIndexOf('\n') + 1);
  }

  /** The text from an offset to the end of its line. */
  after(offset: number): string {
    const text = this.text.slice(offset, offset + REACH);
    const end = text.indexOf('\n');
    return end < 0 ? text : text.slice(0, text[end - 1] === '\r' ? end - 1 : end);
  }

  /** Whether a regular expression, given as its source, matches anywhere. */
  has(pattern: string): boolean {
    if (!this.matches.has(pattern)) this.matches.set(pattern, new RegExp(pattern, 'm').test(this.text));
    return this.matches.get(pattern)!;
  }

  contextAt(offset: number): Context {
    return CONTEXTS[(this.contexts ??= this.findContexts())[offset]];
  }

  /**
   * The file is a mix of two languages and need not be valid in either, so this is forgiving: a string ends with its
   * line, and whatever begins between m4's quotes ends with them.
   */
  private findContexts(): Uint8Array {
    const { text } = this;
    const contexts = new Uint8Array(text.length + 1);
    const closes = new Map(this.quotes.filter(({ mark }) => mark === '`').map(({ open, close }) => [open, close]));
    const lastBlockEnd = text.lastIndexOf('*/');
    const outer: Context[] = [];
    let context: Context = 'code';
    let quotedUntil = -1;
    let regexEnd = 0;
    for (let at = 0; at < text.length; at++) {
      const char = text[at];
      if (context !== 'code') contexts[at] = CONTEXTS.indexOf(context);
      if (char === '`' && (at < quotedUntil || closes.has(at))) {
        quotedUntil = Math.max(quotedUntil, closes.get(at) ?? 0);
        outer.push(context);
      } else if (char === "'" && outer.length > 0) {
        context = outer.pop()!;
      } else if (context === 'code') {
        if (char === '"' || char === "'") context = char;
        else if (char !== '/') continue;
        else if (text[at + 1] === '/' && text[at - 1] !== ':') context = '//';
        else if (text[at + 1] === '*' && at < lastBlockEnd) context = '/*';
        else if ((regexEnd = endOfRegex(text, at)) > 0) context = '/';
      } else if (context === '/*') {
        if (char === '/' && text[at - 1] === '*') context = 'code';
      } else if (char === '\n' || (context === '/' ? at >= regexEnd : char === context)) {
        context = 'code';
      } else if (char === '\\' && context !== '//' && text[at + 1] !== '`') {
        contexts[++at] = CONTEXTS.indexOf(context);
      }
    }
    return contexts;
  }
}

/** The offset of the slash that ends a regular expression beginning at `start`, or 0 if none begins there. */
function endOfRegex(text: string, start: number): number {
  REGEX.lastIndex = start;
  return BEFORE_REGEX.test(text.slice(Math.max(start - 8, 0), start)) && REGEX.test(text) ? REGEX.lastIndex - 1 : 0;
}
