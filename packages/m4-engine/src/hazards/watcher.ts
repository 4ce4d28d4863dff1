// Finds where m4 has taken the host language's text for its own. While m4 runs, this only notes the first thing that
// happens at each place. The places are judged at the end, when it is known whether anything in a file is plainly m4:
// a doubtful place is let pass in such a file, and is reported in any other.
import type { MachineView } from '../core/machine.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Definition } from '../core/macros/definitions.ts';
import { DOLLAR, fromBinary } from '../core/text/bytes.ts';
import { positionOf } from '../core/text/origins.ts';
import type { Site, Source } from '../core/text/sources.ts';
import type { Tape } from '../core/text/tape.ts';
import type { Watcher } from '../core/world.ts';
import type { Message } from '../diagnostics/messages.ts';
import { continuesHostName, isHostName, isPlainlyM4, showsIntent } from './calls.ts';
import * as hidden from './hidden.ts';
import * as hazards from './messages.ts';
import * as quotes from './quotes.ts';
import { BUILTIN, END_QUOTE, HostText, MACRO, NOTHING, QUOTE, type Quote } from './text.ts';

export interface Hazard {
  readonly message: Message;
  readonly position: number;
  /** The call, if the hazard is one. */
  readonly site?: Site;
}

const DOT = 0x2e;
const OPEN_BRACE = 0x7b;
const LONGEST_ARGUMENT = 200;

export class HazardWatcher implements Watcher {
  private readonly m: MachineView;
  private readonly sourceAt: (position: number) => Source;
  private readonly files = new Map<Source, HostText>();
  private readonly found = new Map<number, Hazard>();
  /** The file that was last asked for, and its range of positions. */
  private file: HostText | undefined = undefined;
  private start = 0;
  private end = 0;
  /** The one before it. */
  private other: HostText | undefined = undefined;

  constructor(m: MachineView, sourceAt: (position: number) => Source) {
    this.m = m;
    this.sourceAt = sourceAt;
  }

  /** Also sets `start`. */
  private fileAt(position: number): HostText {
    return position >= this.start && position < this.end ? this.file! : this.turnTo(position);
  }

  private turnTo(position: number): HostText {
    const source = this.sourceAt(position);
    let file = source === this.other?.source ? this.other : this.files.get(source);
    if (file === undefined) this.files.set(source, (file = new HostText(source)));
    this.start = source.base;
    this.end = source.base + source.bytes.length;
    this.other = this.file;
    return (this.file = file);
  }

  private add(message: Message, position: number, site?: Site): void {
    if (position > 0 && !this.found.has(position)) this.found.set(position, { message, position, site });
  }

  private readonly lookup: quotes.Lookup = (name) => {
    const definition = this.m.symbols.lookup(fromBinary(name), 0, name.length);
    if (definition === undefined) return undefined;
    if (!this.isBuiltIn(definition, name)) return 'user';
    return definition.builtin?.least ? 'builtin' : 'bare builtin';
  };

  /** Whether the name is one that m4 claims unasked, with no prefix. */
  private isBuiltIn({ builtin, start, end }: Definition, name: string): boolean {
    const { builtins, predefined } = this.m.dialect;
    return builtin ? builtin.name === name && builtins.includes(builtin) : start === end && predefined.includes(name);
  }

  quoted(open: number, close: number): void {
    if (open <= 0) return;
    const { m } = this;
    const file = this.fileAt(open);
    const inCall = m.calls.top !== undefined;
    if (inCall ? file.isLibrary : m.output.current === undefined) return;
    const offset = open - this.start;
    if (close <= open || close >= this.end || file.eventAt(offset) !== NOTHING) return;
    file.note(offset, QUOTE);
    file.note(close - this.start, END_QUOTE);
    file.quotes.push({ open: offset, close: close - this.start, mark: m.delimiters.set.openQuote, inCall });
  }

  called(call: Call): void {
    if (call.origin <= 0) return;
    const file = this.fileAt(call.origin);
    const offset = call.origin - this.start;
    if ((file.isLibrary && file.source.bytes[offset - 1] !== DOT) || file.eventAt(offset) !== NOTHING) return;
    const { site, definition } = call;
    const name = site.macro;
    if (this.isBuiltIn(definition, name)) {
      file.note(offset, BUILTIN);
      const start = call.start(1);
      const first = call.slice ? '' : call.tape.text(start, Math.min(call.end(1), start + LONGEST_ARGUMENT));
      file.uses.push({ offset, name, runsBare: !definition.builtin?.least, first, count: call.count, site });
      return;
    }
    file.note(offset, MACRO);
    file.macros.push(name);
    if (definition.builtin !== undefined || definition.references?.length === 0) return;
    for (const [group, origin] of hidden.findGroupReferences(definition)) {
      if (group > call.count) this.add(hazards.groupReference(group, name), positionOf(origin) || site.origin);
    }
  }

  strayQuote(): void {}

  misread(): void {}

  commented(tape: Tape, start: number): void {
    const { m } = this;
    const inCall = m.calls.top !== undefined;
    if (m.delimiters.set.openComment !== '#' || (!inCall && m.output.current === undefined)) return;
    const origin = tape.runs!.originAt(start);
    const file = this.fileAt(positionOf(origin));
    if (file.isLibrary && !hidden.mayBeColour(tape.block.bytes[start + 1])) return;
    const comment = tape.text(start);
    m.budget.spend(comment.length);
    if (file.isLibrary ? !hidden.isColour(comment) : isMeantAsComment(file, origin - this.start, comment)) return;

    const macro = hidden.findHiddenMacro(comment, this.lookup, (index) =>
      tape.hasMarks(start + index, start + index + 1),
    );
    if (inCall && hidden.hidesParenthesis(comment)) this.add(hazards.hiddenParenthesis(), positionOf(origin));
    else if (macro) this.add(hazards.hiddenMacro(macro[0]), positionOf(tape.runs!.originAt(start + macro[1])));
  }

  /** All the hazards, in the order of their places. `included` are the files that other text may follow. */
  finish(included: readonly Source[]): Hazard[] {
    // A call that an error left unfinished may be the cause of it.
    for (let call = this.m.calls.top; call !== undefined; call = call.parent) {
      if (call.count > 0 && call.definition.builtin !== undefined) this.called(call);
    }
    for (const file of this.files.values()) {
      if (file.isLibrary) this.judgeLibrary(file);
      else this.judgeQuotes(file, this.judgeCalls(file));
    }
    for (const source of this.files.keys()) this.judgeLineEnds(source);
    for (const source of included) if (!this.files.has(source)) this.judgeLineEnds(source);
    for (const source of included) {
      const offset = hidden.findUnendedComment(source);
      if (offset >= 0 && hidden.runsOn(this.m.output.main, source, offset)) {
        this.add(hazards.unendedComment(), source.base + offset);
      }
    }
    return this.found.size === 0 ? [] : [...this.found.values()].sort((a, b) => a.position - b.position);
  }

  private judgeLineEnds(source: Source): void {
    const offset = hidden.findEndlessLine(source, this.m.delimiters.set.openComment);
    if (offset >= 0) this.add(hazards.bareCarriageReturns(), source.base + offset);
  }

  private judgeLibrary(file: HostText): void {
    const { base, bytes } = file.source;
    for (const use of file.uses) {
      if (use.count === 0 || isPlainlyM4(file, use) || !continuesHostName(file.before(use.offset))) continue;
      if (isHostName(file, use, true)) this.add(hazards.builtin(use.name, true), base + use.offset, use.site);
    }
    for (const quote of file.quotes) {
      if (hasSubstitution(bytes, quote) && quotes.isTemplate(file, quote))
        this.add(hazards.backtick(), base + quote.open);
    }
  }

  /** Returns whether the file is meant for m4. */
  private judgeCalls(file: HostText): boolean {
    const doubtful = file.uses.filter((use) => !isPlainlyM4(file, use));
    const meant = doubtful.length < file.uses.length || showsIntent(file, doubtful);
    for (const use of doubtful) {
      if (!isHostName(file, use, meant)) continue;
      this.add(hazards.builtin(use.name, use.count > 0), file.source.base + use.offset, use.site);
    }
    return meant;
  }

  private judgeQuotes(file: HostText, meant: boolean): void {
    const { base } = file.source;
    let previous: Quote | undefined;
    const doubtful = meant ? file.quotes.filter((quote) => !quotes.endsArgument(file, quote)) : file.quotes;
    for (const quote of doubtful.sort((a, b) => a.open - b.open)) {
      if (quote.mark !== '`') {
        const isHosts = quotes.isHostBracket(file, quote, this.lookup) || (!meant && quotes.isAccident(file, quote));
        if (isHosts) this.add(hazards.quote(quote.mark), base + quote.open);
      } else if (quotes.isHostBacktick(file, quote) || !(meant || quotes.protectsMacro(file, quote, this.lookup))) {
        const first = previous && quotes.closesPair(file, previous, quote.open) ? previous : quote;
        this.add(hazards.backtick(), base + first.open);
      } else if (quotes.isCutShort(file, quote)) {
        this.add(hazards.apostrophe(), base + quote.close);
      }
      previous = quote;
    }
  }
}

/** Whether a `#` stands apart, as one does that begins a comment in m4, a shell script or YAML. */
function isMeantAsComment(file: HostText, offset: number, comment: string): boolean {
  if (offset < 0 || !/^#+(?:\s|$)/.test(comment)) return false;
  const before = file.before(offset);
  const isInString = /["']/.test(before.replace(/`[^`']*'|"[^"]*"|'[^']*'/g, ''));
  return !isInString && !/[^\s(,`]$/.test(before);
}

/** Whether quoted text holds `${`. It saves making a string of a library in which there is nothing to find. */
function hasSubstitution(bytes: Uint8Array, { open, close }: Quote): boolean {
  for (let at = open; at < close; at++) if (bytes[at] === DOLLAR && bytes[at + 1] === OPEN_BRACE) return true;
  return false;
}
