// With `SIZE` defined as `4 // columns`, the comment takes the `* 2;` of `SIZE * 2;`.
import { NO_ORIGIN } from '../../core/text/origins.ts';
import { replace, shorten, spanAt } from '../finding.ts';
import { perDefinition } from '../questions/bodies.ts';
import type { Rule } from '../rule.ts';

const LONGEST_COMMENT = 200;

/** The index of the `//` comment that a macro's text ends in, after some code on its line, or -1. */
const endingCommentOf = perDefinition(({ text }, cx) => {
  const lineStart = text.lastIndexOf('\n') + 1;
  const line = text.slice(lineStart);
  if (!line.slice(-LONGEST_COMMENT).includes('//') || line.includes('dnl')) return -1;
  for (const [, at] of cx.readerOf(line).punctuation()) {
    // A line that is all comment may be there to begin one, or to turn a line off.
    if (line.startsWith('//', at)) return /\S $/.test(line.slice(0, at)) ? lineStart + at : -1;
  }
  return -1;
});

export const endsInComment: Rule = {
  code: 'hazard-comment',
  priority: 'call',

  firstMacroCall(cx, call, file) {
    const at = endingCommentOf(cx, call.definition);
    if (at < 0 || call.parent !== undefined || !file.language?.hasLineComments) return;
    if (file.surroundingsAt(file.offsetOf(call.origin)) !== 'code') return;
    const end = cx.writtenCallAt(call.origin)?.end ?? call.origin + call.length(0);
    const rest = file.after(file.offsetOf(end)).trim();
    if (rest === '' || rest.startsWith('//') || rest.startsWith(cx.lexer.closeQuote)) return;

    const { tape, start, text } = call.definition;
    const comment = text.slice(at);
    const block = `/* ${comment.slice('//'.length).trim()} */`;
    const origin = tape.runs?.originAt(start + at) ?? NO_ORIGIN;
    const home = origin > 0 ? cx.fileAt(origin) : undefined;
    const isWritten = home?.text.startsWith(comment, home.offsetOf(origin)) && !comment.includes('*/');
    cx.report({
      position: isWritten ? origin : call.origin,
      problem: `\`${call.site.macro}' ends in a // comment, which takes the code after its call`,
      advice: `write ${shorten(block)}`,
      fix: isWritten ? replace(spanAt(origin, comment), block) : undefined,
    });
  },
};
