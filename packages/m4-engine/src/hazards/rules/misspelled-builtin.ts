// A builtin that is mistyped, or lacks the prefix that the syntax gives it. With no prefix to show that the word was meant
// for m4, the quote after its parenthesis must, or a name in capitals there.
import type { RuleContext } from '../context.ts';
import { adviseBuiltin, nearestBuiltin, noMacro } from '../questions/spelling.ts';
import {
  continuesWord,
  endingIn,
  forEachSuspect,
  isKnownName,
  isQuotedAsText,
  QUOTED_ARGUMENT,
} from '../questions/suspects.ts';
import type { Module, Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

const WORD_BEFORE_QUOTE = endingIn(
  /\((?:`|<~|(?=[A-Z_]+,))|d(?:nl|ln)\b/,
  /\b[a-z]{3,13}\((?:`|<~)|\b(?:if|def|undef|push)[a-z]{1,6}\(|\)d(?:nl|ln)|^dnl(?= )/,
);
/** A host's function of one of these names may well be given quoted text. */
const HOST_FUNCTION = /^(?:builtin|eval|expr|format|index|len|paste|redirect|regexp|shift|substr)$/;
/** A shorter word is one slip away from too many others. */
const SHORTEST_GUESSED = 5;

export const misspelledBuiltin: Rule = {
  code: 'hazard-misspelling',
  priority: 'word',

  moduleEnd(cx, module) {
    for (const file of module.files)
      forEachSuspect(cx, file, WORD_BEFORE_QUOTE, (suspect) => judge(cx, module, file, suspect));
  },
};

function judge(
  cx: RuleContext,
  module: Module,
  file: WatchedFile,
  suspect: string,
): ((offset: number) => void) | undefined {
  const { isPrefixed } = cx.facts;
  const [, name, parenthesis, quote] = /(\w+)(\(?)(`|<~|)/.exec(suspect)!;
  const isCall = parenthesis !== '';
  if (quote !== '' && quote !== cx.m.settings.delimiters.openQuote) return undefined;
  if (cx.definitionOf(name) !== undefined || (isPrefixed && HOST_FUNCTION.test(name))) return undefined;
  if (!isCall && isPrefixed && !file.has('m4_')) return undefined;
  const builtin = nearestBuiltin(cx, cx.spell(name), isCall);
  if (builtin === undefined || isKnownName(module, name)) return undefined;
  if (isCall && name.length < SHORTEST_GUESSED && cx.spell(builtin.name) !== cx.spell(name)) return undefined;

  return (index) => {
    const offset = index + suspect.indexOf(name);
    if (quote === '`' && !QUOTED_ARGUMENT.test(file.after(index + suspect.length - 1))) return;
    if (continuesWord(file, offset) || isQuotedAsText(cx, file, offset)) return;
    const word = file.spanAt(offset, name);
    const call = cx.writtenCallAt(word.start);
    // AMD's `define(NAMES, factory);` ends a statement.
    if (quote === '' && call !== undefined && file.text[file.offsetOf(call.end)] === ';' && name === 'define') return;
    const advice = adviseBuiltin(cx, word, builtin);
    if (advice !== undefined) cx.report({ position: word.start, problem: noMacro(name), ...advice, garbles: call });
  };
}
