// What every rule works with: a view of the run, the files as text, and the list of hazards found so far.
import type { MachineView } from '../core/machine.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Definition } from '../core/macros/definitions.ts';
import { hideQuoted, type Quotes } from '../core/text/enclosures/m4-text.ts';
import { EnclosureReader } from '../core/text/enclosures/reader.ts';
import { Site, type Source } from '../core/text/sources.ts';
import type { Correction, Message } from '../diagnostics/messages.ts';
import { cached } from '../memoize.ts';
import { correctable, type Mistake } from './message.ts';
import { HostText } from './text.ts';
import { type Corrected, insert, readWrittenCall, replace, type Span, type WrittenCall } from './written-call.ts';

export interface Hazard {
  readonly message: Message;
  /** Where it is, as core/text/origins.ts counts positions. */
  readonly position: number;
  /** The same place with the calls that led to it, if the hazard is in a call. */
  readonly site?: Site;
  /** The position of a call whose complaint of too many arguments this hazard explains. */
  readonly explains?: number;
}

/** Whose macro a name is. A bare builtin is one that runs even when no parenthesis follows it. */
export type Owner = 'user' | 'builtin' | 'bare builtin';

export class Findings {
  /** The files in which something has happened. */
  readonly files: Map<Source, HostText> = new Map();
  private readonly hazards = new Map<number, Hazard>();
  /** A call in a loop is asked for again in each round. */
  private readonly writtenCalls = new Map<number, WrittenCall | undefined>();
  /** Most questions are about one of the last two files: a module, and the library whose macro it has called. */
  private last: HostText | undefined = undefined;
  private lastButOne: HostText | undefined = undefined;

  constructor(
    readonly m: MachineView,
    /** Whether builtins are spelled with `m4_`. */
    readonly isPrefixed: boolean,
    private readonly sourceAt: (position: number) => Source,
  ) {}

  fileAt(position: number): HostText {
    const { last, lastButOne } = this;
    if (last?.holds(position)) return last;
    this.lastButOne = last;
    return (this.last = lastButOne?.holds(position) ? lastButOne : this.fileOf(this.sourceAt(position)));
  }

  fileOf(source: Source): HostText {
    return cached(this.files, source, () => new HostText(source));
  }

  /** Only the first hazard at a place is kept. */
  add(message: Message, position: number, site?: Site, explains?: number): void {
    if (position > 0 && !this.hazards.has(position)) this.hazards.set(position, { message, position, site, explains });
  }

  /** Adds a hazard that lies within a call, so that its notes lead where the call's do. */
  addInCall(message: Message, position: number, call: Call, explains?: number): void {
    const { source, offset, inFile, parent } = call.site;
    this.add(message, position, new Site(source, offset, position, '', inFile, parent), explains);
  }

  /** Adds a mistake with its correction. `call` is the call that it lies within, if any. */
  advise(mistake: Mistake, corrected: Corrected, position: number, call?: Call): void {
    if (call === undefined) this.add(correctable(mistake, corrected), position);
    else this.addInCall(correctable(mistake, corrected), position, call);
  }

  hasBetween(start: number, end: number): boolean {
    for (let position = start; position <= end; position++) if (this.hazards.has(position)) return true;
    return false;
  }

  /** In the order of their places. */
  list(): Hazard[] {
    const all = [...this.hazards.values()].sort((a, b) => a.position - b.position);
    // Once a quote has been misread, the rest of its call is misread too, which needs no warning of its own.
    return all.filter(({ explains = Infinity }, index) => {
      const previous = all[index - 1];
      return !(previous?.position > explains && /^hazard-(?:apostrophe|backtick)$/.test(previous.message.code));
    });
  }

  definitionOf(name: string): Definition | undefined {
    return this.m.symbols.named(name);
  }

  /** Whether a name is the variable of a loop that is under way. */
  isLoopVariable(name: string): boolean {
    return this.definitionOf(name)?.takesArguments === false;
  }

  ownerOf(name: string): Owner | undefined {
    const definition = this.definitionOf(name);
    if (definition === undefined) return undefined;
    if (!this.isUnprefixedBuiltin(definition, name)) return 'user';
    return definition.builtin?.minArguments ? 'builtin' : 'bare builtin';
  }

  /** Whether the name is one that m4 claims unasked, and that the host's code might therefore use as its own. */
  isUnprefixedBuiltin({ builtin, start, end }: Definition, name: string): boolean {
    if (builtin === undefined) return start === end && this.m.dialect.predefined.includes(name);
    return builtin.name === name && !builtin.isUsers && !name.startsWith('m4_');
  }

  /** The name of a builtin under the syntax in force. */
  spell(builtin: string): string {
    return this.isPrefixed ? `m4_${builtin}` : builtin;
  }

  get quotes(): Quotes {
    return this.m.delimiters.set;
  }

  quote(text: string): string {
    return this.quotes.openQuote + text + this.quotes.closeQuote;
  }

  /** The change that puts some text of a file in quotes. */
  putInQuotes(span: Span): Correction {
    return replace(span, this.quote(span.text));
  }

  /** The same, for all that lies between two positions. */
  insertQuotes(start: number, end: number): Correction[] {
    return [insert(start, this.quotes.openQuote), insert(end, this.quotes.closeQuote)];
  }

  hideQuoted(text: string, quotes: Quotes = this.quotes): string {
    return hideQuoted(text, quotes, this.isPrefixed);
  }

  /** Reads a text as the host language would, apart from what stands in m4's quotes. */
  readerOf(text: string): EnclosureReader {
    return new EnclosureReader(this.hideQuoted(text), false);
  }

  get isStyle(): boolean {
    return this.m.delimiters.set.words === 'style';
  }

  /** The call whose name stands at a position, if it is written there with its parentheses. */
  writtenCallAt(position: number): WrittenCall | undefined {
    return cached(this.writtenCalls, position, () => this.readCallAt(position, this.quotes));
  }

  /** The same, for a call that is written with other quotes than those in force. */
  readCallAt(position: number, quotes: Quotes): WrittenCall | undefined {
    if (position <= 0) return undefined;
    const file = this.fileAt(position);
    const readerOf = (text: string): EnclosureReader =>
      new EnclosureReader(this.hideQuoted(text, quotes), this.isStyle);
    return readWrittenCall(file, position - file.source.base, readerOf);
  }
}
