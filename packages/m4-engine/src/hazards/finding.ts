// What a rule reports, and the corrections that it can offer. Texts are binary strings, and places are positions, as
// core/text/origins.ts counts them.
import type { Site } from '../core/text/sources.ts';
import type { Correction } from '../diagnostics/messages.ts';
import type { Range } from '../written/lexer.ts';

/** Some text of a file. */
export interface Span extends Range {
  readonly text: string;
}

export interface Advice {
  readonly advice: string;
  /** Only a correction that is sure: it ends the warning, draws no other, and gives what the advice promises. */
  readonly fix?: Correction;
}

/** What else a hazard leads to. causes.ts blames an error on a hazard by these alone. */
export interface Consequences {
  /** Text in which hazards of a lower priority are only further signs of this one. */
  readonly hides?: Range;
  /** The calls and quotes that begin in this text were not meant for m4 at all. */
  readonly unmeant?: Range;
  /** This text goes on to other calls in another form than was meant. */
  readonly garbles?: Range;
  /** The position of a call that gets the wrong arguments. The hazard replaces its complaint of too few or too many. */
  readonly spoils?: number;
  /** Whether a closing parenthesis is lost, so that a call around the hazard may never end. */
  readonly takesCloser?: boolean;
}

export interface Finding extends Advice, Consequences {
  readonly position: number;
  /** What m4 did. */
  readonly problem: string;
  /** The call that the hazard lies in, or its site, so that the notes lead where that call's would. */
  readonly call?: { readonly site: Site };
}

export const spanAt = (start: number, text: string): Span => ({ start, end: start + text.length, text });

export const holds = (range: Range | undefined, position: number): boolean =>
  range !== undefined && position >= range.start && position < range.end;

export const replace = ({ start, end }: Range, text: string): Correction => ({ start, end, text });

export const insert = (position: number, text: string): Correction => ({ start: position, end: position, text });

/** Applies changes, which must be in order and at least one, to a call or other text. `shown` is all of it afterwards. */
export function correct({ start, text }: Span, changes: readonly Correction[]): { shown: string; fix: Correction } {
  const first = changes[0].start;
  let middle = '';
  let end = first;
  for (const change of changes) {
    middle += text.slice(end - start, change.start - start) + change.text;
    end = change.end;
  }
  const shown = shorten(text.slice(0, first - start), middle + text.slice(end - start));
  return { fix: { start: first, end, text: middle }, shown };
}

/** The usual advice: to write a text with some changes. */
export function rewrite(span: Span, ...changes: (Correction | Correction[])[]): Advice {
  const { shown, fix } = correct(span, changes.flat());
  return { advice: `write ${shown}`, fix };
}

const LONGEST_SHOWN = 120;

/** Makes one short line of `head` and `rest`, which keeps the start of `rest` and both ends of the whole. */
export function shorten(head: string, rest = ''): string {
  const [before, after] = [head, rest].map((text) => text.replace(/[^ -~\x80-\xff][^!-~\x80-\xff]*/g, ' '));
  if (before.length + after.length <= LONGEST_SHOWN) return before + after;
  return cutMiddle(before, LONGEST_SHOWN / 3) + cutMiddle(after, (LONGEST_SHOWN * 2) / 3);
}

function cutMiddle(text: string, length: number): string {
  if (text.length <= length) return text;
  // No UTF-8 character may be cut in two.
  const start = text.slice(0, length / 2).replace(/[\xc0-\xff][\x80-\xbf]*$/, '');
  return `${start} ... ${text.slice(-length / 2).replace(/^[\x80-\xbf]+/, '')}`;
}
