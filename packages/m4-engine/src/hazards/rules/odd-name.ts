// The quotes of `define("A", 1)` and the space of `ifdef(A , …)` are part of the name.
import { isName } from '../../core/macros/builtin.ts';
import { replace, rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';

const LONGEST_NAME = 100;

export const oddName: Rule = {
  code: 'hazard-name',
  priority: 'call',
  builtins: ({ roles }) => isName(roles[0]),

  builtinCall(cx, call) {
    const length = call.length(1);
    if (length === 0 || length > LONGEST_NAME) return;
    if (cx.m.delimiters.continuesName(call.tape.block.bytes[call.end(1) - 1])) return;
    const given = call.text(1);
    const [, mark, name] = /^(["'`]?)([A-Za-z_]\w*)\1\s*$/.exec(given) ?? [];
    const written = name === undefined ? undefined : cx.writtenCallAt(call.origin);
    if (written === undefined || !written.args[0].text.includes(name)) return;
    // A builtin with no prefix and a string for a name is more likely the host's own `define`, which has its own rule.
    if (mark !== '' && !cx.facts.isPrefixed && mark !== "'" && !/^[A-Z]/.test(name)) return;
    const [argument] = written.args;
    if (mark === '' && cx.quote(given) === argument.text) return;
    cx.report({
      position: argument.start,
      problem: `this is not the name \`${name}', because ${mark === '' ? 'the space after it is' : "a string's quotes are"} part of it`,
      ...rewrite(written, replace({ start: argument.start, end: argument.terminator }, cx.quote(name))),
      call,
      spoils: mark === '' ? undefined : call.origin,
    });
  },
};
