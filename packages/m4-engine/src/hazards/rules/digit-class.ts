// In m4's patterns `\d` is only a `d`.
import { replace, rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const digitClass: Rule = {
  code: 'hazard-pattern',
  priority: 'call',
  builtins: ({ name }) => name === 'patsubst' || name === 'regexp',

  firstBuiltinCall(cx, call, _builtin, file) {
    if (file.isLibrary || !call.text(2).includes('\\d')) return;
    const written = cx.writtenCallAt(call.origin);
    const pattern = written?.args[1];
    if (pattern === undefined || cx.lexer.openQuote === '[') return;
    const text = pattern.text.replaceAll(/\[[^\]]{0,200}\]|\\./g, (token) =>
      token === '\\d' ? '[0-9]' : token.startsWith('[') ? token.replaceAll('\\d', '0-9') : token,
    );
    if (text === pattern.text) return;
    const problem = "in m4's patterns \\d matches a d, not a digit";
    cx.report({ position: pattern.start, problem, ...rewrite(written!, replace(pattern, text)), call });
  },
};
