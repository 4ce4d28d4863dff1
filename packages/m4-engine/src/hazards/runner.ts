// Is told of each quote, comment and call of a run, notes in its file what happened, and hands it to the rules that listen.
// It makes the rules safe to have: their work counts against the limits, and a rule that throws is only left out.
import type { MachineView } from '../core/machine.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import type { Call, Enclosure } from '../core/macros/calls.ts';
import { Budget, LimitExceeded } from '../core/text/budget.ts';
import type { Source } from '../core/text/sources.ts';
import type { Tape } from '../core/text/tape.ts';
import { textToBinary } from '../core/text/utf8.ts';
import { Halt, type Watcher } from '../core/world.ts';
import { messageOf } from '../hosts/failures.ts';
import { memoize } from '../memoize.ts';
import { type Failure, ledTo } from './causes.ts';
import { RuleContext, type RunFacts } from './context.ts';
import type { Finding } from './finding.ts';
import { type Hazard, HazardList } from './hazard-list.ts';
import { wasSkipped } from './questions/conditions.ts';
import type { Listeners, Rule } from './rule.ts';
import * as rules from './rules/index.ts';
import { BUILTIN, END_QUOTE, MACRO, NOTHING, QUOTE, type WatchedFile } from './watched-file.ts';

const LISTENER_STEPS = 1;
const REPORT_STEPS = 128;
const DOT = 0x2e;
/** How much of a builtin's first argument is kept for the rules. */
const LONGEST_ARGUMENT = 200;

const RULES: readonly Rule[] = Object.values(rules);

interface Listener<Listen> {
  readonly rule: Rule;
  readonly event: string;
  readonly listen: Listen;
}

export const LISTENERS: readonly Listener<unknown>[] = RULES.flatMap((rule) => {
  const members = Object.entries(rule).map(([event, listen]) => ({ rule, event, listen }));
  return members.filter(({ event }) => !/^(?:code|priority|builtins|hasSuspicions)$/.test(event));
});

const audienceOf = <Event extends keyof Listeners>(wanted: Event) =>
  LISTENERS.filter(({ event }) => event === wanted) as Listener<Listeners[Event]>[];

// The events that come in most runs.
const MACRO_CALL = audienceOf('macroCall');
const FIRST_MACRO_CALL = audienceOf('firstMacroCall');
const NAME_IN_ARGUMENT = audienceOf('nameInArgument');
const MISREAD = audienceOf('misread');
const COMMENT = audienceOf('comment');
const RUN_END = audienceOf('runEnd');
const FILE_END = audienceOf('fileEnd');
const MODULE_END = audienceOf('moduleEnd');
const BUILTIN_CALL = audienceOf('builtinCall');
const FIRST_BUILTIN_CALL = audienceOf('firstBuiltinCall');
const audiencesOf = memoize((builtin: Builtin) => {
  const wants = ({ rule }: Listener<unknown>) => rule.builtins?.(builtin);
  return { each: BUILTIN_CALL.filter(wants), first: FIRST_BUILTIN_CALL.filter(wants) };
});
const SUSPICIONS = RULES.flatMap((rule) => rule.hasSuspicions ?? []);

export class HazardRunner implements Watcher {
  private readonly cx: RuleContext;
  private readonly hazards = new HazardList();
  /** The rule whose listener is running. */
  private rule: Rule = RULES[0];
  /** The rules that have thrown, with what they threw. */
  readonly broken: Map<Rule, string> = new Map();
  /** The error that `unclosedCall` or `unclosedQuote` is being asked about. */
  private unexplained: Failure | undefined = undefined;
  /** Once the input has ended, the rules search whole files, and may find something in text that m4 has skipped. */
  private hasEnded = false;
  /** The origins of the closing quotes that were read as plain text in an argument. */
  private readonly strayQuotes = new Set<number>();
  private readonly misreadCalls = new Set<Call>();
  /** The origins of the calls that `firstBuiltinCall` has been told of. */
  private readonly toldOf = new Set<number>();

  constructor(m: MachineView, facts: RunFacts) {
    const report = (finding: Finding): void => {
      if (this.hazards.isTaken(this.rule, finding.position)) return;
      if (this.hasEnded && wasSkipped(this.cx, finding.position)) return;
      this.hazards.add(this.rule, finding, this.unexplained);
      this.cx.spend(REPORT_STEPS);
    };
    this.cx = new RuleContext(m, facts, report, (position) => this.hazards.isTaken(this.rule, position));
  }

  private tell<Args extends unknown[]>(
    audience: Listener<(cx: RuleContext, ...args: Args) => void>[],
    ...args: Args
  ): void {
    const { cx, broken } = this;
    for (const { rule, listen } of audience) {
      if (broken.size > 0 && broken.has(rule)) continue;
      this.rule = rule;
      cx.budget.fuel -= LISTENER_STEPS;
      try {
        listen(cx, ...args);
      } catch (error) {
        if (error instanceof LimitExceeded || error instanceof Halt) throw error;
        broken.set(rule, textToBinary(messageOf(error)));
      }
    }
  }

  /**
   * Whether nothing has been found, and nothing noted that could bear on later text. An included file is reused only if
   * this holds after it, because the runs that reuse it are told nothing of what it did.
   */
  get isBlank(): boolean {
    const hasCalls = ({ uses, macros }: WatchedFile): boolean => uses.length > 0 || macros.length > 0;
    return !this.hasSuspicions && this.hazards.isEmpty && ![...this.cx.files.values()].some(hasCalls);
  }

  /** Whether the rules might find a hazard in text that they would let pass in a new run. */
  get hasSuspicions(): boolean {
    const { cx } = this;
    return cx.m.openLoops > 0 || this.strayQuotes.size > 0 || SUSPICIONS.some((has) => has(cx));
  }

  quoted(open: number, close: number): void {
    const { cx, strayQuotes } = this;
    const { m } = cx;
    if (strayQuotes.size > 0 && open !== close && strayQuotes.has(close))
      return this.tell(audienceOf('strayQuote'), close);
    if (open <= 0) return;
    const file = cx.fileAt(open);
    const call = m.calls.top;
    if (call !== undefined ? file.isLibrary : m.output.current === undefined) return;
    const { base } = file.source;
    if (close <= open || !file.holds(close) || file.eventAt(open - base) !== NOTHING) return;
    file.note(open - base, QUOTE);
    file.note(close - base, END_QUOTE);
    file.quotes.push({ open: open - base, close: close - base, mark: m.delimiters.set.openQuote, call: call?.origin });
  }

  strayQuote(origin: number): void {
    this.strayQuotes.add(origin);
  }

  misread(call: Call, enclosure: Enclosure, divides: boolean): void {
    this.misreadCalls.add(call);
    this.tell(MISREAD, call, enclosure, divides);
  }

  commented(tape: Tape, start: number): void {
    this.tell(COMMENT, tape, start);
  }

  called(call: Call): void {
    const { builtin } = call.definition;
    const { parent, origin } = call;
    if (this.misreadCalls.size > 0) this.endMisreading(call);
    if (builtin !== undefined && !builtin.isUsers) this.builtinCalled(call, builtin);
    else if (call.count === 0 && parent?.definition.builtin !== undefined) this.tell(NAME_IN_ARGUMENT, call, parent);
    if (builtin === undefined) this.tell(MACRO_CALL, call);
    if (origin <= 0) return;

    const file = this.cx.fileAt(origin);
    const offset = origin - file.source.base;
    // A library is m4 by its name, so only a builtin that looks like a method is suspect there.
    if (file.isLibrary && (builtin === undefined || file.source.bytes[offset - 1] !== DOT)) return;
    if (file.eventAt(offset) !== NOTHING || this.noteUse(call, file)) return;
    file.note(offset, MACRO);
    file.macros.push(call.site.macro);
    if (builtin === undefined) this.tell(FIRST_MACRO_CALL, call, file);
  }

  private endMisreading(call: Call): void {
    if (this.misreadCalls.delete(call)) this.tell(audienceOf('misreadCall'), call);
  }

  private builtinCalled(call: Call, builtin: Builtin): void {
    // The arguments of a call that holds a list by reference cannot be looked at, and are not the author's own text.
    if (call.slice !== undefined) return;
    const { each, first } = audiencesOf(builtin);
    const { origin } = call;
    this.tell(each, call, builtin);
    if (first.length === 0 || origin <= 0 || this.toldOf.has(origin)) return;
    this.toldOf.add(origin);
    this.tell(first, call, builtin, this.cx.fileAt(origin));
  }

  /** Notes a call if it is of a builtin with no prefix, and returns whether it is. */
  private noteUse(call: Call, file: WatchedFile): boolean {
    const { site, count, definition } = call;
    if (!this.cx.isUnprefixedBuiltin(definition, site.macro)) return false;
    const { minArguments = 0, hasEffect, skipsLine } = definition.builtin ?? {};
    const offset = file.offsetOf(call.origin);
    const start = call.start(1);
    const firstArgument = call.slice ? '' : call.tape.text(start, Math.min(call.end(1), start + LONGEST_ARGUMENT));
    file.note(offset, BUILTIN);
    file.uses.push({
      offset,
      name: site.macro,
      runsBare: minArguments === 0,
      isValue: !hasEffect && !skipsLine,
      firstArgument,
      count,
      isInArgument: call.parent !== undefined,
      quotes: this.cx.m.delimiters.set,
      site,
    });
    return true;
  }

  /**
   * Tells the rules that the input has ended, well or with the given errors. `module` is left out when only a prelude or
   * an included file was read. Throws LimitExceeded.
   */
  finish(failures: readonly Failure[], module?: { source: Source; endsDiscarding: boolean }): void {
    const { cx } = this;
    const { top } = cx.m.calls;
    this.hasEnded = true;
    // A run that has used up its work may yet have a cause to name.
    if (failures.some(({ code }) => code === 'limit-work')) cx.budget = new Budget(cx.budget.limits);
    // A call that an error left unfinished may be the cause of it.
    for (let call = top; call !== undefined; call = call.parent) {
      this.endMisreading(call);
      const file = call.count > 0 && call.origin > 0 ? cx.fileAt(call.origin) : undefined;
      if (file?.eventAt(file.offsetOf(call.origin)) === NOTHING) this.noteUse(call, file);
    }

    const files = cx.facts.sources.filter((source) => !cx.isData(source)).map((source) => cx.fileOf(source));
    this.tell(RUN_END);
    for (const file of files) this.tell(FILE_END, file);
    if (module !== undefined)
      this.tell(MODULE_END, { file: cx.fileOf(module.source), files, endsDiscarding: module.endsDiscarding });

    const last = failures.at(-1);
    if (!last?.code.startsWith('unclosed-') || this.causeOf(last, this.list()) !== undefined) return;
    this.unexplained = last;
    if (last.code === 'unclosed-quote') this.tell(audienceOf('unclosedQuote'));
    else if (last.code === 'unclosed-parenthesis' && top !== undefined) this.tell(audienceOf('unclosedCall'), top);
  }

  /** The hazards that no other hides, in the order of their positions. */
  list(): Hazard[] {
    return this.hazards.visible();
  }

  /** The first hazard of the highest priority that led to an error. */
  causeOf(failure: Failure, hazards: readonly Hazard[]): Hazard | undefined {
    const causes = hazards.filter((hazard) => {
      const isInSameFile = (position: number): boolean => this.cx.fileAt(hazard.position).holds(position);
      return hazard.explains === failure || ledTo(hazard, failure, isInSameFile);
    });
    return causes.sort((a, b) => a.rank - b.rank)[0];
  }
}
