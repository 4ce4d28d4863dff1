// What every rule works with: a view of the run, its files as text, and the way to report.
import type { MachineView } from '../core/machine.ts';
import type { Definition } from '../core/macros/definitions.ts';
import { type Budget, WRITTEN_SHIFT } from '../core/text/budget.ts';
import type { Site, Source } from '../core/text/sources.ts';
import type { Correction } from '../diagnostics/messages.ts';
import { EnclosureReader } from '../host-language/enclosures.ts';
import { cached } from '../memoize.ts';
import { Lexer } from '../written/lexer.ts';
import { type Finding, insert, replace, type Span } from './finding.ts';
import { WatchedFile } from './watched-file.ts';
import { CallReader, type WrittenCall } from './written-call.ts';

/** What the rules are told of a run, besides its machine. */
export interface RunFacts {
  /** Whether builtins are spelled with `m4_`. */
  readonly isPrefixed: boolean;
  /** The names in the option `defines`, and those of them whose value is `undefined`. */
  readonly defines: readonly string[];
  readonly undefinedNames: readonly string[];
  /** Every file that has been read, and the call that first read each one but the module and the preludes. */
  readonly sources: readonly Source[];
  readonly includers: ReadonlyMap<Source, Site>;
  sourceAt(position: number): Source;
}

/** Whose macro a name is. A bare builtin is one that runs even when no parenthesis follows it. */
export type Owner = 'user' | 'builtin' | 'bare builtin';

export class RuleContext {
  /** The files that something has asked for. */
  readonly files: Map<Source, WatchedFile> = new Map();
  /** What the rules' work is counted against. */
  budget: Budget;
  private readonly callReader: CallReader;
  /** A call in a loop is asked for again in each round. */
  private readonly writtenCalls = new Map<number, WrittenCall | undefined>();
  /** Most questions are about one of the last two files: a module, and the library whose macro it has called. */
  private last: WatchedFile | undefined = undefined;
  private lastButOne: WatchedFile | undefined = undefined;
  private outputText: string | undefined = undefined;

  constructor(
    readonly m: MachineView,
    readonly facts: RunFacts,
    readonly report: (finding: Finding) => void,
    /** Whether a report at a position would be dropped, which spares a rule its work in each round of a loop. */
    readonly hasReported: (position: number) => boolean,
  ) {
    this.budget = m.budget;
    this.callReader = new CallReader(this, facts.isPrefixed, (name) => this.takesExpression(name));
  }

  /** The runner pays for calling a listener. A rule pays with this for any work that grows with the text. */
  spend(steps: number): void {
    this.budget.spend(steps);
  }

  // Files

  fileAt(position: number): WatchedFile {
    const { last, lastButOne } = this;
    if (last?.holds(position)) return last;
    this.lastButOne = last;
    return (this.last = lastButOne?.holds(position) ? lastButOne : this.fileOf(this.facts.sourceAt(position)));
  }

  fileOf(source: Source): WatchedFile {
    return cached(this.files, source, () => new WatchedFile(source, this));
  }

  /** Whether a file was taken as it is, as by `m4_read`, and not as m4. */
  isData(source: Source): boolean {
    const builtin = this.definitionOf(this.facts.includers.get(source)?.macro ?? '')?.builtin;
    return builtin !== undefined && !builtin.includesFile && !builtin.roles.includes('passed');
  }

  /** The call whose name stands at an origin, if it is written there with its parentheses. */
  writtenCallAt(origin: number): WrittenCall | undefined {
    return origin <= 0 ? undefined : cached(this.writtenCalls, origin, () => this.readCallAt(origin, this.lexer));
  }

  /** The same, for a call that is written with other quotes than those in force. */
  readCallAt(position: number, lexer: Lexer): WrittenCall | undefined {
    return this.callReader.read(this.fileAt(position), position, lexer);
  }

  /** Each match of a global pattern in the output that was copied whole from a file of m4. Only for when the run has ended. */
  *findInOutput(pattern: RegExp): Generator<Span> {
    const tape = this.m.output.main;
    this.spend(tape.length >> WRITTEN_SHIFT);
    for (const { 0: text, index } of (this.outputText ??= tape.text()).matchAll(pattern)) {
      const start = tape.runs!.originAt(index);
      const isWhole = start > 0 && tape.runs!.originAt(index + text.length - 1) === start + text.length - 1;
      if (isWhole && !this.isData(this.fileAt(start).source)) yield { start, end: start + text.length, text };
    }
  }

  // Names

  definitionOf(name: string): Definition | undefined {
    return this.m.symbols.named(name);
  }

  /** Whether a name is the variable of a loop that is under way. */
  isLoopVariable(name: string): boolean {
    return this.definitionOf(name)?.takesArguments === false;
  }

  /** Whether a name is that of a builtin whose argument is read as written. Few words need looking up for this. */
  takesExpression(name: string): boolean {
    return name.startsWith('m4_') && this.definitionOf(name)?.builtin?.takesExpression === true;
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
    return builtin.name === name && !builtin.isUsers && !builtin.isStandard;
  }

  /** The name of a builtin under the syntax in force. */
  spell(builtin: string): string {
    return this.facts.isPrefixed && !builtin.startsWith('m4_') ? `m4_${builtin}` : builtin;
  }

  // Quotes

  /** For the delimiters in force. */
  get lexer(): Lexer {
    return Lexer.of(this.m.delimiters.set);
  }

  quote(text: string): string {
    const { openQuote, closeQuote } = this.m.delimiters.set;
    return openQuote + text + closeQuote;
  }

  /** The change that puts some text of a file in quotes. */
  putInQuotes(span: Span): Correction {
    return replace(span, this.quote(span.text));
  }

  /** The same, for all that lies between two positions. */
  insertQuotes(start: number, end: number): Correction[] {
    return [insert(start, this.lexer.openQuote), insert(end, this.lexer.closeQuote)];
  }

  hideQuoted(text: string): string {
    this.spend(text.length >> WRITTEN_SHIFT);
    return this.lexer.hideQuoted(text, this.facts.isPrefixed);
  }

  /** Reads a text as the host language would, apart from what stands in m4's quotes. */
  readerOf(text: string): EnclosureReader {
    this.spend(text.length);
    return new EnclosureReader(this.hideQuoted(text), false);
  }
}
