// Text that is written for one syntax and expanded under another. If the whole file is, nothing in it is a call, and it
// draws one warning, since the cure is in the options. If the rest of the file suits the syntax, the call is a slip.
import { STANDARD_MACROS } from '../../builtins/standard/index.ts';
import { CLASSIC, CODE } from '../../dialects/syntax.ts';
import { isComment } from '../../host-language/literals.ts';
import { memoize } from '../../memoize.ts';
import { Lexer, type Quotes } from '../../written/lexer.ts';
import type { RuleContext } from '../context.ts';
import { correct, replace } from '../finding.ts';
import { isAutoconf } from '../questions/autoconf.ts';
import { hasFinalQuotes, isNeverExpanded, isQuotedAsText } from '../questions/suspects.ts';
import type { Rule } from '../rule.ts';
import { QUOTE, type WatchedFile } from '../watched-file.ts';

/** How some text is written. */
interface Spelling {
  readonly isPrefixed: boolean;
  readonly quotes: Quotes;
}

/** How much of a file is in the other syntax. Its only call may be either. */
type Extent = 'file' | 'call' | 'either';

const BRACKETS: Quotes = { openQuote: '[', closeQuote: ']' };

/** Classic calls that no host language has: ``name(`A',``, `ifdef(A,`, `include(a.m4)`, `divert(-1)`, and `dnl`. */
const CLASSIC_CALL =
  /\b(?:[a-z]{3,11}\(`[\w ./+*-]*'\s*[,)]|if(?:def|else)\([A-Z_]\w*,|include\([\w./-]+\.m4\)|divert\(-1\)|changequote\(|dnl\b)/g;
const PREFIXED_CALL = /\bm4_\w+\(?/g;
/** The name of a macro or a file, in the quotes of one of the two syntaxes. */
const QUOTED_NAME = /^(?:(`)[\w./-]+'|<~[\w./-]+~>)\s*$/;
const LONGEST_NAME = 100;
const SUSPECT_STEPS = 32;

/** The files that have been reported as a whole. */
const reportedIn = memoize<RuleContext, Set<WatchedFile>>(() => new Set());

export const otherSyntax: Rule = {
  code: 'hazard-syntax',
  priority: 'file',
  builtins: ({ roles: [first] }) => ['definition', 'variable', 'use', 'path'].includes(first),

  // A builtin that is spelled rightly, but has its name in the other syntax's quotes: ``m4_define(`A', 1)``.
  builtinCall(cx, call) {
    const length = call.length(1);
    if (length > LONGEST_NAME || cx.m.delimiters.continuesName(call.tape.block.bytes[call.start(1)])) return;
    const match = QUOTED_NAME.exec(call.text(1));
    const written = match === null ? undefined : cx.writtenCallAt(call.origin);
    if (written === undefined || written.args[0].text !== match![0].trim()) return;
    const { file } = written;
    const quotes = (match![1] ? CLASSIC : CODE).delimiters;
    const hasOthers = file.text.split(`(${quotes.openQuote}`, 3).length > 2;
    const suits = file.has(cx.lexer.openQuote) || cx.lexer.openQuote !== cx.m.settings.delimiters.openQuote;
    const extent = suits ? 'call' : hasOthers ? 'file' : 'either';
    report(cx, file, file.offsetOf(call.origin), { isPrefixed: cx.facts.isPrefixed, quotes }, extent);
  },

  moduleEnd(cx, { files }) {
    for (const file of files) (cx.facts.isPrefixed ? findClassicCalls : findPrefixedCalls)(cx, file);
  },
};

const isBuiltin = ({ m }: RuleContext, name: string): boolean => m.dialect.builtins.some((one) => one.name === name);

function findClassicCalls(cx: RuleContext, file: WatchedFile): void {
  if (file.distinctMatches(CLASSIC_CALL).size === 0) return;
  // In a file that has the prefix elsewhere, a `dnl` without it is a misspelling, which has its own rule.
  const usesPrefix = file.has('m4_');
  let from = 0;
  for (const { 0: found, index } of file.text.matchAll(CLASSIC_CALL)) {
    cx.spend(SUSPECT_STEPS);
    const name = /^\w+/.exec(found)![0];
    const before = file.before(index);
    if (index < from || !isBuiltin(cx, name) || cx.definitionOf(name) !== undefined || /[$.]$/.test(before)) continue;
    if (isNeverExpanded(cx, file, index) || isQuotedAsText(cx, file, index)) continue;
    const call = name === 'dnl' && before.endsWith(')') ? /\b(?:define|include)\(.*$/.exec(before) : undefined;
    if (name === 'dnl' && !call && (usesPrefix || before !== '' || !/^dnl +[A-Za-z]/.test(file.after(index)))) continue;
    if (isComment(file.surroundingsAt(index))) continue;
    from = report(
      cx,
      file,
      index - (call?.[0].length ?? 0),
      { isPrefixed: false, quotes: CLASSIC.delimiters },
      usesPrefix ? 'call' : 'file',
    );
  }
}

function findPrefixedCalls(cx: RuleContext, file: WatchedFile): void {
  if (!file.has('m4_') || isAutoconf(cx, file)) return;
  let from = 0;
  for (const { 0: found, index } of file.text.matchAll(PREFIXED_CALL)) {
    cx.spend(SUSPECT_STEPS);
    const name = /^\w+/.exec(found)![0];
    const isStandard = STANDARD_MACROS.some((macro) => macro.name === name) && file.has('<~');
    if (index < from || cx.definitionOf(name) !== undefined) continue;
    if (!(isStandard || isBuiltin(cx, name.slice('m4_'.length))) || (found === name && name !== 'm4_dnl')) continue;
    // Quotes that begin further back may be a template literal, which m4 has taken for its own.
    const isKept = file.text.endsWith(cx.lexer.openQuote, index) && isQuotedAsText(cx, file, index);
    if (isKept || isNeverExpanded(cx, file, index)) continue;
    const quotes = quotesOf(cx, file);
    // A file whose builtins ran with their arguments in quotes suits the syntax in force.
    const suits = file.uses.some(({ offset, name: { length } }) => file.eventAt(offset + length + 1) === QUOTE);
    from = report(cx, file, index, { isPrefixed: true, quotes }, suits ? 'call' : 'file');
  }
}

/** The quotes that a file with prefixed builtins is written with, from its start. */
function quotesOf(cx: RuleContext, file: WatchedFile): Quotes {
  const inForce = cx.m.settings.delimiters;
  return file.search(quotesOf, (text) => {
    if (text.includes('<~')) return CODE.delimiters;
    if (/\bm4_changequote\(/.test(text)) return inForce;
    const calls = Array.from(text.matchAll(/\bm4_\w+\(/g), ({ index }) => index);
    const hasQuoted = (quotes: Quotes): boolean => {
      const lexer = new Lexer({ ...inForce, ...quotes });
      return calls.some((at) => cx.readCallAt(file.range.start + at, lexer)?.args.some(({ content }) => content));
    };
    if (hasQuoted(inForce) || file.has(/\w\(`[^`']*'\s*[,)]/)) return inForce;
    return /\bm4_define\(\[/.test(text) ? BRACKETS : CODE.delimiters;
  });
}

/** The option `syntax` for a spelling. */
function optionFor({ isPrefixed, quotes: { openQuote, closeQuote } }: Spelling): string {
  if (openQuote === (isPrefixed ? CODE : CLASSIC).delimiters.openQuote) return isPrefixed ? "'code'" : "'classic'";
  const quotes = openQuote === CLASSIC.delimiters.openQuote ? '' : `quotes: ['${openQuote}', '${closeQuote}']`;
  return `{ ${[isPrefixed && 'prefixBuiltins: true', quotes].filter(Boolean).join(', ')} }`;
}

/** Returns the offset from which the rest of the file is still to be judged. */
function report(cx: RuleContext, file: WatchedFile, offset: number, spelling: Spelling, extent: Extent): number {
  const isWholeFile = extent === 'file';
  if (reportedIn(cx).has(file)) return Infinity;
  if (isWholeFile) reportedIn(cx).add(file);
  const { openQuote, closeQuote } = spelling.quotes;
  const word = file.spanAt(offset, /^\w+/.exec(file.after(offset))![0]);
  const call = cx.readCallAt(word.start, new Lexer({ ...cx.m.settings.delimiters, openQuote, closeQuote }));
  const { text } = call ?? word;
  const span = file.spanAt(offset, text + (/^(?:m4_)?dnl\b/.exec(file.after(offset + text.length))?.[0] ?? ''));
  const { fix, shown } = correct(span, [replace(span, translate(cx, span.text, spelling.quotes))]);
  // A closing quote that is left over may be the host's apostrophe, and a change of quotes bears on all that follows.
  const isReadWhole =
    call?.args.every(({ unquoted }) => !unquoted.includes(closeQuote)) ?? file.text[offset + text.length] !== '(';
  const isSure = !isWholeFile && isReadWhole && hasFinalQuotes(file, offset);
  cx.report({
    position: span.start,
    problem: 'this is written in another syntax than the one that the file is expanded with',
    advice: extent === 'call' ? `write ${shown}` : `set syntax: ${optionFor(spelling)}, or write ${shown}`,
    fix: isSure ? fix : undefined,
    hides: isWholeFile ? file.range : span,
    unmeant: isWholeFile ? file.range : undefined,
    spoils: span.start,
  });
  return isWholeFile ? Infinity : offset + span.text.length;
}

/** Rewrites a call for the syntax in force. */
function translate(cx: RuleContext, text: string, from: Quotes): string {
  const { openQuote, closeQuote } = cx.lexer;
  const pieces = text.split(from.openQuote).map((piece) => piece.split(from.closeQuote).join(closeQuote));
  return pieces
    .join(openQuote)
    .replaceAll(/(?<![\w$.])(?:m4_)?(\w+(?=\()|dnl\b)/g, (word, name: string) =>
      isBuiltin(cx, name) && !name.startsWith('m4_') ? cx.spell(name) : word,
    );
}
