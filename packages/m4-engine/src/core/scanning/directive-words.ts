// What the scanner must know of the conditions: when one of their names is only text, and when a comment is none.
import * as messages from '../../diagnostics/messages.ts';
import { hasSeveralArguments, judgeComment } from '../../written/block-reader.ts';
import { Lexer } from '../../written/lexer.ts';
import { isInBranch, windowsAround } from '../input/text-around.ts';
import { isName } from '../macros/builtin.ts';
import { EXAMINED_SHIFT } from '../text/budget.ts';
import { fromBinary, NEWLINE } from '../text/bytes.ts';
import type { ScanContext } from './context.ts';

const PREFIX = fromBinary('m4_');

/** A program may have an `m4_if` of its own, and the other names of a block are then its own too. */
const hasConditions = ({ symbols }: ScanContext): boolean => symbols.named('m4_if')?.builtin?.name === 'm4_if';

/** Whether `m4_elif`, `m4_else` or `m4_endif` at the read position is only a word, as where a program defines that name. */
export function isOnlyWord(m: ScanContext): boolean {
  const call = m.calls.top;
  const role = call?.definition.builtin?.roleAt(call.count + 1, call.count + 1);
  return !hasConditions(m) || (role !== undefined && isName(role) && m.calls.isAtArgumentStart(call!));
}

/** Spares most comments the closer look: whether the first word of the one at the read position may begin with `m4_`. */
function mayBeginWithDirective({ input, delimiters }: ScanContext): boolean {
  const { bytes } = input.block;
  let at = input.pos + delimiters.openComment.length;
  while (at < input.limit && bytes[at] !== NEWLINE && delimiters.wordParts[bytes[at]] === 0) at++;
  return PREFIX.every((byte, index) => at + index >= input.limit || bytes[at + index] === byte);
}

/**
 * If the comment of m4's at the read position is a directive's line, as `# m4_if(A)` is, this passes on its mark as text,
 * so that the directive is read next. Returns whether it did.
 */
export function openDirectiveComment(m: ScanContext): boolean {
  const { input } = m;
  if (!mayBeginWithDirective(m) || !hasConditions(m)) return false;
  for (const windows = windowsAround(input, 0); ;) {
    const { text, top, isWhole } = windows.next().value;
    const start = top - input.height;
    m.budget.spend(text.length >> EXAMINED_SHIFT);
    if (!isWhole && !text.includes('\n', start)) continue;
    const found = judgeComment(text, start, Lexer.of(m.delimiters.set));
    if (found === undefined) return false;
    if ('meant' in found) {
      // A comment may well turn off a call of some other macro, such as `m4_ifdef`.
      const builtin = m.symbols.named(found.word)?.builtin;
      if (!found.isUnsure && (builtin?.continuesBlock || found.word === 'm4_if'))
        m.report(messages.nearDirective('warning', found), input.siteAhead(found.at - start));
      return false;
    }
    // Outside a block, `# m4_error(…)` is a call that has been turned off.
    if (
      found.name === 'm4_error'
        ? !isInBranch(input)
        : hasSeveralArguments(text.slice(found.argument.start, found.argument.end))
    )
      return false;
    if (m.symbols.named(found.name)?.builtin?.name !== found.name) return false;
    m.passText(found.at - start);
    return true;
  }
}
