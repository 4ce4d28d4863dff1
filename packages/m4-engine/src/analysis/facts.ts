// What is learned from watching one run. Files are named by absolute path, and offsets count UTF-16 code units.
import type { DelimiterSet } from '../core/input/delimiters.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import type { Range } from '../written/lexer.ts';

export type { Range };

export interface Point {
  file: string;
  offset: number;
}

export interface Span extends Range {
  file: string;
}

/** Where `output.slice(start, end)` came from. */
export interface Piece extends Range {
  /** True if the text stands in `source`, character for character. False if `source` is the call that computed it. */
  copied: boolean;
  source: Span;
}

/** One meaning that a name had. */
export interface Macro {
  name: string;
  /** What gave it that meaning: m4 itself, the `defines` option, a call such as `define`, or a loop. */
  kind: 'builtin' | 'option' | 'defined' | 'variable';
  /** The builtin that it runs. A macro defined with `defn` can have one too. */
  builtin?: Builtin;
  /** Whether the name is plain text unless a parenthesis follows. */
  needsArguments?: boolean;
  /** The text that it was defined as, unless it is a builtin, a function or a loop's variable. */
  readonly text?: string;
  /** Where the name was written in its definition. Of a name that was put together, this is the last part. */
  span?: Span;
}

/** A place where a macro is named. */
export interface Mention {
  name: string;
  span: Span;
  /** A `use` names the macro without calling it, as `ifdef` and `undefine` do. */
  role: 'call' | 'definition' | 'use';
  /** Whether the name was computed or put together, as in `A_$1`, so that `span` is only one source of it. */
  pasted: boolean;
  /** What the name meant the first time, if anything. */
  macro: Macro | undefined;
  /** Only for text that the run never came to: how sure it is, from the quotes around it, that m4 would see the name. */
  guess?: 'likely' | 'unsure';
}

/** One call that ran. A call that is written in a macro's body has one of these for each time. */
export interface CallRecord {
  macro: Macro;
  /** Where the name was written, or its first part. */
  name: Span;
  /** From the name through the closing parenthesis. It is just the name if the two were written far apart. */
  span: Span;
  /** The call in whose expansion this one was read. */
  parent: CallRecord | undefined;
  /** What the call came to after all rescanning, as a range of the output, if it went straight there. */
  output: Range | undefined;
  /** Otherwise the beginning of what it came to, in an argument or a diversion. It has neither if it was discarded. */
  text: string | undefined;
  /** The file that it read. */
  file: string | undefined;
}

/** A branch of an `m4_if` block that the run has reached. */
export interface BlockBranch {
  /** Where the name of its directive stands. */
  readonly directive: Point;
  readonly span: Span;
  readonly isTaken: boolean;
  /** Whether its block has an `m4_else`, and so always takes a branch. */
  readonly hasElse: boolean;
}

/** What the scanner went by in one file. */
export interface Reading {
  /** The delimiters at the file's start. */
  delimiters: DelimiterSet;
  /** Those in force after each call that changed them, by the offset of its name. */
  changes: Map<number, DelimiterSet>;
}

/** The maps with numbers for keys are keyed by the engine's own positions, which serves to note each place once. */
export class Facts {
  readonly macros: Macro[];
  readonly mentions: Mention[];
  /** In the order in which they ran. */
  readonly calls: CallRecord[];
  /** The first call at each place. */
  readonly firstCalls: Map<number, CallRecord>;
  /** Text that a conditional has given, and text that one has dropped. */
  readonly taken: Map<number, Span>;
  readonly dropped: Map<number, Span>;
  readonly blockBranches: Map<number, BlockBranch>;
  /** Text that a builtin has worked on. */
  readonly consumed: Map<number, Span>;
  /** The first character of each text that a builtin has stored or handed on, and whose names may yet be called. */
  readonly stored: Map<number, Span>;
  readonly readings: Map<string, Reading>;

  /** Empty, or a copy that can be added to. */
  constructor(from?: Facts) {
    this.macros = from?.macros.slice() ?? [];
    this.mentions = from?.mentions.slice() ?? [];
    this.calls = from?.calls.slice() ?? [];
    this.firstCalls = new Map(from?.firstCalls);
    this.taken = new Map(from?.taken);
    this.dropped = new Map(from?.dropped);
    this.blockBranches = new Map(from?.blockBranches);
    this.consumed = new Map(from?.consumed);
    this.stored = new Map(from?.stored);
    this.readings = new Map();
    for (const [file, { delimiters, changes }] of from?.readings ?? []) {
      this.readings.set(file, { delimiters, changes: new Map(changes) });
    }
  }
}
