// A hazard is a place where m4 does, without complaint, something that the author is unlikely to have meant. This file
// is told of each quote, comment and call, and hands it to the rules, which are of two kinds:
// - Those in mistakes/ find m4 that is written wrongly. Most decide at once.
// - Those in host-code/ find the host language's text that m4 has taken for its own. Most wait for the end, when it is
//   known whether anything in a file is plainly m4: a doubtful place is let pass in such a file, and is reported in any
//   other. For them, the watcher only notes in the file's HostText the first thing that happens at each place.
import type { MachineView } from '../core/machine.ts';
import type { Call, Enclosure } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import type { Site, Source } from '../core/text/sources.ts';
import type { Tape } from '../core/text/tape.ts';
import type { Watcher } from '../core/world.ts';
import { ArgumentRule } from './mistakes/arguments.ts';
import { judgeHabits } from './mistakes/borrowed-habits.ts';
import { judgeComparison, judgeEarlyCall } from './mistakes/builtin-calls.ts';
import { judgeBuiltinNames } from './host-code/builtin-names.ts';
import { judgeComment } from './host-code/comments.ts';
import { judgeDiscarding } from './mistakes/discarded.ts';
import { judgeDollars } from './host-code/dollars.ts';
import { isDottedName, judgeDottedNames } from './mistakes/dotted-names.ts';
import { judgeLastLine, judgeLineEnds } from './host-code/file-ends.ts';
import { Findings, type Hazard } from './findings.ts';
import { LoopDefinitionRule } from './mistakes/loop-definitions.ts';
import { LoopRule } from './mistakes/loops.ts';
import { judgeMacroCall } from './mistakes/macro-calls.ts';
import { judgeIfdef, judgeOddName, judgeUnquotedName } from './mistakes/macro-names.ts';
import { judgeSpelling } from './mistakes/misspellings.ts';
import { judgeSyntax } from './mistakes/other-syntax.ts';
import { judgeArithmetic } from './mistakes/overflow.ts';
import { judgeQuotes, judgeStrayQuote } from './host-code/quotes.ts';
import { BUILTIN, END_QUOTE, type HostText, MACRO, NOTHING, QUOTE } from './text.ts';
import { explainUnclosedCall, explainUnclosedQuote } from './mistakes/unclosed.ts';
import { SHAPES } from './mistakes/builtin-shapes.ts';

/** What can be judged only of a whole module, and not of one included file. */
export interface Module {
  readonly source: Source;
  /** Every file that was read, the preludes too. */
  readonly sources: readonly Source[];
  /** The names in the option `defines`. */
  readonly defines: readonly string[];
  readonly endsDiscarding: boolean;
}

const DOT = 0x2e;
/** How much of a builtin's first argument is kept for the rules. */
const LONGEST_ARGUMENT = 200;

export class HazardWatcher implements Watcher {
  private readonly findings: Findings;
  private readonly argumentRule: ArgumentRule;
  private readonly loopRule: LoopRule;
  private readonly loopDefinitionRule: LoopDefinitionRule;
  /** The origins of the closing quotes that were read as plain text in an argument. */
  private readonly strayQuotes = new Set<number>();
  private readonly dottedNames = new Set<string>();
  /** The module's last call of `divert` or `include` that was made while the output was being kept. */
  private diversion: Site | undefined = undefined;

  constructor(m: MachineView, isPrefixed: boolean, sourceAt: (position: number) => Source) {
    this.findings = new Findings(m, isPrefixed, sourceAt);
    this.argumentRule = new ArgumentRule(this.findings);
    this.loopRule = new LoopRule(this.findings);
    this.loopDefinitionRule = new LoopDefinitionRule(this.findings);
  }

  /**
   * Whether nothing has been found, and nothing noted that could bear on later text. An included file is reused only if
   * this holds after it, because the watchers of the runs that reuse it are told nothing of what it did.
   */
  get isBlank(): boolean {
    const { findings } = this;
    const hasCalls = ({ uses, macros }: HostText): boolean => uses.length > 0 || macros.length > 0;
    return !this.hasSuspicions && findings.list().length === 0 && ![...findings.files.values()].some(hasCalls);
  }

  /** Whether something that has been noted could make a hazard of text which a new watcher would let pass. */
  get hasSuspicions(): boolean {
    return this.strayQuotes.size > 0 || this.loopDefinitionRule.hasSuspicions;
  }

  quoted(open: number, close: number): void {
    const { findings, strayQuotes } = this;
    const { m } = findings;
    if (strayQuotes.size > 0 && open !== close && strayQuotes.has(close)) return judgeStrayQuote(findings, close);
    if (open <= 0) return;
    const file = findings.fileAt(open);
    const inCall = m.calls.top !== undefined;
    if (inCall ? file.isLibrary : m.output.current === undefined) return;
    const { base } = file.source;
    if (close <= open || !file.holds(close) || file.eventAt(open - base) !== NOTHING) return;
    file.note(open - base, QUOTE);
    file.note(close - base, END_QUOTE);
    file.quotes.push({ open: open - base, close: close - base, mark: m.delimiters.set.openQuote, inCall });
  }

  strayQuote(origin: number): void {
    this.strayQuotes.add(origin);
  }

  misread(call: Call, enclosure: Enclosure, divides: boolean): void {
    this.argumentRule.misread(call, enclosure, divides);
  }

  commented(tape: Tape, start: number): void {
    judgeComment(this.findings, tape, start);
  }

  called(call: Call): void {
    const { findings } = this;
    const { builtin } = call.definition;
    const { parent } = call;
    const wasMisread = this.argumentRule.judge(call);
    // The arguments of a call that holds a list by reference cannot be looked at, and are not the author's own text.
    if (builtin !== undefined && call.slice === undefined && !builtin.isUsers) this.judgeBuiltin(call, builtin);
    else if (call.count === 0 && parent?.definition.builtin !== undefined) judgeUnquotedName(findings, call, parent);
    if (builtin === undefined) {
      judgeDollars(findings, call);
      this.loopDefinitionRule.used(call);
    }
    if (call.origin <= 0) return;

    const file = findings.fileAt(call.origin);
    const offset = call.origin - file.source.base;
    // A library is m4 by its name, so only a builtin that looks like a method is suspect there.
    if (file.isLibrary && (builtin === undefined || file.source.bytes[offset - 1] !== DOT)) return;
    if (file.eventAt(offset) !== NOTHING) return;
    if (builtin !== undefined && !builtin.isUsers) judgeHabits(findings, call, file, builtin.name);
    if (findings.isUnprefixedBuiltin(call.definition, call.site.macro)) return this.noteBuiltin(call, file, offset);
    file.note(offset, MACRO);
    file.macros.push(call.site.macro);
    if (builtin === undefined) judgeMacroCall(findings, call, file, wasMisread);
  }

  private judgeBuiltin(call: Call, { name }: Builtin): void {
    const { findings } = this;
    if (call.parent?.definition.builtin !== undefined) judgeEarlyCall(findings, call, call.parent);
    this.loopRule.judge(call, name);
    if (name === 'ifelse') judgeComparison(findings, call);
    else if (name === 'eval' || name === 'incr' || name === 'decr' || name === 'expr')
      judgeArithmetic(findings, call, name);
    else if (name === 'divert' || name === 'include' || name === 'sinclude') this.noteDiversion(call);
    else if (SHAPES.get(name)?.names) {
      judgeOddName(findings, call);
      if (name === 'define' && this.loopRule.hasLooped) this.loopDefinitionRule.defined(call);
      if (name === 'ifdef') judgeIfdef(findings, call);
      else if (name === 'define' && call.origin > 0 && !findings.fileAt(call.origin).isLibrary) {
        if (isDottedName(call.text(1))) this.dottedNames.add(call.text(1));
      }
    }
  }

  private noteDiversion({ site }: Call): void {
    const { input, output } = this.findings.m;
    // What an included file does is put down to its `include`, since the file may be reused and not read at all.
    for (let inner = site; inner.parent !== undefined; inner = inner.parent) if (inner.inFile) return;
    // Once the module has been read to its end, as when `m4wrap` diverts, it has no text left to lose.
    if (output.current !== undefined) this.diversion = input.segments.chunkHeight > 0 ? site : undefined;
  }

  private noteBuiltin(call: Call, file: HostText, offset: number): void {
    const { site, count } = call;
    const start = call.start(1);
    const firstArgument = call.slice ? '' : call.tape.text(start, Math.min(call.end(1), start + LONGEST_ARGUMENT));
    file.note(offset, BUILTIN);
    file.uses.push({
      offset,
      name: site.macro,
      runsBare: !call.definition.builtin?.minArguments,
      firstArgument,
      count,
      site,
    });
  }

  /**
   * All the hazards, in the order of their places. `included` are the files that other text may follow, and `unclosed`
   * is what the input ended in, if it ended too soon.
   */
  finish(included: readonly Source[], unclosed: 'call' | 'quote' | undefined, module?: Module): Hazard[] {
    const { findings } = this;
    const { top } = findings.m.calls;
    // A call that an error left unfinished may be the cause of it.
    for (let call = top; call !== undefined; call = call.parent) {
      this.argumentRule.judge(call);
      if (call.count > 0 && call.origin > 0) this.noteUnfinished(call);
    }
    this.loopDefinitionRule.finish();
    if (module !== undefined) this.judgeModule(module);
    for (const file of findings.files.values()) {
      if (!file.isInOtherSyntax) judgeQuotes(findings, file, judgeBuiltinNames(findings, file));
    }
    for (const source of new Set([...findings.files.keys(), ...included])) judgeLineEnds(findings, source);
    for (const source of included) judgeLastLine(findings, source);
    if (unclosed === 'quote') explainUnclosedQuote(findings);
    else if (unclosed === 'call' && top !== undefined) explainUnclosedCall(findings, top);
    return findings.list();
  }

  private noteUnfinished(call: Call): void {
    const file = this.findings.fileAt(call.origin);
    const offset = call.origin - file.source.base;
    if (file.eventAt(offset) !== NOTHING || !this.findings.isUnprefixedBuiltin(call.definition, call.site.macro))
      return;
    this.noteBuiltin(call, file, offset);
  }

  private judgeModule({ source, sources, defines, endsDiscarding }: Module): void {
    const { findings } = this;
    for (const file of sources.map((one) => findings.fileOf(one))) {
      if (!judgeSyntax(findings, file)) judgeSpelling(findings, file);
    }
    if (endsDiscarding && this.diversion !== undefined) judgeDiscarding(findings, source, sources, this.diversion);
    judgeDottedNames(findings, [...defines.filter(isDottedName), ...this.dottedNames]);
  }
}
