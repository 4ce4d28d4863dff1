// A call as it stands in its file, read the way its author sees it: with the host's strings and brackets kept whole. The
// rules compare this with what m4 made of the call, and build their corrections on it.
import { EXAMINED_SHIFT } from '../core/text/budget.ts';
import { cached } from '../memoize.ts';
import { type ArgumentRange, readArguments, type Takes } from '../written/arguments.ts';
import type { Lexer } from '../written/lexer.ts';
import { findDividers } from '../written/parentheses.ts';
import { type Span, spanAt } from './finding.ts';
import type { FileReader, WatchedFile } from './watched-file.ts';

/** An argument, less the white space around it. */
export interface WrittenArgument extends Span {
  /** The text with all that m4's quotes hold blanked out. */
  readonly unquoted: string;
  /** What is within its quotes, if it is one quoted string. */
  readonly content: Span | undefined;
  /** The commas and parentheses that are text to the host language, but not to m4. */
  readonly dividers: readonly number[];
  /** The comma or parenthesis that ends the argument. */
  readonly terminator: number;
}

export interface WrittenCall extends Span {
  readonly file: WatchedFile;
  readonly name: Span;
  readonly args: readonly WrittenArgument[];
}

const NAME_AND_PARENTHESIS = /[\w$\x80-\xff-]+\(/y;
const CALL_STEPS = 64;
/**
 * A call of up to this length is always read. Longer ones are read until their file has been gone through some times
 * over, since calls that never close, or lie deep within one another, would take quadratic time.
 */
const SHORT_CALL = 400;
const MOST_PASSES = 16;

/** Whether a block begins or ends outside an argument, or one within it may drop what would divide it. */
function isDividedByBlock({ unquoted, dividers }: WrittenArgument): boolean {
  if (!unquoted.includes('m4_')) return false;
  const [opened, closed] = [/\bm4_if\(/g, /\bm4_endif\b/g].map((word) => unquoted.match(word)?.length ?? 0);
  return opened !== closed || (opened > 0 && dividers.length > 0);
}

export class CallReader {
  private readonly efforts = new Map<WatchedFile, number>();

  constructor(
    private readonly reader: FileReader,
    private readonly isPrefixed: boolean,
    private readonly takesExpression: (name: string) => boolean,
  ) {}

  /** The call whose name stands at a position, if it is written there with its parentheses. */
  read(file: WatchedFile, start: number, lexer: Lexer): WrittenCall | undefined {
    const { text } = file;
    const offset = (NAME_AND_PARENTHESIS.lastIndex = file.offsetOf(start));
    if (!NAME_AND_PARENTHESIS.test(text)) return undefined;
    const open = NAME_AND_PARENTHESIS.lastIndex - 1;
    const spent = cached(this.efforts, file, () => 0);
    const mayBeLong = spent < MOST_PASSES * Math.max(text.length, SHORT_CALL ** 2);
    const written = text.slice(offset, mayBeLong ? undefined : open + SHORT_CALL);
    const takes = (word: string): Takes | undefined => {
      if (word === 'm4_dnl' || (word === 'dnl' && !this.isPrefixed)) return 'line';
      return this.takesExpression(word) ? 'expression' : undefined;
    };
    const isExpression = this.takesExpression(text.slice(offset, open));
    const list = readArguments(written, open - offset, {
      lexer,
      keepsWhole: true,
      isExpression,
      takes,
      limit: written.length,
    });
    if (list.effort > SHORT_CALL) this.efforts.set(file, spent + list.effort);
    this.reader.spend(CALL_STEPS + (list.effort >> EXAMINED_SHIFT));
    if (!list.isClosed) return undefined;

    const call = spanAt(start, written.slice(0, list.end));
    const args = list.args.map((range) => this.argumentOf(call, range, lexer));
    // Only a run can tell which commas and parentheses a block lets through.
    if (args.some(isDividedByBlock)) return undefined;
    return { ...call, file, name: spanAt(start, written.slice(0, open - offset)), args };
  }

  private argumentOf({ start: base, text }: Span, range: ArgumentRange, lexer: Lexer): WrittenArgument {
    const hidden = lexer.hideQuoted(text.slice(range.start, range.end), this.isPrefixed);
    const hiddenPart = (start: number, end: number): string => hidden.slice(start - range.start, end - range.start);
    let { start, end } = range;
    while (start < end && ' \t\r\n'.includes(text[start])) start++;
    while (start < end && ' \t\r\n'.includes(text[end - 1])) end--;
    const content = lexer.contentOf(text, { start, end });
    return {
      ...spanAt(base + start, text.slice(start, end)),
      unquoted: hiddenPart(start, end),
      content: content && spanAt(base + content.start, text.slice(content.start, content.end)),
      dividers: range.enclosures.flatMap((one) =>
        findDividers(hiddenPart(one.start, one.end)).map((index) => base + one.start + index),
      ),
      terminator: base + range.end,
    };
  }
}
