// An enclosure is a piece of the host language that holds its commas and parentheses together: a string, a template
// literal, a regular expression, a comment, square brackets, braces, type arguments or an element of JSX or HTML.
//
// This is no parser, because a macro's argument may be a scrap of code, a path or prose. Something counts as an
// enclosure only if it is closed, and if the text on both sides of it is what the host language would have there. So the
// apostrophe in `it's`, the slashes in `a / b, c / d` and the bracket in `[0, 1)` open nothing.
import { endOfElement, endOfTypeArguments } from './angles.ts';
import { endOfComment, endOfRegex } from './slashes.ts';
import { KEYWORD_AHEAD, NONE, Scrap } from './scrap.ts';

export type EnclosureKind =
  | 'string'
  | 'template literal'
  | 'regular expression'
  | 'comment'
  | 'brackets'
  | 'braces'
  | 'type arguments'
  | 'element';

/** The characters that may begin an enclosure. */
export const OPENERS = '"\'`/[{<';

const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\(?:\r\n|[^])[^"\\\n]*)*/y;
const SINGLE_QUOTED = /'[^'\\\n]*(?:\\(?:\r\n|[^])[^'\\\n]*)*/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*/y;
const UP_TO_PUNCTUATION = /[^()[\]{}"'`/<]*/y;
const UNQUOTED_URL = /\([^\s"'`()]+\)/y;
const LONE_OPENER = /\{ *,|\[ *, *\]|(?<=(?:^|[(,])\s{0,48})\/\* *, *\*\/ *[,)]/y;
const WORD_AHEAD = /[\w$]/y;
const SPACED_WORD_AHEAD = / *[\w$]/y;
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
/** Templates and elements within one another take up JavaScript's stack, so there is a limit to how deep they go. */
const DEEPEST = 400;
/** What turns out to be unclosed is read again as plain text. This bounds how often, so that reading stays linear. */
const MOST_PASSES = 16;

export class EnclosureReader extends Scrap {
  /** What the last enclosure found is. */
  kind: EnclosureKind = 'string';
  private depth = 0;

  /** The index just after the enclosure that begins at `at`, or NONE if none begins there. */
  endOf(at: number): number {
    if (this.text[at - 1] === '\\' || this.depth === DEEPEST || this.effort > MOST_PASSES * this.text.length)
      return NONE;
    this.depth++;
    const end = this.read(at);
    this.depth--;
    return end;
  }

  /** The outermost enclosures, and the commas and parentheses outside them, whose `end` is NONE. */
  *punctuation(): Generator<[char: string, at: number, end: number]> {
    for (let at = 0; at < this.text.length; at++) {
      const char = this.text[at];
      const end = OPENERS.includes(char) ? this.endOf(at) : NONE;
      if (end !== NONE || char === ',' || char === '(' || char === ')') yield [char, at, end];
      at = Math.max(at, end - 1);
    }
  }

  private read(at: number): number {
    const char = this.text[at];
    if (char === '"' || char === "'") return this.found('string', this.endOfString(at));
    // In `WRAP([, ])`, `WRAP({, })` and the like, each bracket is meant as an argument of its own.
    if (this.depth === 1 && this.sees(LONE_OPENER, at)) return NONE;
    if (char === '[') return this.found('brackets', this.endOfBrackets(at));
    if (char === '{') return this.found('braces', this.endOfBrackets(at));
    if (char === '/' && /[/*]/.test(this.charAt(at + 1))) return this.found('comment', endOfComment(this, at));
    if (this.isStyle) return NONE;
    if (char === '/') return this.found('regular expression', endOfRegex(this, at));
    if (char === '`') return this.found('template literal', this.endOfTemplate(at));
    if (char !== '<') return NONE;
    const end = endOfElement(this, at);
    if (end !== NONE) return this.found('element', end);
    // Within brackets, type arguments need no reading, since they hide no bracket.
    return this.depth > 1 ? NONE : this.found('type arguments', endOfTypeArguments(this, at));
  }

  private found(kind: EnclosureKind, end: number): number {
    this.kind = kind;
    return end;
  }

  private endOfString(at: number): number {
    const quote = this.text[at];
    // These are an apostrophe, as in `it's`, and a sign for inches, as in `5"`.
    if (this.followsName(at) && (quote === "'" || /\d/.test(this.text[at - 1]))) return NONE;
    const close = this.skip(quote === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED, at);
    return this.text[close] === quote ? this.endAtQuote(at, close) : NONE;
  }

  private endOfTemplate(at: number): number {
    let next = at + 1;
    while (next !== NONE) {
      next = this.endOfTemplateText(next);
      if (this.text[next] === '`') return this.endAtQuote(at, next);
      next = this.text[next] === '$' ? this.endOfBrackets(next + 1) : NONE;
    }
    return NONE;
  }

  /** Where the next substitution of a template literal begins, or else its closing backtick. */
  endOfTemplateText(at: number): number {
    return this.skip(TEMPLATE_TEXT, at);
  }

  /** A quote that a word follows more likely opens some other string, and the one at `open` stands alone. */
  private endAtQuote(open: number, close: number): number {
    const end = close + 1;
    // Prose goes on after a quotation with a space and a word, so that is suspect only if the call's end is at stake.
    const mayHideEnd = this.text[open] === "'" && /^[^(]*\)/.test(this.text.slice(open, close));
    const isBeforeWord = this.sees(mayHideEnd ? SPACED_WORD_AHEAD : WORD_AHEAD, end);
    return isBeforeWord && !this.sees(KEYWORD_AHEAD, end) ? NONE : end;
  }

  /** The index after the bracket, brace or parenthesis that matches the one at `at`, or NONE. */
  endOfBrackets(at: number): number {
    const { text } = this;
    const awaited: string[] = [];
    for (let next = at; next < text.length; next = this.skip(UP_TO_PUNCTUATION, next)) {
      const char = text[next];
      const closer = CLOSERS[char];
      if (char === '(' && text.endsWith('url', next) && this.sees(UNQUOTED_URL, next)) {
        next = UNQUOTED_URL.lastIndex;
      } else if (closer !== undefined) {
        awaited.push(closer);
        next++;
      } else if (char === ')' || char === ']' || char === '}') {
        if (awaited.pop() !== char) return NONE;
        if (awaited.length === 0) return next + 1;
        next++;
      } else {
        next = Math.max(this.endOf(next), next + 1);
      }
    }
    return NONE;
  }
}
