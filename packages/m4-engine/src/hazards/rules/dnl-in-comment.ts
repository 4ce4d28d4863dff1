// `// m4_dnl note` drops the end of its line, and so the next line becomes part of the comment.
import { replace, rewrite, spanAt } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const dnlInComment: Rule = {
  code: 'hazard-comment',
  priority: 'unmeant',
  builtins: ({ skipsLine }) => skipsLine,

  firstBuiltinCall(cx, call, _builtin, file) {
    if (file.isLibrary || call.parent !== undefined || !call.site.inFile) return;
    const offset = file.offsetOf(call.origin);
    const comment = /^(\s*)(\/\/ *)(.*)/.exec(file.before(offset));
    if (comment === null) return;
    const [, indent, slashes, between] = comment;
    // With no prefix, a `dnl` in the middle of a comment is more likely a word of it, which has its own rule.
    if (!cx.facts.isPrefixed && !/(?:^|\))$/.test(between)) return;
    const lineEnd = file.text.indexOf('\n', offset);
    if (lineEnd < 0 || /^\s*(?:$|\/\/)/.test(file.after(lineEnd + 1))) return;
    const name = call.site.macro;
    const start = call.origin - between.length - slashes.length;
    const line = spanAt(start - indent.length, indent + slashes + between + name);
    const isAllM4 = /^(?:[\w$]+\(.*\))?$/.test(between);
    cx.report({
      position: call.origin,
      problem: `\`${name}' drops the end of this line, so the next line becomes part of the // comment`,
      ...rewrite(line, isAllM4 ? replace(spanAt(start, slashes), '') : cx.putInQuotes(spanAt(call.origin, name))),
      call,
    });
  },
};
