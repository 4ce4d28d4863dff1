import { cached } from '../memoize.ts';
import type { Lexer } from '../written/lexer.ts';
import { decodedLexerOf } from './decoded-lexer.ts';
import type { BlockBranch, CallRecord, Macro, Mention, Point, Range, Span } from './facts.ts';
import { BranchIds } from './forcing.ts';
import { Outline, type WrittenArgument } from './outline.ts';
import { Run } from './run.ts';

/** A branch of an `m4_if` block, or an argument that a conditional chooses or drops: its own, or one that a macro hands to it. */
export interface Branch {
  /** What makes a run take the branch, in `Request.forced`. */
  id: string;
  /** The text, without the quotes around it. */
  span: Span;
  /** Whether the text has been let through, at least once. */
  taken: boolean;
  /** Whether it was written as a branch, and nothing at all has come of it. Only such text is shown as dead. */
  isInert: boolean;
  /** Whether it is written in the body of a macro, which other calls may lead elsewhere. */
  isInBody: boolean;
  /** Whether some other branch of its conditional is taken whenever this one is not. */
  hasAlternative: boolean;
}

/** A character was output, taken as a name, or used up by a builtin. */
const USED = 1;
/** It begins a text that a builtin has kept or handed on. */
const STORED = 2;

function perFile<T>(compute: (file: string) => T): (file: string) => T {
  const known = new Map<string, T>();
  return (file) => cached(known, file, compute);
}

function offsetsOf(word: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = 0; word !== '' && (at = text.indexOf(word, at)) >= 0; at++) offsets.push(at);
  return offsets;
}

function isInBody(argument: WrittenArgument | undefined): boolean {
  return argument !== undefined && (argument.role === 'body' || isInBody(argument.call.parent));
}

const isWrittenBranch = ({ role, content }: WrittenArgument): boolean =>
  role === 'branch' && content.start < content.end;

/** All that is known of one run. What concerns a single file is worked out when it is first asked for. */
export class Analysis extends Run {
  private knownNames: Map<string, Macro | undefined> | undefined = undefined;

  /** Every name that was defined or asked about, with its last meaning if it had any. */
  get names(): ReadonlyMap<string, Macro | undefined> {
    if (this.knownNames === undefined) {
      const names = (this.knownNames = new Map<string, Macro | undefined>());
      for (const { name, role } of this.facts.mentions) if (role === 'use') names.set(name, undefined);
      // A loop's variable hides another macro only for a while.
      for (const macro of this.macros)
        if (macro.kind !== 'variable' || !names.get(macro.name)) names.set(macro.name, macro);
    }
    return this.knownNames;
  }

  /** What a call finally came to. Undefined if that was discarded. */
  textOf({ output, text }: CallRecord): string | undefined {
    return output === undefined ? text : this.output.slice(output.start, output.end);
  }

  /** The calls whose names were written in a file, by the offsets of their names. */
  readonly callsIn: (file: string) => ReadonlyMap<number, CallRecord[]> = perFile((file) => {
    const calls = new Map<number, CallRecord[]>();
    for (const call of this.calls) {
      const { name } = call;
      if (name.file === file && name.end > name.start) cached(calls, name.start, () => []).push(call);
    }
    return calls;
  });

  /** What has come of each character of a file, if anything. */
  private readonly reachedIn = perFile((file) => {
    const reached = new Uint8Array(this.sources.get(file)?.length ?? 0);
    const mark = (span: Span): void => {
      if (span.file === file) reached.fill(USED, span.start, span.end);
    };
    const { mentions, consumed, stored } = this.facts;
    for (const span of stored.values()) if (span.file === file) reached[span.start] = STORED;
    for (const { copied, source } of this.pieces) if (copied) mark(source);
    for (const { span } of mentions) mark(span);
    for (const span of consumed.values()) mark(span);
    return reached;
  });

  /** Whether the text at a point was output, taken as a name, or used up by a builtin. */
  isReached({ file, offset }: Point): boolean {
    return this.reachedIn(file)[offset] === USED;
  }

  /** Undefined for a file that the run did not read. */
  readonly outlineOf: (file: string) => Outline | undefined = perFile((file) => this.readOutline(file));

  /** The delimiters that are in force at a point. Most files never change them, and so need no outline for this. */
  lexerAt({ file, offset }: Point): Lexer | undefined {
    const reading = this.facts.readings.get(file);
    return reading?.changes.size === 0 ? decodedLexerOf(reading.delimiters) : this.outlineOf(file)?.lexerAt(offset);
  }

  private readOutline(file: string, wanted?: number[]): Outline | undefined {
    const reading = this.facts.readings.get(file);
    if (reading === undefined || wanted?.length === 0) return undefined;
    const reached = this.reachedIn(file);
    const isReached = (offset: number): boolean => reached[offset] === USED;
    const { wholeArguments, repairs } = this;
    const text = repairs.blankedText(file) ?? this.sources.get(file)!;
    const skipped = this.blockBranchesIn(file).flatMap(({ span, isTaken }) => (isTaken ? [] : span));
    const guide = {
      file,
      text,
      reading,
      calls: this.callsIn(file),
      names: this.names,
      isReached,
      skipped,
      wholeArguments,
    };
    return new Outline(guide, wanted);
  }

  /** The places in a file where a macro is named, in order. One place may be there more than once. */
  readonly mentionsIn: (file: string) => Mention[] = perFile((file) => {
    const seen = this.facts.mentions.filter(({ span }) => span.file === file);
    return [...seen, ...this.guessesOf(this.outlineOf(file))].sort((a, b) => a.span.start - b.span.start);
  });

  /** The places in all files where one name is mentioned. */
  mentionsOf(name: string): Mention[] {
    const guesses = [...this.sources].flatMap(([file, text]) =>
      this.guessesOf(this.readOutline(file, offsetsOf(name, text))),
    );
    return [...this.facts.mentions, ...guesses].filter((mention) => mention.name === name);
  }

  private guessesOf(outline: Outline | undefined): Mention[] {
    return outline?.guesses.filter(({ span }) => !this.isReached({ file: span.file, offset: span.start })) ?? [];
  }

  /** In order. A file that was read by several names has its branches once. */
  private readonly blockBranchesIn = perFile((file) => {
    const branches = new Map<number, BlockBranch>();
    for (const branch of this.facts.blockBranches.values()) {
      const { span } = branch;
      if (span.file === file && !branches.get(span.start)?.isTaken) branches.set(span.start, branch);
    }
    return [...branches.values()].sort((a, b) => a.span.start - b.span.start);
  });

  /** The branches that are written in a file, in order. One whose conditional never ran is not among them. */
  readonly branchesIn: (file: string) => Branch[] = perFile((file) => {
    const { dropped, taken } = this.facts;
    const starts = [...dropped.values(), ...taken.values()].flatMap((span) => (span.file === file ? span.start : []));
    return this.branchesAround(file, [...starts, ...this.blockBranchesIn(file).map(({ span }) => span.start)]);
  });

  /** Where the texts begin that a conditional has dropped, and that nothing else has come of. Each inert branch has one. */
  unusedIn(file: string): number[] {
    const skipped = this.blockBranchesIn(file).flatMap(({ span, isTaken }) => (isTaken ? [] : span));
    const dropped = [...this.facts.dropped.values(), ...skipped];
    return dropped.filter((span) => span.file === file && !this.isTouched(file, span)).map(({ start }) => start);
  }

  /** The branches of those outermost calls that hold any of the offsets. Reading the rest of a file takes far longer. */
  branchesAround(file: string, offsets: number[]): Branch[] {
    const { dropped, taken } = this.facts;
    const outline = this.readOutline(file, offsets);
    if (outline === undefined) return [];
    const ids = new BranchIds(this.sources);
    const branches = new Map<WrittenArgument, Branch>();
    for (const spans of [dropped, taken]) {
      for (const span of spans.values()) {
        const argument = span.file === file ? outline.argumentAround(span) : undefined;
        if (argument === undefined || branches.get(argument)?.taken === false) continue;
        const { role, isQuoted, content } = argument;
        if ((role !== 'branch' && role !== 'passed') || content.start === content.end) continue;
        // A run that was cut short may have lost what the text came to.
        const isDropped = spans === dropped && this.isComplete;
        const isUntouched = isDropped && !this.isTouched(file, content);
        branches.set(argument, {
          id: ids.at({ file, offset: span.start }),
          span: { file, ...content },
          // The calls in an argument without quotes run before it is dropped, so there only the text between them tells.
          taken: isQuoted ? !isUntouched : !isDropped || this.isTouched(file, span),
          isInert: isUntouched && (role === 'branch' || (isQuoted && span.start === content.start)),
          isInBody: isInBody(argument.call.parent),
          hasAlternative: argument.call.arguments.filter(isWrittenBranch).length > 1,
        });
      }
    }
    const wanted = new Set(offsets);
    const ofBlocks = this.blockBranchesIn(file)
      .filter(({ span }) => wanted.has(span.start))
      .map(({ directive, span, isTaken, hasElse }) => ({
        id: ids.ofDirective(directive),
        span,
        taken: isTaken,
        isInert: !isTaken && /\S/.test(this.sources.get(file)!.slice(span.start, span.end)),
        isInBody: isInBody(outline.argumentAround(span)),
        hasAlternative: hasElse,
      }));
    return [...branches.values(), ...ofBlocks].sort((a, b) => a.span.start - b.span.start);
  }

  private isTouched(file: string, { start, end }: Range): boolean {
    return this.reachedIn(file).subarray(start, end).some(Boolean);
  }

  /** The branches of every file that was read. */
  get branches(): Branch[] {
    return [...this.sources.keys()].flatMap((file) => this.branchesIn(file));
  }
}
