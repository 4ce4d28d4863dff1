// What a line that holds only a directive looks like, and a line that was meant to. The plugin asks this of plain files
// without loading the engine, so this file imports only files that import nothing. The text may be binary or decoded.
import { editDistance } from '../option-rules.ts';
import { findExpressionEnd } from './expression.ts';
import type { Quotes, Range } from './lexer.ts';

export type DirectiveName = 'm4_if' | 'm4_elif' | 'm4_else' | 'm4_endif' | 'm4_error';

/** Its range is the text that vanishes: the whole line, with its line end, if it stands alone there. */
export interface Directive extends Range {
  readonly name: DirectiveName;
  /** Where the name stands. */
  readonly at: number;
  /** What lies between its parentheses. The range is empty if it has none. */
  readonly argument: Range;
  readonly isLine: boolean;
}

/** Text that is no directive line, and looks as if it was meant to be one. */
export interface NearDirective {
  readonly at: number;
  /** The word as it is written, and the directive that it seems to stand for. */
  readonly word: string;
  readonly meant: DirectiveName;
  readonly advice: string;
  /** Whether it may as well be prose or some other word. Then it counts only where it would divide a block. */
  readonly isUnsure: boolean;
}

/** A first filter for a file's text. It has no lookaround, so that bundlers in Go and Rust can run it. */
export const MENTIONS_DIRECTIVE = /m4_(?:if|ifn?def|el(?:se?_?)?if(?:n?def)?|else|end(?:_?if)?|fi|error)\b/;
const MENTION = /(?<![\w$])[Mm]4_\w+(?![\w$])/g;
const WHOLE_MENTION = new RegExp(`^${MENTIONS_DIRECTIVE.source}$`);

const lettersOf = (word: string): string => word.split('').sort().join('');

/** `m4_else` or `m4_elif`, if a word is one slip away from it. A slip in another directive leaves a block open. */
function dividerNear(word: string): DirectiveName | undefined {
  const lower = word.toLowerCase();
  // One slip leaves three of their letters, which spares `m4_dnl` and its like the comparison.
  if (!/^m4_(?=(?:.?[efils]){3})\w{3,5}$/.test(lower)) return undefined;
  const dividers = ['m4_else', 'm4_elif'] as const;
  return dividers.find((name) => editDistance(lower, name) <= 1 || lettersOf(lower) === lettersOf(name));
}

/** The directive that a word is, that other preprocessors spell so, or that it is a slip for. */
export function directiveMeantBy(word: string): DirectiveName | undefined {
  if (!WHOLE_MENTION.test(word)) return dividerNear(word);
  if (word === 'm4_else' || word === 'm4_error') return word;
  return word.startsWith('m4_if') ? 'm4_if' : word.startsWith('m4_el') ? 'm4_elif' : 'm4_endif';
}

const takesArgument = (name: DirectiveName): boolean => name !== 'm4_else' && name !== 'm4_endif';
export const dividesBlock = (name: DirectiveName): boolean => name === 'm4_elif' || name === 'm4_else';

/** A mark comes before any shorter one that it ends with. */
const OPENERS = ['///', '//', '#', '<!--', '--', '{/*', '/*'];
const REST_OF_LINE = /[ \t]*(?:(\*\/\}?|-->)[ \t]*)?(?:\r\n?|\n|$)/y;
const LINE_END = /[\r\n]|$/g;

const isBlank = (char: string): boolean => char === ' ' || char === '\t';
const isLineStart = (text: string, at: number): boolean => at === 0 || text[at - 1] === '\n' || text[at - 1] === '\r';

function skipBlanksBack(text: string, from: number): number {
  let at = from;
  while (isBlank(text[at - 1])) at--;
  return at;
}

function startOfLine(text: string, from: number): number {
  let at = from;
  while (!isLineStart(text, at)) at--;
  return at;
}

function endOfLine(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.exec(text)!.index;
}

/** The line, with its line end, if it has nothing but blanks and comment marks around a range. */
export function lineAround(text: string, { start, end }: Range): Range | undefined {
  const afterOpener = skipBlanksBack(text, start);
  const opener = OPENERS.find((mark) => text.endsWith(mark, afterOpener)) ?? '';
  const lineStart = skipBlanksBack(text, afterOpener - opener.length);
  REST_OF_LINE.lastIndex = end;
  const rest = isLineStart(text, lineStart) ? REST_OF_LINE.exec(text) : null;
  if (rest === null) return undefined;
  // A brace without its fellow belongs to the code.
  if (opener !== '' && rest[1] !== undefined && opener.startsWith('{') !== rest[1].endsWith('}')) return undefined;
  return { start: lineStart, end: REST_OF_LINE.lastIndex };
}

/**
 * Reads the directive whose name stands at `at`, unless its parentheses are wrong. Empty ones may follow `m4_else` and
 * `m4_endif`, to part them from the next word. `quotes` are m4's.
 */
export function readDirective(text: string, at: number, name: DirectiveName, quotes?: Quotes): Directive | undefined {
  const open = at + name.length;
  let close = open - 1;
  if (text[open] !== '(') {
    if (takesArgument(name)) return undefined;
  } else {
    if (name === 'm4_error') close = text.lastIndexOf(')', endOfLine(text, open));
    else if (takesArgument(name)) close = findExpressionEnd(text, open, quotes);
    else if (text[open + 1] === ')') close = open + 1;
    if (close < open) return undefined;
  }
  const call = { start: at, end: close + 1 };
  const line = lineAround(text, call);
  const { start, end } = line ?? call;
  return { start, end, name, at, argument: { start: Math.min(open + 1, close), end: close }, isLine: !!line };
}

/** A word has only marks before it on its line, or comes first in a comment. */
const ONLY_MARKS = /^[^\w'"`]*$/;
const ENDS_IN_OPENER = /(?:\/[/*][/*!]*|#|--)$/;
const ENDS_CODE = /[;)\]}>]$/;
/** What follows is only marks, or a comment, or the end of the comment that the word is in. */
const NOTHING_MORE = /^(?:[^\w'"`.,:]*$|;?[ \t]*(?:\/[/*]|#|(?:\*\/\}?|-->)(?![}'"`])))/;
const SENTENCE = /^(?:[.,:'"`]|[ \t]*=|[ \t]+(?!(?:if|not|defined|typeof)\b)[a-z']+(?:\.(?!\w)|,?[ \t]+(?!in\b)[\w`]))/;
const LONGEST_OPENER = 8;
export const OWN_LINE = 'give it a line of its own, with no marks but //, ///, #, --, /* */, {/* */} or <!-- -->';

/** Judges a word that `directiveMeantBy` knows, in one line without its line end, which is no directive line. */
export function judgeMention(line: string, at: number, word: string): NearDirective | undefined {
  const afterMarks = skipBlanksBack(line, at);
  const leads = ONLY_MARKS.test(line.slice(0, afterMarks));
  const before = line.slice(Math.max(afterMarks - LONGEST_OPENER, 0), afterMarks);
  const opensComment = ENDS_IN_OPENER.test(before);
  if (!leads && !opensComment && !ENDS_CODE.test(before)) return undefined;
  const after = line.slice(at + word.length);
  const [head, elseIf, parenthesis] = /^([ \t]+if\b)?([ \t]*\()?/.exec(after)!;
  const close = parenthesis === undefined ? head.length - 1 : findExpressionEnd(after, head.length - 1);
  const isOpen = parenthesis !== undefined && close < 0;
  const rest = isOpen ? '' : after.slice(close + 1);
  const isWhole = NOTHING_MORE.test(rest);
  if (!leads && !opensComment && !isWhole) return undefined;
  const isInString = !leads && /['"`][,;)]*$/.test(after) && (isOpen || !isWhole);
  if (isInString) return undefined;
  const isSure = leads ? isWhole || !SENTENCE.test(rest) : opensComment && isWhole;

  const isElseIf = word === 'm4_else' && (elseIf ?? parenthesis) !== undefined;
  const meant = isElseIf ? 'm4_elif' : directiveMeantBy(word)!;
  let advice = OWN_LINE;
  if (word !== meant || takesArgument(meant) !== after.startsWith('(')) advice = `write ${formOf(meant, word)}`;
  else if (isOpen) advice = 'close its parenthesis on the same line';
  return { at, word, meant, advice, isUnsure: !isSure || !WHOLE_MENTION.test(word) };
}

/** How the directive that a word stands for is written. */
export function formOf(meant: DirectiveName, word: string = meant): string {
  if (!takesArgument(meant)) return meant;
  if (meant === 'm4_error') return 'm4_error(TEXT)';
  return `${meant}(${word.endsWith('def') ? `${word.endsWith('ndef') ? '!' : ''}defined(NAME)` : 'CONDITION'})`;
}

/** A line is judged by no more of its mentions than this, so that minified code takes linear time. */
const MOST_MENTIONS = 4;

/** The directive lines of a plain file, and the lines that nearly are, in order. */
export function* directiveLinesIn(text: string): Generator<Directive | NearDirective> {
  const mention = new RegExp(MENTION);
  for (let match = mention.exec(text); match !== null;) {
    const name = directiveMeantBy(match[0]);
    if (name === undefined) {
      match = mention.exec(text);
      continue;
    }
    const start = startOfLine(text, match.index);
    const end = endOfLine(text, match.index);
    const line = text.slice(start, end);
    const found = name === match[0] ? readDirective(line, match.index - start, name) : undefined;
    if (found?.isLine) {
      const argument = { start: start + found.argument.start, end: start + found.argument.end };
      const next = lineAround(text, { start, end })!.end;
      yield { start, end: next, name, at: match.index, argument, isLine: true };
    }
    for (
      let left = found?.isLine ? 0 : MOST_MENTIONS;
      match !== null && match.index < end;
      match = mention.exec(text)
    ) {
      const near =
        directiveMeantBy(match[0]) && left-- > 0 ? judgeMention(line, match.index - start, match[0]) : undefined;
      if (near === undefined) continue;
      yield { ...near, at: match.index };
      left = 0;
    }
  }
}

/**
 * Where the name of a text's first directive stands, or -1 if it has none. A line that is nearly a directive counts, since
 * the engine has something to say of it.
 */
export function firstDirectiveIn(text: string): number {
  const skipped = text.startsWith('\ufeff') ? 1 : 0;
  for (const found of directiveLinesIn(text.slice(skipped))) {
    if (!('isUnsure' in found && found.isUnsure)) return skipped + found.at;
  }
  return -1;
}
