// m4 copies a comment without expanding it. The classic comment begins with `#`, which to the host language is more
// often a colour, a selector, a private field or a link, and the rest of its line may hold a macro or the end of a call.
import { isDigit, isLetter } from '../../core/text/bytes.ts';
import { positionOf } from '../../core/text/origins.ts';
import { USE_CODE } from '../../diagnostics/messages.ts';
import { isString } from '../../host-language/literals.ts';
import { closesMore } from '../../written/parentheses.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, spanAt } from '../finding.ts';
import { keepAsText } from '../questions/quoting.ts';
import type { Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

const COLOUR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\b/i;
const LETTER_F = 0x66;
const LOWER_CASE_BIT = 0x20;
/** The builtins that no prose has, or none with such an argument. */
const BUILTIN_CALL = /^(?:ifdef\(|ifelse\(|(?:eval|incr|decr)\([\d(]|\w+\(`[^`']*')/;

const isHexDigit = (byte: number): boolean => isDigit(byte) || (isLetter(byte) && (byte | LOWER_CASE_BIT) <= LETTER_F);

export const hashComment: Rule = {
  code: 'hazard-comment',
  priority: 'opening',

  comment(cx, tape, start) {
    const { m } = cx;
    const inCall = m.calls.top !== undefined;
    const { openComment } = m.delimiters.set;
    if (!inCall && (openComment !== '#' || m.output.current === undefined)) return;
    const origin = tape.runs!.originAt(start);
    const file = cx.fileAt(positionOf(origin));
    // A library is full of real comments, so only a colour is suspect there. This test spares making strings of them all.
    if (file.isLibrary && !isHexDigit(tape.block.bytes[start + 1])) return;
    const comment = tape.text(start);
    cx.spend(comment.length);
    if (file.isLibrary ? !COLOUR.test(comment) : isMeantAsComment(file, file.offsetOf(origin), comment)) return;

    if (inCall && closesMore(comment)) {
      // The `//` of a URL is no more meant as a comment than the `#` of a colour.
      if (openComment !== '#' && !/^\/\/\S/.test(comment)) return;
      const problem = `m4 takes this ${openComment} for a comment, which hides the parenthesis that ends the call`;
      const spoils = positionOf(m.calls.top!.origin);
      cx.report({ position: positionOf(origin), problem, ...advise(cx, origin), spoils, takesCloser: true });
    } else if (openComment === '#') {
      const macro = findHiddenMacro(cx, comment, (index) => tape.hasMarks(start + index, start + index + 1));
      if (macro === undefined) return;
      const problem = `\`${macro.name}' is not expanded, because m4 takes the # before it for a comment`;
      // Quoting one `#` is no use if another comes before the macro.
      const isOnly = !comment.slice(1, macro.index).includes('#');
      const { advice, fix } = advise(cx, origin);
      const position = positionOf(tape.runs!.originAt(start + macro.index));
      cx.report({ position, problem, advice, fix: isOnly ? fix : undefined });
    }
  },
};

function advise(cx: RuleContext, origin: number): Advice {
  const { openComment } = cx.lexer;
  const fix = keepAsText(cx, spanAt(origin, openComment), cx.m.calls.top);
  return {
    advice: `write ${fix?.text ?? cx.quote(openComment)}, turn comments off with changecom(), or ${USE_CODE}`,
    fix,
  };
}

/** Whether a `#` stands apart, as one does that begins a comment in m4, a shell script or YAML. */
function isMeantAsComment(file: WatchedFile, offset: number, comment: string): boolean {
  if (offset < 0 || !/^#+(?:\s|$)/.test(comment)) return false;
  const before = file.before(offset);
  return !/[^\s(,`]$/.test(before) && !(/["']/.test(before) && isString(file.surroundingsAt(offset)));
}

/** The first macro in a comment that was surely meant to be expanded. */
function findHiddenMacro(
  cx: RuleContext,
  comment: string,
  isLiteral: (index: number) => boolean,
): { name: string; index: number } | undefined {
  for (const { 0: name, index } of comment.matchAll(/[A-Za-z_]\w*/g)) {
    const owner = cx.ownerOf(name);
    if (owner === undefined || isLiteral(index)) continue;
    const call = comment.slice(index, index + 80);
    const isMethod = comment[index - 1] === '.';
    if (owner === 'user' || /^dnl\s*$/.test(call) || (!isMethod && BUILTIN_CALL.test(call))) return { name, index };
  }
  return undefined;
}
