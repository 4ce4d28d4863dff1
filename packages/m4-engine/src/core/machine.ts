import * as messages from '../diagnostics/messages.ts';
import type { Message } from '../diagnostics/messages.ts';
import { Debug, expansionSince } from './debug.ts';
import type { Dialect } from './dialect.ts';
import type { Delimiters } from './input/delimiters.ts';
import { type Feed, Input } from './input/input.ts';
import { type Call, CALL_STEPS, CallStack } from './macros/calls.ts';
import { CycleSearch, findIncludeCycle } from './macros/cycles.ts';
import { type Definition, DefinitionStore } from './macros/definitions.ts';
import { findSelfCall } from './macros/endless.ts';
import { substitute } from './macros/substitute.ts';
import { NO_SYMBOL, Symbols } from './macros/symbols.ts';
import { Diversions } from './output/diversions.ts';
import type { SyncLines } from './output/sync-lines.ts';
import type { ScanContext } from './scanning/context.ts';
import { scan } from './scanning/scanner.ts';
import type { Settings } from './settings.ts';
import type { State, Wrapped } from './state.ts';
import { type Branch, type Choice, noteBranch } from './text/branches.ts';
import { Budget, EXAMINED_SHIFT, LimitExceeded, UNMETERED, WRITTEN_SHIFT } from './text/budget.ts';
import { Block } from './text/bytes.ts';
import { ARGUMENTS, ARGUMENTS_BLOCK, INPUT, INPUT_BLOCK } from './text/fixed-buffers.ts';
import { NO_ORIGIN } from './text/origins.ts';
import { Site } from './text/sources.ts';
import { Tape } from './text/tape.ts';
import { Halt, type Watcher, type World } from './world.ts';

/** What a call costs on top of CALL_STEPS when origins are tracked. */
const ORIGIN_STEPS = 14;
const MESSAGE_STEPS = 256;

/** The searches for a macro that only calls itself grow rarer as a run goes on, so that they cost a long one nothing. */
const SEARCH_SPACING = 1.125;

/** A run that has done this much, or has used a quarter of a limit, is searched for a cycle each time its work doubles. */
const FIRST_CYCLE_SEARCH = 4_000_000;

/** The first size of the buffers of a machine that cannot have the fixed ones. */
const OWN_BLOCK = 4096;

/** How many machines are in the middle of an input. One that is not holds nothing in the fixed buffers. */
let running = 0;

/** What a watcher may look at. */
export type MachineView = Readonly<
  Pick<
    Machine,
    | 'settings'
    | 'dialect'
    | 'budget'
    | 'input'
    | 'delimiters'
    | 'symbols'
    | 'calls'
    | 'output'
    | 'openLoops'
    | 'branches'
  >
>;

/**
 * One run of m4. Only a front end holds the whole of it. The scanner, substitution, tracing and the builtins each see it
 * through an interface of their own, which lists what they may read and write.
 */
export class Machine implements ScanContext {
  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly tracksOrigins: boolean;
  readonly budget: Budget;
  /** The text that is still to be read. Expansions are written to the front of it. */
  readonly input: Input;
  /** The calls that are collecting their arguments. */
  readonly calls: CallStack;
  readonly symbols: Symbols;
  /** Where the text of new definitions is kept. */
  readonly store: DefinitionStore;
  readonly output: Diversions;
  readonly debug: Debug;
  /** The quotes and comment markers in force. */
  delimiters: Delimiters;
  /** What `m4wrap` has saved for the end of the input. */
  wrapped: Wrapped[];
  /** Where origins are tracked, the branches of the `m4_if` blocks that have been reached, by their positions. */
  readonly branches: Map<number, Branch>;
  /** Set by the command's `-s`. */
  syncLines: SyncLines | undefined = undefined;
  watcher: Watcher | undefined = undefined;
  /**
   * If set, this is given each call before it runs. It returns a function, which is then given the call's expansion.
   */
  onCall: ((call: Call) => (expansion: string) => void) | undefined = undefined;
  /** Is told of each definition by text. */
  onDefine: ((name: string, definition: Definition) => void) | undefined = undefined;
  /** Whether to note where each argument begins, which the command needs to word one error as GNU m4 does. */
  placesArguments = false;
  /** Where a problem is put that arises outside any call. */
  outerSite: Site | undefined = undefined;
  /** The macro defined as text that was called last, to blame for a runaway. */
  lastMacro: number = NO_SYMBOL;
  callCount = 0;
  /** What `sysval` gives. */
  commandStatus = 0;
  /** How many loops of the standard macros are under way. */
  openLoops = 0;
  /** The work after which a checkpoint next looks for a macro that only calls itself. */
  private nextSelfCallSearch = 0;
  /** The latest search for a cycle, and the work at which it began. */
  cycleSearch: CycleSearch | undefined = undefined;
  private cycleSearchedAt = 0;
  private scratchTape: Tape | undefined = undefined;

  /** `InputClass` lets an observer put a subclass in the input's place. */
  constructor(
    settings: Settings,
    /** Files, commands and messages: everything outside the machine. */
    readonly world: World,
    state: State,
    InputClass: typeof Input = Input,
  ) {
    const { dialect, origins } = (this.settings = settings);
    const budget = (this.budget = new Budget(settings.limits));
    this.dialect = dialect;
    this.tracksOrigins = origins;
    const nested = running > 0;
    this.input = new InputClass(budget, origins, nested ? new Block(OWN_BLOCK) : INPUT_BLOCK);
    this.calls = new CallStack(budget, origins, nested ? new Block(OWN_BLOCK) : ARGUMENTS_BLOCK);
    this.symbols = new Symbols(budget, state.symbols);
    this.store = new DefinitionStore(budget, origins);
    this.output = new Diversions(budget, origins, dialect.highestDiversion);
    this.delimiters = state.delimiters;
    this.wrapped = state.wrapped.slice();
    this.branches = new Map(state.branches);
    this.debug = new Debug(this, state.debug);
  }

  /** The site of the call that is running or being collected. */
  get site(): Site | undefined {
    return this.calls.top?.site ?? this.outerSite;
  }

  /** The state from which another machine could go on. It shares the symbol table until either changes it. */
  save(): State {
    const { delimiters, debug, wrapped, branches } = this;
    const symbols = new Symbols(UNMETERED, this.symbols);
    return { symbols, delimiters, debug: debug.state, wrapped: wrapped.slice(), branches: new Map(branches) };
  }

  /** Notes the branches of a block, and returns the index of the one to read, or -1. */
  takeBranch({ branches, chosen }: Choice): number {
    for (const branch of branches) if (branch !== undefined) noteBranch(this.branches, branch.at, branch);
    return chosen;
  }

  /** An empty tape, without origins, on which a builtin can put its expansion together. */
  scratch(): Tape {
    const tape = (this.scratchTape ??= new Tape(this.budget, 256, false));
    tape.truncate(0);
    return tape;
  }

  /** Expands one outermost file. */
  read(feed: Feed): void {
    // A macro of the program's own may hide the builtin only for a while.
    let definition = this.symbols.named('m4_if');
    while (definition !== undefined && definition.builtin === undefined) definition = definition.below;
    this.input.open(feed, definition?.builtin!.isStandard === true);
    this.guard(() => this.drain());
  }

  /** Expands what `m4wrap` has saved, and what that saves in turn. */
  readWrapped(): void {
    this.guard(() => {
      while (this.wrapped.length > 0) {
        const texts = this.dialect.wrapsLastFirst ? this.wrapped : this.wrapped.reverse();
        this.wrapped = [];
        for (const { text, site } of texts) {
          this.input.beginExpansion(site);
          this.input.beginOrigins(site.origin);
          this.input.prepend(text.tape, text.start, text.end);
          this.input.bodies?.add(this.input.height - (text.end - text.start), this.input.height);
          this.budget.release(text.size);
        }
        this.drain();
      }
    });
  }

  /** Outputs what is still diverted. */
  undivertAll(): void {
    this.guard(() => {
      this.world.flush();
      this.output.divert(0);
      this.output.redirect(1);
      for (const number of this.output.numbers()) {
        this.output.undivert(number);
        this.world.flush();
      }
    });
  }

  private drain(): void {
    scan(this);
    this.input.segments.dropTo(0);
  }

  /** Runs an action, and turns an exceeded limit into an error. */
  guard(action: () => void): void {
    running++;
    try {
      action();
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      const call = this.calls.top;
      const site = this.site ?? this.input.segments.site;
      const current = call === undefined ? undefined : call.text(0);
      // A call that stands in the file itself has nobody else to blame.
      const alone = this.lastMacro === NO_SYMBOL || (call?.site.inFile && call.site.macro === current);
      const last = alone ? undefined : this.symbols.label(this.lastMacro);
      const isIncludeTooDeep = error.limit === 'depth' && call?.definition.builtin?.includesFile === true;
      const cycle = findIncludeCycle(this.input.segments.includedFiles(), isIncludeTooDeep) ?? this.cycleSearch?.found;
      this.report(messages.limitExceeded(error.limit, this.budget.limits[error.limit], last, current, cycle), site);
    } finally {
      running--;
    }
  }

  /**
   * Runs an action in the middle of this machine's input. A machine that the action makes may have the fixed buffers, if
   * this one has them, and what this one had in them is put back afterwards.
   */
  stepAside<T>(action: () => T): T {
    const { input, calls } = this;
    if (input.block !== INPUT_BLOCK || calls.tape.block !== ARGUMENTS_BLOCK) return action();
    const unread = INPUT.slice(input.pos);
    const collected = ARGUMENTS.slice(0, calls.tape.length);
    const wereRunning = running;
    running = 0;
    try {
      return action();
    } finally {
      running = wereRunning;
      INPUT.set(unread, input.pos);
      ARGUMENTS.set(collected);
    }
  }

  /** Moves the next `count` bytes to the argument being collected, or else to the output. */
  passText(count: number): void {
    const { input, calls } = this;
    const output = this.output.current;
    if (calls.top !== undefined) input.moveTo(calls.tape, count);
    else if (output === undefined) input.pos += count;
    else if (this.syncLines === undefined) input.moveTo(output, count);
    else this.syncLines.writeText(input, count, output);
  }

  /**
   * Up to where in the input a comma or parenthesis can begin an argument on the quick path. None can if the call has a
   * builtin among its arguments, or if the new argument's place must be noted.
   */
  endOfOrdinaryCommas(call: Call): number {
    if (call.tokens !== undefined) return 0;
    return this.placesArguments ? this.input.endOf(call.argumentSite) : this.input.limit;
  }

  /**
   * Whether a trace or `onCall` will show the call, so that its arguments and expansion must be real text, with no list
   * held by reference.
   */
  isObserved(call: Call): boolean {
    return call.traceId !== 0 || this.onCall !== undefined;
  }

  /** Expands the top call, whose arguments have all been read. */
  finishCall(call: Call): void {
    const { input, budget } = this;
    const { context } = call;
    const { height, segments, fed } = input;
    // Most expansions come of the same call in a file as the text before them, and need no segment of their own.
    if (segments.site !== context || segments.floor > height) input.beginExpansion(context);
    if (call.tape.runs !== undefined) {
      input.beginOrigins(call.origin);
      budget.fuel -= ORIGIN_STEPS;
      this.watcher?.called(call);
    }
    if (this.isObserved(call)) this.invokeObserved(call);
    else this.invoke(call, call.definition);
    if (input.bodies !== undefined) input.bodies.add(height + input.fed - fed, input.height);
    budget.fuel -= CALL_STEPS + (Math.max(input.height - height, 0) >> WRITTEN_SHIFT);
    if (budget.fuel < 0) this.checkpoint(call, height);
    this.calls.pop(call);
  }

  /**
   * Runs whenever the budget's fuel is used up: checks the limit on work, passes output on, and looks for a macro that
   * can never end.
   */
  private checkpoint(call: Call, height: number): void {
    if (this.settings.stopsSelfCalls) this.searchForCycle(call, height);
    this.budget.refuel();
    this.world.flush();
    const { spent } = this.budget;
    if (!this.settings.stopsSelfCalls || spent < this.nextSelfCallSearch) return;
    this.nextSelfCallSearch = Math.floor(spent * SEARCH_SPACING);
    const found = findSelfCall(this, call, height);
    if (found === undefined) return;
    const { source, offset } = call.site;
    const site = found.origin > 0 ? new Site(source, offset, found.origin, '', false, call.site) : call.site;
    this.report(
      messages.callsItself(found.names, found.isOnlyMention ? found.origin : NO_ORIGIN, this.delimiters.set),
      site,
    );
  }

  private searchForCycle(call: Call, height: number): void {
    const { budget, input } = this;
    if (!budget.isStepping) {
      const { spent, limits } = budget;
      const isFar = spent > Math.min(FIRST_CYCLE_SEARCH, limits.work / 4) || call.depth > limits.depth / 4;
      if (!isFar || spent < 2 * this.cycleSearchedAt) return;
      this.cycleSearchedAt = spent;
      this.cycleSearch = new CycleSearch();
    }
    this.cycleSearch!.add(call, input.progress + input.height - height);
    budget.isStepping = !this.cycleSearch!.isOver;
  }

  private invokeObserved(call: Call): void {
    this.calls.flatten(call);
    const { height, fed } = this.input;
    const trace = call.traceId === 0 ? undefined : this.debug.traceCall(call);
    const tell = this.onCall?.(call);
    this.invoke(call, call.definition);
    const expansion = expansionSince(this.input, height + this.input.fed - fed);
    trace?.(expansion);
    tell?.(expansion);
  }

  /**
   * Does what a definition says, which leaves the expansion at the front of the input. `indir` and `builtin` call this
   * too.
   */
  invoke(call: Call, definition: Definition): void {
    const { builtin } = definition;
    if (builtin === undefined) return substitute(this, call, definition);
    if (!builtin.takesLists && (call.slice !== undefined || call.tape.marks.length > 0)) this.calls.flatten(call);
    // A standard macro reports a wrong count itself, as an error.
    if ((call.count < builtin.minArguments || call.count > builtin.maxArguments) && !builtin.isStandard) {
      this.warnOfCount(call, call.count < builtin.minArguments);
      if (call.count === 0 && !this.dialect.bareBuiltins) return;
    }
    builtin.run(this, call);
  }

  warnOfCount(call: Call, tooFew: boolean): void {
    if (this.settings.quiet || !this.dialect.countsArguments) return;
    this.report(tooFew ? messages.tooFewArguments(call.text(0)) : messages.tooManyArguments(call.text(0)));
  }

  print(channel: 'errprint' | 'debug', text: string): void {
    this.budget.spend(MESSAGE_STEPS + (text.length >> EXAMINED_SHIFT));
    this.world.print(channel, text, this.site);
  }

  /** Reports a problem, and halts if it is fatal. `gnuSite` is where GNU m4 would say that it is. */
  report(message: Message, site: Site | undefined = this.site, gnuSite: Site | undefined = site): void {
    this.world.report({ message, site, gnuSite });
    if (message.severity === 'fatal') throw new Halt(1);
    this.budget.spend(MESSAGE_STEPS + (message.text.length >> EXAMINED_SHIFT));
  }

  /** Reports that the input ended in the middle of something. */
  endOfFile(message: Message, site: Site, gnuSite: Site = site): never {
    this.input.segments.dropTo(0);
    this.report({ ...message, atEndOfInput: true }, site, gnuSite);
    throw new Halt(1);
  }
}
