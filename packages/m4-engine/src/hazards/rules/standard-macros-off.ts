// A call of a standard macro where the option `std` is off is plain text.
import { builtinsOf } from '../../builtins/index.ts';
import { isAutoconf } from '../questions/autoconf.ts';
import { forEachSuspect, isKnownName, isQuotedAsText } from '../questions/suspects.ts';
import type { Rule } from '../rule.ts';

const PREFIXED_CALL = /\bm4_\w+(?=\()/g;
const STANDARD = new Set(builtinsOf('std').map(({ name }) => name));

export const standardMacrosOff: Rule = {
  code: 'hazard-syntax',
  priority: 'call',

  moduleEnd(cx, module) {
    if (cx.m.dialect.builtins.some(({ isStandard }) => isStandard)) return;
    for (const file of module.files) {
      if (!file.has('m4_') || isAutoconf(cx, file)) continue;
      forEachSuspect(cx, file, PREFIXED_CALL, (name) => {
        if (!STANDARD.has(name) || cx.definitionOf(name) !== undefined || isKnownName(module, name)) return undefined;
        return (offset) => {
          if (isQuotedAsText(cx, file, offset)) return;
          const problem = `\`${name}' stays as text, because the standard macros are off`;
          cx.report({ position: file.range.start + offset, problem, advice: 'set std: true' });
        };
      });
    }
  },
};
