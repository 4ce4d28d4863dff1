// The host language's comments mean nothing to m4, so `// m4_define(…)` still defines.
import { isInBranch } from '../../core/input/text-around.ts';
import { isLibraryName, isScript } from '../../host-language/languages.ts';
import { isComment } from '../../host-language/literals.ts';
import { readDirective } from '../../written/directive-line.ts';
import type { RuleContext } from '../context.ts';
import { replace } from '../finding.ts';
import { isCommentedOut } from '../questions/suspects.ts';
import type { Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

/** A mark that makes a comment of a whole line, in one language or another. */
const LINE_MARK = /^\s*((?:\/\/+|#+|--) *)$/;
const COMMENT_START = /\/[/*]|<!--/;
/** How far back the start of a comment is looked for. */
const LONGEST_COMMENT = 2000;

export const commentedOutCall: Rule = {
  code: 'hazard-comment',
  priority: 'opening',
  // A change of delimiters is often kept in a comment on purpose, to hide it from other tools.
  builtins: ({ hasEffect, includesFile, roles }) => (hasEffect || includesFile) && !roles.includes('delimiter'),

  firstBuiltinCall(cx, call, builtin, file) {
    // A file that is no library may well be included to fill a comment, as a licence is.
    if (call.count === 0 || (!builtin.hasEffect && !isLibraryName(call.text(1)))) return;
    const offset = file.offsetOf(call.origin);
    const before = file.before(offset);
    const mark = LINE_MARK.exec(before)?.[1];
    if (mark === undefined && !isInComment(cx, file, offset, before)) return;
    // In a branch, `// m4_error(…)` is a directive like those around it.
    if (builtin.name === 'm4_error' && isInBranch(cx.m.input) && readDirective(file.text, offset, 'm4_error')?.isLine)
      return;
    const name = file.spanAt(offset, call.site.macro);
    // With no prefix and no quotes, the name is more likely a word of the comment, which has its own rule.
    const isQuoted = file.text.startsWith(`(${cx.lexer.openQuote}`, file.offsetOf(name.end));
    if (!name.text.startsWith('m4_') && !isQuoted) return;

    // The parenthesis that has just been read ends the call, as m4 sees it.
    const closer = cx.m.input.originAt(-1);
    const end = closer > call.origin && file.holds(closer) ? file.offsetOf(closer) : offset;
    const line = file.after(offset);
    // The line can go only if it holds all of the call, and closes no quote that it has not opened.
    const isOneLine = offset < end && end < offset + line.length && !cx.hideQuoted(line).includes(cx.lexer.closeQuote);
    const dnl = cx.spell('dnl');
    cx.report({
      position: call.origin,
      problem: `m4 runs \`${name.text}' even in this comment`,
      advice: `to turn it off, begin each of its lines with ${dnl}; if it is meant to run, take it out of the comment`,
      fix: mark && isOneLine ? replace(file.spanAt(offset - mark.length, mark), `${dnl} `) : undefined,
      call,
      unmeant: name,
      hides: { start: call.origin, end: file.range.start + end + file.after(end).length },
    });
  },
};

function isInComment(cx: RuleContext, file: WatchedFile, offset: number, before: string): boolean {
  // A library may put a comment for the output together with any macros, so there the call must come first in its line.
  if (file.isLibrary && /\w/.test(before)) return false;
  const start = Math.max(offset - LONGEST_COMMENT, 0);
  if (!file.has(COMMENT_START) || !COMMENT_START.test(file.text.slice(start, offset))) return false;
  const head = file.textWithoutDirectives.slice(start, offset);
  const isOpen = (open: string, close: string): boolean => head.lastIndexOf(open) > head.lastIndexOf(close);
  if (isOpen('<!--', '-->'))
    return file.text.slice(offset, offset + LONGEST_COMMENT).includes('-->') && !isScript(file.source.name);
  const literal = before.includes('//') || isOpen('/*', '*/') ? file.literalAt(offset) : undefined;
  return literal !== undefined && isComment(literal.kind) && !isCommentedOut(cx, file, literal.start);
}
