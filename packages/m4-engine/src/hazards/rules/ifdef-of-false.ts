// `ifdef` asks only whether a name is defined, so a define that is `false` takes the first branch.
import { positionOf } from '../../core/text/origins.ts';
import { findLiterals } from '../../host-language/literals.ts';
import { replace, rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const ifdefOfFalse: Rule = {
  code: 'hazard-ifdef-false',
  priority: 'call',
  builtins: ({ name }) => name === 'ifdef',

  builtinCall(cx, call) {
    const definition = cx.m.symbols.lookup(call.tape.block.bytes, call.start(1), call.end(1));
    if (definition === undefined || definition.end - definition.start !== 'false'.length) return;
    const position = positionOf(call.origin);
    if (definition.text !== 'false' || call.count < 2 || cx.hasReported(position)) return;
    const name = call.text(1);
    cx.spend(call.length(2) + call.length(3));
    if (goesByValue(name, call.text(2), call.text(3))) return;

    const written = cx.writtenCallAt(call.origin);
    const hasIftrue = cx.definitionOf('m4_iftrue') !== undefined;
    const [macro, first] = hasIftrue
      ? ['m4_iftrue', cx.quote(name)]
      : [cx.spell('ifelse'), `${name}, ${cx.quote('true')}`];
    const { advice, fix } = written
      ? rewrite(written, replace(written.name, macro), hasIftrue ? [] : [replace(written.args[0], first)])
      : { advice: `write ${macro}(${first}, ...)`, fix: undefined };
    cx.report({
      position,
      problem: `\`${name}' is false, but \`${call.site.macro}' asks only whether it is defined, and takes the first branch`,
      advice,
      // Comparing with `true` is not sure to be right, since the name may be 1 elsewhere, or come of an argument.
      fix: hasIftrue && call.count <= 3 ? fix : undefined,
      call,
    });
  },
};

/** The text that leads up to a name, less the host's strings, if the name is there outside them. */
function leadUp(text: string, name: string): string | undefined {
  let code = '';
  let from = 0;
  for (const { kind, start, end } of findLiterals(text, false)) {
    if (kind === '"') [code, from] = [code + text.slice(from, start), end];
  }
  const pieces = (code + text.slice(from)).split(/(\w+)/);
  return pieces.includes(name) ? pieces.slice(0, pieces.indexOf(name)).join('') : undefined;
}

/** Whether the branches of an `ifdef` are right whatever the name's value is. */
function goesByValue(name: string, ifSo: string, ifNot: string): boolean {
  // `ifdef(A, , define(A, default))` gives the name a value if it has none.
  if (ifSo === '') return leadUp(ifNot, name)?.includes('def') === true;
  // `ifdef(A, A, default)` gives the value or another, and `ifdef(A, ifelse(A, true, …))` goes on to test it.
  const before = leadUp(ifSo, name);
  if (before === undefined) return false;
  return ifNot !== '' || !/\w/.test(before) || /(?:if|ifelse|iftrue|eval|calc) ?\(\W*$/.test(before.slice(-200));
}
