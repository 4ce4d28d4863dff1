// Divides a call's arguments as they are written, in the way that the scanner will if no macro among them brings a comma
// or a parenthesis of its own. test/written.test.ts holds the two together.
import { type EnclosureKind, OPENERS } from '../host-language/enclosures.ts';
import { CONTEXT } from '../host-language/scrap.ts';
import { FIRST_WINDOW, holdsCommentAsText, readEnclosure } from './enclosure.ts';
import { findExpressionEnd } from './expression.ts';
import { endAfter, type Lexer, type Range } from './lexer.ts';

/** How a macro takes the text after its name. `whole` is as under `wholeArguments`, and `line` as `dnl` does. */
export type Takes = 'divided' | 'whole' | 'line' | 'expression';

/** How a builtin takes that text, unless it takes arguments as any macro does. */
export const takenBy = (builtin: { skipsLine: boolean; takesExpression: boolean } | undefined): Takes | undefined =>
  builtin?.skipsLine ? 'line' : builtin?.takesExpression ? 'expression' : undefined;

export interface ArgumentRules {
  readonly lexer: Lexer;
  readonly keepsWhole: boolean;
  /** Whether the call takes one expression. */
  readonly isExpression?: boolean;
  /** How a word among the arguments takes the text after it, if it is a macro. */
  readonly takes: (word: string) => Takes | undefined;
  /** No text is read from here on. */
  readonly limit: number;
  /** Whether a run has seen the call end at `limit`, so that no earlier parenthesis ends it. */
  readonly endsAtLimit?: boolean;
}

/** Its range is all that lies between two commas or parentheses. */
export interface ArgumentRange extends Range {
  /** The outermost strings, brackets and the like that were kept whole. */
  readonly enclosures: readonly Range[];
}

export interface ArgumentList {
  readonly args: readonly ArgumentRange[];
  readonly isClosed: boolean;
  /** After the closing parenthesis, or else the limit. */
  readonly end: number;
  /** How many characters were read, counting those that were read again. */
  readonly effort: number;
}

/**
 * Each opener that never closes is followed to the end of the text. So that reading stays linear, no long enclosure is
 * looked for once the text has been gone through this many times over.
 */
const MOST_PASSES = 64;

/** The call, or one within it, whose arguments are being read. */
class OpenCall {
  parens = 0;
  enclosure: (Range & { readonly kind: EnclosureKind }) | undefined = undefined;
  /** The end of the argument so far, as m4 would have collected it, and where the text after that begins. */
  private collected = '';

  constructor(
    readonly keepsWhole: boolean,
    private from: number,
  ) {}

  beginArgument(start: number): void {
    this.collected = '';
    this.from = start;
  }

  collectedBefore(text: string, at: number): string {
    const written = text.slice(Math.max(this.from, at - CONTEXT), at);
    return (this.collected === '' ? written.trimStart() : this.collected + written).slice(-CONTEXT);
  }

  /** Notes that m4 collects `kept` in place of a range. */
  collect(text: string, { start, end }: Range, kept: string): void {
    this.collected = (this.collectedBefore(text, start) + kept.slice(-CONTEXT)).slice(-CONTEXT);
    this.from = end;
  }

  enclosureAt(at: number): OpenCall['enclosure'] {
    return this.enclosure !== undefined && at < this.enclosure.end ? this.enclosure : undefined;
  }
}

function readExpression(text: string, open: number, { lexer, limit }: ArgumentRules): ArgumentList {
  const close = findExpressionEnd(limit < text.length ? text.slice(0, limit) : text, open, lexer);
  const end = close < 0 ? limit : close + 1;
  const args = [{ start: open + 1, end: close < 0 ? limit : close, enclosures: [] }];
  return { args, isClosed: close >= 0, end, effort: end - open };
}

/** Reads the arguments after the parenthesis at `open`. */
export function readArguments(text: string, open: number, rules: ArgumentRules): ArgumentList {
  if (rules.isExpression) return readExpression(text, open, rules);
  const { lexer, takes, limit, endsAtLimit } = rules;
  const outermost = new OpenCall(rules.keepsWhole, open + 1);
  const calls = [outermost];
  const args: ArgumentRange[] = [];
  let enclosures: Range[] = [];
  let effort = 0;
  let effortLeft = MOST_PASSES * (limit - open + FIRST_WINDOW);
  const endArgument = (end: number): void => {
    args.push({ start: (args.at(-1)?.end ?? open) + 1, end, enclosures });
    enclosures = [];
  };

  function openEnclosure(call: OpenCall, start: number): void {
    // What a call within a string opens cannot end outside that string.
    const bound = calls.at(-2)?.enclosureAt(start)?.end ?? text.length;
    const collected = call.collectedBefore(text, start);
    for (let size = FIRST_WINDOW; ; size *= 4) {
      const ahead = readEnclosure(collected, text.slice(start, Math.min(start + size, bound)), lexer);
      effort += ahead.effort;
      if (size > FIRST_WINDOW) effortLeft -= ahead.effort;
      if (ahead.wantsMore && effortLeft > 0 && start + size < Math.min(bound, limit + CONTEXT)) continue;
      if (ahead.found === undefined) return;
      call.enclosure = { kind: ahead.found.kind, start, end: start + ahead.found.length };
      if (call === outermost) enclosures.push(call.enclosure);
      return;
    }
  }

  for (let at = open + 1, token; (token = lexer.next(text, at, limit, true)) !== undefined;) {
    const call = calls.at(-1)!;
    const { kind, start, end } = token;
    const enclosure = call.enclosureAt(start);
    const mark = text[start];
    at = end;
    if (kind === 'quote') {
      call.collect(text, token, text.slice(start + lexer.openQuote.length, end - lexer.closeQuote.length));
    } else if (kind === 'comment') {
      if (enclosure && holdsCommentAsText(enclosure.kind, lexer.openComment)) at = start + lexer.openComment.length;
    } else if (kind === 'word') {
      const taken = takes(text.slice(start, end));
      if (taken === 'line') call.collect(text, { start, end: (at = endAfter(text, '\n', end, limit)) }, '');
      else if (taken === 'expression' && text[end] === '(') at = readExpression(text, end, rules).end;
      else if (taken !== undefined && text[end] === '(') calls.push(new OpenCall(taken === 'whole', ++at));
    } else if (enclosure !== undefined) {
      continue;
    } else if (OPENERS.includes(mark)) {
      if (call.keepsWhole) openEnclosure(call, start);
    } else if (mark === '(') {
      call.parens++;
    } else if (mark === ',' && call.parens === 0) {
      if (call === outermost) endArgument(start);
      call.beginArgument(end);
    } else if (mark === ')' && call.parens-- <= 0) {
      if (call !== outermost) calls.pop();
      else if (!endsAtLimit || end === limit) {
        endArgument(start);
        return { args, isClosed: true, end, effort: effort + end - open };
      }
    }
  }
  endArgument(limit);
  return { args, isClosed: false, end: limit, effort: effort + limit - open };
}
