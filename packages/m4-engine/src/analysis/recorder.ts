// Notes what a machine does with names and text, as facts.
import { expressionOf } from '../builtins/standard/expressions.ts';
import type { MachineView } from '../core/machine.ts';
import { type Builtin, isConsumed } from '../core/macros/builtin.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Definition } from '../core/macros/definitions.ts';
import type { Branch } from '../core/text/branches.ts';
import type { Site } from '../core/text/sources.ts';
import { forEachStretch } from '../core/text/stretches.ts';
import { binaryToText, decodeUtf8 } from '../core/text/utf8.ts';
import { findNames, PREPAID } from '../expression/index.ts';
import { withoutQuotes } from '../written/expression.ts';
import { type CallRecord, Facts, type Macro, type Mention, type Range, type Span } from './facts.ts';
import { FinalText } from './final-text.ts';
import type { Places } from './places.ts';

/** Beyond this many calls or definitions, only the first at each place is recorded, so that a loop costs no more memory. */
const MOST_RECORDS = 50_000;

/** A definition outlives its run in a saved state, and so must what is known of it. */
const macros = new WeakMap<Definition, Macro>();

/** A macro whose text is decoded only if somebody asks for it. */
class TextMacro implements Macro {
  span: Span | undefined = undefined;

  constructor(
    readonly name: string,
    readonly kind: Macro['kind'],
    private readonly definition: Definition,
  ) {}

  get text(): string {
    return binaryToText(this.definition.text);
  }
}

const rangeOf = (call: Call, index: number): Range => ({ start: call.start(index), end: call.end(index) });

export class Recorder {
  readonly facts: Facts;
  readonly finalText: FinalText;
  /** The call that is running, unless it is one too many to record. */
  current: CallRecord | undefined = undefined;
  /** The names that the `defines` option gives, until the macros that a fresh machine starts with have been noted. */
  private optionNames: ReadonlySet<string> | undefined;
  /** The latest variable of each name. A loop makes a new definition for each round, and does not say so. */
  private readonly variables = new Map<string, Macro>();
  private readonly mentioned = new Set<string>();
  private readonly lastDefined = new Map<string, Macro>();

  /** `before` is what was learned of the saved state that the machine starts from. */
  constructor(
    private readonly m: MachineView,
    private readonly places: Places,
    optionNames: ReadonlySet<string>,
    before: Facts | undefined,
  ) {
    this.facts = new Facts(before);
    this.finalText = new FinalText(m);
    this.optionNames = before === undefined ? optionNames : undefined;
  }

  /** Notes the builtins and the defines. Call it once the machine has them, before it reads anything. */
  begin(): void {
    const { optionNames, m } = this;
    if (optionNames === undefined) return;
    this.optionNames = undefined;
    for (const symbol of m.symbols.defined()) {
      const name = binaryToText(m.symbols.label(symbol));
      const definition = m.symbols.definitions[symbol]!;
      const macro = this.describe(name, optionNames.has(name) ? 'option' : 'builtin', definition);
      macros.set(definition, macro);
      this.facts.macros.push(macro);
    }
  }

  /** Is told that the output so far has been discarded, as a prelude's is. */
  outputCleared(): void {
    for (const call of this.facts.calls) call.output = undefined;
  }

  /** The builtin that a definition runs. A function from the `defines` option is none. */
  builtinOf({ builtin }: Definition): Builtin | undefined {
    return builtin?.isUsers ? undefined : builtin;
  }

  private describe(name: string, kind: Macro['kind'], definition: Definition): Macro {
    if (definition.builtin === undefined) return new TextMacro(name, kind, definition);
    const needsArguments = definition.builtin.minArguments > 0 && !this.m.dialect.bareBuiltins;
    return { name, kind, builtin: this.builtinOf(definition), needsArguments };
  }

  /** The macro that has a definition, and whose name lies in a range of a call's tape. */
  private macroOf(definition: Definition, call: Call, { start, end }: Range): Macro {
    const known = macros.get(definition);
    if (known !== undefined) return known;
    const name = decodeUtf8(call.tape.bytes(start, end));
    return this.variables.get(name) ?? this.describe(name, 'defined', definition);
  }

  private lookUp(call: Call, index: number): Definition | undefined {
    return this.m.symbols.lookup(call.tape.block.bytes, call.start(index), call.end(index));
  }

  /** Whether an argument is the name of a macro that is defined as text. */
  private namesText(call: Call, index: number): boolean {
    if (call.length(index) > this.m.symbols.longestName || call.tape.hasMarks(call.start(index), call.end(index)))
      return false;
    const definition = this.lookUp(call, index);
    return definition !== undefined && definition.builtin === undefined;
  }

  /** Is told of each call when its closing parenthesis, if it has one, has just been read. Returns its macro. */
  called(call: Call): Macro {
    const { facts } = this;
    const macro = this.macroOf(call.definition, call, rangeOf(call, 0));
    const parent = this.finalText.called(call);
    const first = facts.firstCalls.get(call.origin);
    const isRepeat = first?.macro.name === macro.name && first.macro.span === macro.span;
    const mentions = isRepeat ? [] : this.mention(call, rangeOf(call, 0), macro.name, 'call', macro);
    this.current = undefined;
    if (first !== undefined && facts.calls.length >= MOST_RECORDS) return macro;

    const name = first?.name ?? mentions[0].span;
    const span = call.count === 0 ? name : this.spanOf(name);
    const record = { macro, name, span, parent, output: undefined, text: undefined, file: undefined };
    if (first === undefined) facts.firstCalls.set(call.origin, record);
    facts.calls.push((this.current = record));
    this.finalText.follow(call, record);
    return macro;
  }

  /** From a call's name through the parenthesis that has just been read. */
  private spanOf(name: Span): Span {
    const origin = this.m.input.originAt(-1);
    if (origin <= 0) return name;
    const { file, end } = this.places.spanAt(origin, 1);
    return file === name.file && end > name.end ? { file, start: name.start, end } : name;
  }

  /** Notes that some text of a call is a macro's name. Returns one mention for each place that the name's text came from. */
  private mention(call: Call, range: Range, name: string, role: Mention['role'], macro: Macro | undefined): Mention[] {
    const mentions: Mention[] = [];
    forEachStretch(call.tape, range.start, range.end, (origin, length) => {
      const pasted = origin < 0 || length !== range.end - range.start;
      const computedBy = origin < 0 ? this.facts.firstCalls.get(~origin) : undefined;
      const mention = { name, span: computedBy?.name ?? this.places.spanAt(origin, length), role, pasted, macro };
      mentions.push(mention);
      // The first call at a place needs no key, which spares most calls the making of one.
      const isFirstCall = role === 'call' && !pasted && !this.facts.firstCalls.has(origin);
      if (isFirstCall || this.isNew(`${origin} ${role} ${macro?.span?.start} ${name}`))
        this.facts.mentions.push(mention);
    });
    return mentions;
  }

  private isNew(key: string): boolean {
    const { mentioned } = this;
    return mentioned.size !== mentioned.add(key).size;
  }

  /** Notes what a builtin is given. The call must hold no arguments by reference. */
  given(call: Call, builtin: Builtin): void {
    for (let index = 1; index <= call.count; index++) {
      const role = builtin.roleAt(index, call.count);
      const start = call.start(index);
      if (call.length(index) === 0) continue;
      if (role === 'use' || ((role === 'json' || role === 'list') && this.namesText(call, index))) {
        this.used(call, rangeOf(call, index));
      } else if (role === 'variable') {
        const variable: Macro = { name: decodeUtf8(call.bytes(index)).trimEnd(), kind: 'variable' };
        this.variables.set(variable.name, this.declare(call, index, variable));
      } else if (isConsumed(role)) {
        if (role === 'expression') this.usedInExpression(call);
        this.note(this.facts.consumed, call, start, call.end(index));
      } else if (role === 'body' || role === 'changed' || role === 'list') {
        this.note(this.facts.stored, call, start, start + 1);
      }
    }
  }

  private used(call: Call, range: Range): void {
    const { start, end } = range;
    const definition = this.m.symbols.lookup(call.tape.block.bytes, start, end);
    const macro = definition && this.macroOf(definition, call, range);
    this.mention(call, range, decodeUtf8(call.tape.bytes(start, end)), 'use', macro);
  }

  private usedInExpression(call: Call): void {
    const { text, isLiteralAt } = expressionOf(call);
    for (const { name, at } of findNames({ text: withoutQuotes(text, this.m.delimiters.set), isLiteralAt }, PREPAID)) {
      const start = call.start(1) + at;
      this.used(call, { start, end: start + name.length });
    }
  }

  /** Is told of a call of `define` or `pushdef` once it has run. */
  defined(call: Call): void {
    const definition = call.length(1) === 0 ? undefined : this.lookUp(call, 1);
    if (definition === undefined || macros.has(definition)) return;
    macros.set(definition, this.declare(call, 1, this.describe(decodeUtf8(call.bytes(1)), 'defined', definition)));
  }

  /** Records a new macro, which an argument names. Returns it, or an earlier one that is to stand for it. */
  private declare(call: Call, index: number, macro: Macro): Macro {
    const key = `${call.tape.runs!.originAt(call.end(index) - 1)} ${macro.name}`;
    const earlier = this.lastDefined.get(key);
    if (earlier !== undefined && (macro.kind === 'variable' || this.facts.macros.length >= MOST_RECORDS))
      return earlier;
    macro.span =
      earlier?.span ?? this.mention(call, rangeOf(call, index), macro.name, 'definition', macro).at(-1)!.span;
    this.lastDefined.set(key, macro);
    this.facts.macros.push(macro);
    return macro;
  }

  /** Notes whether a conditional has expanded to one of its branches. */
  branched(call: Call, index: number, isTaken: boolean): void {
    this.note(isTaken ? this.facts.taken : this.facts.dropped, call, call.start(index), call.end(index));
  }

  /** Notes a branch of an `m4_if` block, and whether it is read this time. */
  reached({ at, start, end }: Branch, isRead: boolean, hasElse: boolean): void {
    const { facts, places } = this;
    const directive = places.pointAt(at);
    const [from, to] = [places.pointAt(start), places.pointAt(end)];
    if (from.file !== directive.file || to.file !== directive.file) return;
    const span = { file: from.file, start: from.offset, end: to.offset };
    const isTaken = isRead || facts.blockBranches.get(at)?.isTaken === true;
    facts.blockBranches.set(at, { directive, span, isTaken, hasElse });
  }

  private note(spans: Map<number, Span>, call: Call, start: number, end: number): void {
    forEachStretch(call.tape, start, end, (origin, length) => {
      if (origin > 0 && !spans.has(origin)) spans.set(origin, this.places.spanAt(origin, length));
    });
  }

  /** The call at `site` has changed the delimiters, and so has each call and include that led to it. */
  changedDelimiters(site: Site): void {
    for (let at: Site | undefined = site; at !== undefined; at = at.parent) {
      if (at.origin <= 0) continue;
      const { file, offset } = this.places.pointAt(at.origin);
      this.facts.readings.get(file)?.changes.set(offset, this.m.delimiters.set);
    }
  }

  /** Is told of each file that is about to be read. */
  opened(file: string): void {
    const { readings } = this.facts;
    if (!readings.has(file)) readings.set(file, { delimiters: this.m.delimiters.set, changes: new Map() });
  }
}
