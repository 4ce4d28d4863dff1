// `m4_upper(<~X~>)` in a loop changes the variable's name, and not its value.
import { replace, rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const quotedVariable: Rule = {
  code: 'hazard-loop',
  priority: 'call',
  builtins: ({ isStandard, roles }) => isStandard && roles.join() === 'text',

  firstBuiltinCall(cx, call) {
    if (cx.m.openLoops === 0) return;
    const name = call.text(1);
    const written = cx.isLoopVariable(name) ? cx.writtenCallAt(call.origin) : undefined;
    const argument = written?.args[0];
    if (argument?.content?.text !== name) return;
    const problem = `these quotes give the name \`${name}', and not its value`;
    cx.report({ position: argument.start, problem, ...rewrite(written!, replace(argument, name)), call });
  },
};
