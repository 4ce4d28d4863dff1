// Reads a file as it is written: its calls with their arguments, its quotes and its comments. No grammar can do this
// alone, because the file may change its own quotes, so the reading follows a run: it is told which names were called,
// and what the delimiters were. In text that the run never came to, such as a dead branch or the body of a macro that
// nothing calls, it guesses from the quotes whether m4 would see a name.
import type { Role } from '../core/macros/builtin.ts';
import { countWhile } from '../core/text/binary-search.ts';
import { binaryToText, textToBinary } from '../core/text/utf8.ts';
import { findNames, PREPAID } from '../expression/index.ts';
import { readArguments, takenBy, type Takes } from '../written/arguments.ts';
import { judgeComment } from '../written/block-reader.ts';
import { withoutQuotes } from '../written/expression.ts';
import { endAfter, type Lexer, type Token } from '../written/lexer.ts';
import { decodedLexerOf } from './decoded-lexer.ts';
import type { CallRecord, Macro, Mention, Range, Reading } from './facts.ts';

export interface WrittenCall extends Range {
  name: string;
  macro: Macro | undefined;
  arguments: WrittenArgument[];
  /** Whether `end` is just after a closing parenthesis. */
  isClosed: boolean;
  /** The argument that it is written in. */
  parent: WrittenArgument | undefined;
}

/** Its range is all that lies between two commas or parentheses. */
export interface WrittenArgument extends Range {
  call: WrittenCall;
  /** From 1. */
  index: number;
  role: Role;
  /** Whether it is one quoted string. */
  isQuoted: boolean;
  /** The range without white space around it, and without the quotes if it is one quoted string. */
  content: Range;
}

/** Its range takes in the quotes. */
export interface WrittenQuote extends Range {
  content: Range;
}

/** What an outline needs to know of the run. */
export interface Guide {
  file: string;
  text: string;
  reading: Reading;
  /** The calls that ran, by the offsets of their names. */
  calls: ReadonlyMap<number, CallRecord[]>;
  /** Every name that the run met, with its last meaning. */
  names: ReadonlyMap<string, Macro | undefined>;
  /** Whether the text at an offset has been output or used up. */
  isReached(offset: number): boolean;
  /** The branches of `m4_if` blocks that the run never took, in order. */
  skipped: readonly Range[];
  wholeArguments: boolean;
}

/** How the text in a range comes to be read. */
interface Context {
  /** How many levels of quotes m4 will still take off it and look inside. Below 0 it is literal. */
  rescans: number;
  /** Whether it is in quotes or in a skipped branch, so that it is read later or never. */
  isDeferred: boolean;
  /** Whether it goes through a macro that may do anything with it, so that `rescans` may be wrong. */
  isHandedOn: boolean;
  /** Whether that macro is known to change it or to keep it quoted. */
  isDoubtful: boolean;
  argument: WrittenArgument | undefined;
  variables: readonly Macro[];
  depth: number;
}

/** Text that is nested more deeply is not looked into. */
const DEEPEST = 100;
const PLAIN_NAME = /^[A-Za-z_$](?:\w|\$(?![\d#*@]))*$/;

export class Outline {
  /** Each list is in the order of the text. */
  readonly calls: WrittenCall[] = [];
  readonly quotes: WrittenQuote[] = [];
  /** Those of m4, and what `dnl` discards. */
  readonly comments: Range[] = [];
  /** Names in text that the run never came to. */
  readonly guesses: Mention[] = [];
  private readonly text: string;
  private readonly wanted: readonly number[] | undefined;
  /** Macros that only such text defines. */
  private readonly unseen = new Map<string, Macro>();
  /** The lexer from each offset on, as far as the file itself is concerned. */
  private readonly lexers: [offset: number, lexer: Lexer][] = [];
  private lexer: Lexer;

  /** With `wanted`, the outermost calls that hold none of those offsets are passed over, which spares most of the work. */
  constructor(
    private readonly guide: Guide,
    wanted?: readonly number[],
  ) {
    this.wanted = wanted && [...wanted, ...guide.reading.changes.keys()].sort((a, b) => a - b);
    this.text = guide.text;
    this.lexer = decodedLexerOf(guide.reading.delimiters);
    this.lexers.push([0, this.lexer]);
    const flags = { isDeferred: false, isHandedOn: false, isDoubtful: false };
    this.read(0, this.text.length, { rescans: 0, ...flags, argument: undefined, variables: [], depth: 0 });
  }

  /** The delimiters that are in force at an offset. */
  lexerAt(offset: number): Lexer {
    return this.lexers.findLast(([from]) => from <= offset)![1];
  }

  /** The innermost argument that holds a range, or touches it. */
  argumentAround({ start, end }: Range): WrittenArgument | undefined {
    const last = this.calls[countWhile(this.calls, (call) => call.start <= start) - 1];
    for (let call: WrittenCall | undefined = last; call !== undefined; call = call.parent?.call) {
      const found = call.arguments.find((each) => each.start <= start && end <= each.end);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private read(from: number, to: number, context: Context): void {
    if (context.depth > DEEPEST) return;
    const { skipped } = this.guide;
    for (let at = from; at < to;) {
      const token = this.lexer.next(this.text, at, to, false);
      const branch = context.isDeferred ? undefined : skipped.at(countWhile(skipped, ({ end }) => end <= at));
      if (branch !== undefined && branch.start <= (token?.start ?? to - 1)) {
        // Nothing that begins in a skipped branch reaches past its end.
        const start = Math.max(branch.start, at);
        this.read(start, (at = Math.min(branch.end, to)), { ...context, isDeferred: true });
        continue;
      }
      if (token === undefined) return;
      at = token.end;
      if (token.kind === 'word') at = this.readWord(token, to, context);
      else if (token.kind === 'quote') this.readQuote(token, context);
      else if (context.rescans < 0 || this.isDirectiveLine(token)) at = token.start + this.lexer.openComment.length;
      else this.comments.push({ start: token.start, end: token.end });
    }
  }

  private isDirectiveLine(comment: Token): boolean {
    const found = this.guide.names.get('m4_if')?.builtin && judgeComment(this.text, comment.start, this.lexer);
    return found !== undefined && 'name' in found && found.name !== 'm4_error';
  }

  private readQuote({ start, end }: Token, context: Context): void {
    const { lexer } = this;
    const content = { start: start + lexer.openQuote.length, end: end - lexer.closeQuote.length };
    this.quotes.push({ start, end, content });
    const { rescans, depth } = context;
    this.read(content.start, content.end, { ...context, rescans: rescans - 1, isDeferred: true, depth: depth + 1 });
    // A change of delimiters in the quoted text does not happen here, but wherever that text is read.
    this.lexer = lexer;
  }

  /** Reads a word, and its arguments if it is a call. Returns where they end. */
  private readWord(word: Token, to: number, context: Context): number {
    const { text, guide } = this;
    const records = guide.calls.get(word.start);
    const name = text.slice(word.start, word.end);
    // The directives after an `m4_if` are read by it, and are never called.
    if (records === undefined && !context.isDeferred && !guide.names.get(name)?.builtin?.continuesBlock)
      return word.end;
    if (context.depth === 0 && records !== undefined && this.isUnwanted(word, records[0])) return records[0].span.end;
    const hasArguments = word.end < to && text[word.end] === '(';
    const macro = records?.[0].macro ?? this.guessCall(word, name, hasArguments, context);
    if (macro === undefined) return word.end;

    const { start } = word;
    const call: WrittenCall = {
      start,
      end: word.end,
      name,
      macro,
      arguments: [],
      isClosed: false,
      parent: context.argument,
    };
    this.calls.push(call);
    if (hasArguments) {
      const realEnd = records?.[0].span.end ?? 0;
      this.split(call, realEnd > word.end && realEnd <= to ? realEnd : undefined, to);
      this.readWithinArguments(call, records === undefined, context);
    }
    const changed = guide.reading.changes.get(start);
    if (changed !== undefined) this.lexer = decodedLexerOf(changed);
    if (changed !== undefined && !context.isDeferred) this.lexers.push([call.end, this.lexer]);
    if (!macro.builtin?.skipsLine) return call.end;
    const end = endAfter(text, '\n', call.end, to);
    this.comments.push({ start: call.end, end });
    return end;
  }

  private isUnwanted(word: Token, { span, macro }: CallRecord): boolean {
    const { wanted } = this;
    if (wanted === undefined || span.end <= word.end || macro.builtin?.skipsLine) return false;
    return (wanted[countWhile(wanted, (offset) => offset < span.start)] ?? Infinity) > span.end;
  }

  private meaningOf(name: string, variables: readonly Macro[]): Macro | undefined {
    return variables.findLast((each) => each.name === name) ?? this.guide.names.get(name);
  }

  /** The macro that a word would call if the run came to it. */
  private guessCall(word: Token, name: string, hasArguments: boolean, context: Context): Macro | undefined {
    const { guide } = this;
    const macro = this.meaningOf(name, context.variables) ?? this.unseen.get(name);
    if (macro === undefined && !guide.names.has(name)) return undefined;
    if ((macro?.needsArguments && !hasArguments) || guide.isReached(word.start) || this.isJoined(word))
      return undefined;
    const isLiteral = context.rescans < 0;
    if (isLiteral && !context.isHandedOn) return undefined;
    const isHyphenated = this.lexer.words === 'style' && [word.start - 1, word.end].some((at) => this.text[at] === '-');
    const isUnsure = isLiteral || (!hasArguments && (context.isDoubtful || isHyphenated));
    // Outside its loop, a variable's name means whatever it means where the text is used.
    const isStray = macro?.kind === 'variable' && !context.variables.includes(macro);
    this.guess(word, 'call', macro, isUnsure || isStray);
    return isLiteral ? undefined : macro;
  }

  /** Whether a word is only part of a name: it touches an argument's place, or a longer identifier of the host's. */
  private isJoined({ start, end }: Token): boolean {
    const before = this.text.slice(Math.max(start - 2, 0), start);
    const after = this.text.slice(end, end + 2);
    if (this.lexer.words === 'm4') return /\$\d$/.test(before) || /^\$[\d#*]/.test(after);
    return /\p{ID_Continue}$/u.test(before) || /^\p{ID_Continue}/u.test(after);
  }

  private guess({ start, end }: Range, role: Mention['role'], macro: Macro | undefined, isUnsure: boolean): void {
    const span = { file: this.guide.file, start, end };
    const name = this.text.slice(start, end);
    this.guesses.push({ name, span, role, pasted: false, macro, guess: isUnsure ? 'unsure' : 'likely' });
  }

  /** Finds a call's arguments and its end. `realEnd` is where the run saw it end. */
  private split(call: WrittenCall, realEnd: number | undefined, to: number): void {
    const { args, end, isClosed } = readArguments(this.text, call.end, {
      lexer: this.lexer,
      keepsWhole: this.takes(call.macro) === 'whole',
      isExpression: this.takes(call.macro) === 'expression',
      takes: (word) => this.takes(this.guide.names.get(word)),
      limit: realEnd ?? to,
      endsAtLimit: realEnd !== undefined,
    });
    call.end = end;
    call.isClosed = isClosed;
    call.arguments = args.map((range, at) => this.argumentOf(call, at + 1, args.length, range));
  }

  private takes(macro: Macro | undefined): Takes | undefined {
    if (macro === undefined || macro.kind === 'variable') return undefined;
    return takenBy(macro.builtin) ?? (this.guide.wholeArguments && macro.builtin === undefined ? 'whole' : 'divided');
  }

  private argumentOf(call: WrittenCall, index: number, count: number, { start, end }: Range): WrittenArgument {
    const { text, lexer } = this;
    const { builtin, text: body } = call.macro ?? {};
    const isFunction = call.macro?.kind === 'option' && body === undefined;
    const role = builtin === undefined ? (isFunction ? 'changed' : 'passed') : builtin.roleAt(index, count);
    const whole = text.slice(start, end);
    const content = { start: end - whole.trimStart().length, end };
    content.end = Math.max(start + whole.trimEnd().length, content.start);
    const quoted = lexer.contentOf(text, content);
    return { start, end, call, index, role, isQuoted: quoted !== undefined, content: quoted ?? content };
  }

  private readWithinArguments(call: WrittenCall, isGuessed: boolean, outer: Context): void {
    let { variables } = outer;
    for (const argument of call.arguments) {
      if (argument.role === 'expression') return this.guessNames(argument, variables);
      const { content } = argument;
      const name = this.text.slice(content.start, content.end);
      const mayHoldJson = argument.role === 'json' || argument.role === 'list';
      const role = mayHoldJson && this.guide.names.has(name) ? 'use' : argument.role;
      if ((role === 'definition' || role === 'variable' || role === 'use') && PLAIN_NAME.test(name)) {
        const span = { file: this.guide.file, ...content };
        const made: Macro = { name, kind: role === 'variable' ? 'variable' : 'defined', span };
        if (role === 'variable') variables = [...variables, made];
        if (isGuessed) {
          if (role === 'definition') this.unseen.set(name, made);
          const meant = role === 'use' ? this.meaningOf(name, variables) : made;
          this.guess(content, role === 'use' ? role : 'definition', meant, false);
          if (!argument.isQuoted) continue;
        }
      }
      this.read(argument.start, argument.end, this.contextOf(argument, { ...outer, variables }));
    }
  }

  /** Guesses at the names in an expression. They count only if the run never came to it. */
  private guessNames({ start, end }: Range, variables: readonly Macro[]): void {
    const text = textToBinary(withoutQuotes(this.text.slice(start, end), this.lexer));
    let [offset, bytes] = [start, 0];
    for (const { name: binary, at, isSure } of findNames({ text }, PREPAID)) {
      offset += binaryToText(text.slice(bytes, (bytes = at))).length;
      const name = binaryToText(binary);
      if (/\$\d/.test(name)) continue;
      const macro = this.meaningOf(name, variables) ?? this.unseen.get(name);
      const isStray = macro?.kind === 'variable' && !variables.includes(macro);
      if (isSure || macro !== undefined)
        this.guess({ start: offset, end: offset + name.length }, 'use', macro, !isSure || isStray);
    }
  }

  private contextOf(argument: WrittenArgument, outer: Context): Context {
    const { role } = argument;
    const inner = { ...outer, argument, depth: outer.depth + 1 };
    // A call that ran in what looked like literal text shows that the text is read after all.
    const rescans = Math.max(outer.rescans, 0) + 1;
    if (role === 'branch' || role === 'round') return { ...inner, rescans };
    if (role === 'passed' || role === 'changed') {
      const isDoubtful = outer.isDoubtful || (argument.isQuoted && (role === 'changed' || this.keepsQuoted(argument)));
      return { ...inner, rescans, isHandedOn: true, isDoubtful };
    }
    return { ...inner, rescans: role === 'body' || role === 'list' ? 1 : 0, isHandedOn: false };
  }

  /** Whether the macro that is given an argument puts quotes around it again. */
  private keepsQuoted({ call, index }: WrittenArgument): boolean {
    const body = call.macro?.text;
    const { openQuote, closeQuote } = this.lexer;
    return body === undefined || body.includes('$@') || body.includes(`${openQuote}$${index}${closeQuote}`);
  }
}
