// A macro of several lines that is only mentioned in a `//` comment puts all but its first line into the code.
import { spanAt } from '../finding.ts';
import { perDefinition } from '../questions/bodies.ts';
import { adviseKeepingName } from '../questions/quoting.ts';
import type { Rule } from '../rule.ts';

/** Whether a macro has a line after the first that is code, and no `dnl`. */
const hasLines = perDefinition(({ text }) => /\n[^\S\n]*(?!\/\/)\S/.test(text) && !text.includes('dnl'));

export const macroInComment: Rule = {
  code: 'hazard-comment',
  priority: 'call',

  firstMacroCall(cx, call, file) {
    if (!hasLines(cx, call.definition) || !/^\s*\/\/.*\w/.test(file.before(file.offsetOf(call.origin)))) return;
    const name = call.site.macro;
    cx.report({
      position: call.origin,
      problem: `\`${name}' is expanded even in this comment, and its later lines become code`,
      ...adviseKeepingName(cx, call, spanAt(call.origin, name)),
      call,
    });
  },
};
