// m4 never stops at a word that it does not know. So words that were meant as a macro are searched for in the text of
// each file once the module has ended, when it is known what has been defined.
import { countWhile } from '../../core/text/binary-search.ts';
import { memoize } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';
import type { Module } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';
import { isInExpression } from './expressions.ts';

const SUSPECT_STEPS = 16;

/** Returns what to do at each place where the suspect stands, or nothing if it is innocent wherever it stands. */
type Judge = (suspect: string) => ((offset: number) => void) | undefined;

/**
 * A pattern for `forEachSuspect` that finds what `whole` does, where `end` is the last of it. A search that starts at a
 * rare character is several times as fast as one that starts at each word.
 */
export const endingIn = (end: RegExp, whole: RegExp): RegExp =>
  new RegExp(`(?:${end.source})(?<=(${whole.source}))`, 'gm');

/** Most matches of a pattern are innocent and come many times, so each spelling is judged once. */
export function forEachSuspect(cx: RuleContext, file: WatchedFile, pattern: RegExp, judge: Judge): void {
  let verdicts: Map<string, (offset: number) => void> | undefined;
  for (const suspect of file.distinctMatches(pattern)) {
    cx.spend(SUSPECT_STEPS);
    const verdict = judge(suspect);
    if (verdict !== undefined) (verdicts ??= new Map()).set(suspect, verdict);
  }
  if (verdicts === undefined) return;
  for (const { 0: end, 1: suspect = end, index } of file.text.matchAll(pattern)) {
    cx.spend(SUSPECT_STEPS);
    const offset = index + end.length - suspect.length;
    if (verdicts.has(suspect) && !isNeverExpanded(cx, file, offset)) verdicts.get(suspect)!(offset);
  }
}

/** Whether the text at an offset is in one of m4's own comments, where it would not be expanded under any syntax. */
export function isCommentedOut({ m }: RuleContext, file: WatchedFile, offset: number): boolean {
  const before = file.before(offset);
  const { openComment } = m.settings.delimiters;
  return /\b(?:m4_)?dnl\b/.test(before) || (openComment !== '' && before.includes(openComment));
}

/** Whether the text at an offset is in such a comment, or in an expression. */
export const isNeverExpanded = (cx: RuleContext, file: WatchedFile, offset: number): boolean =>
  isCommentedOut(cx, file, offset) || isInExpression(cx, file, offset);

/** Whether the quotes that the module has ended with are sure to be in force at an offset. */
export const hasFinalQuotes = (file: WatchedFile, offset: number): boolean =>
  file.search(hasFinalQuotes, (text) => text.lastIndexOf('changequote')) < offset;

export const continuesWord = ({ text }: WatchedFile, offset: number): boolean => /[\w$.]/.test(text.charAt(offset - 1));

/** A backtick that closes as the quote of an argument does, and not as a template literal. */
export const QUOTED_ARGUMENT = /^`[\w ./+*-]*'\s*[,)]/;

const DEFINED = /(?:define|def|defun)\(\W{0,2}(\w+)/g;
const DECLARED = /\b(?:function|const|let|var|import) +(?:\{([^{}]{0,2000})|(\w+))/g;

const namesBy = (pattern: RegExp) =>
  memoize(({ files }: Module) => {
    const find = (text: string): string[] =>
      Array.from(text.matchAll(pattern), (match) => (match[1] ?? match[2]).split(/\W+/)).flat();
    return new Set(files.flatMap((file) => file.search(pattern, find)));
  });

/** The names that some file defines, if only for a while or in a branch that was not taken. */
export const definedNamesIn: (module: Module) => ReadonlySet<string> = namesBy(DEFINED);
/** The names of the host language's own functions and variables. */
export const declaredNamesIn: (module: Module) => ReadonlySet<string> = namesBy(DECLARED);

export const isKnownName = (module: Module, name: string): boolean =>
  definedNamesIn(module).has(name) || declaredNamesIn(module).has(name);

/** The quotes that were dropped from text on its way to the output, and those dropped from arguments. None nest. */
const outermostQuotesOf = memoize(({ quotes }: WatchedFile) => {
  const outermost = (inCall: boolean): typeof quotes => {
    let end = 0;
    const chosen = quotes.filter(({ call }) => (call !== undefined) === inCall).sort((a, b) => a.open - b.open);
    return chosen.filter(({ close }) => close > end && (end = close) > 0);
  };
  return { text: outermost(false), argument: outermost(true) };
});

/** Whether an offset of a file that is no library is within quotes that m4 has dropped, of one kind or the other. */
export function isInQuotes(file: WatchedFile, offset: number, kind: 'text' | 'argument'): boolean {
  const quotes = outermostQuotesOf(file)[kind];
  return offset < (quotes[countWhile(quotes, ({ open }) => open < offset) - 1]?.close ?? 0);
}

/** Whether the word at an offset has been put in quotes to keep it as text. */
export function isQuotedAsText(cx: RuleContext, file: WatchedFile, offset: number): boolean {
  if (!file.isLibrary) return isInQuotes(file, offset, 'text');
  // A library that is reused is not read, so only its text can tell: the quotes are not those of an argument.
  const { openQuote, closeQuote } = cx.lexer;
  const before = file.before(offset);
  const open = before.lastIndexOf(openQuote);
  return (
    open >= 0 && !before.includes(closeQuote, open + openQuote.length) && !/(?:^|[(,])\s*$/.test(before.slice(0, open))
  );
}
