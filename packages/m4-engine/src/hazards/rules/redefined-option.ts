// The option `defines` comes before any file, so a library that defines one of the same names has the last word.
import type { Call } from '../../core/macros/calls.ts';
import { positionOf } from '../../core/text/origins.ts';
import { cached } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';
import { type Finding, replace, rewrite } from '../finding.ts';
import { hasWord } from '../questions/bodies.ts';
import type { Rule } from '../rule.ts';

/** The defines that a library has covered with `pushdef`, which is harmless if it takes its own away again. */
const covered = new WeakMap<RuleContext, Map<string, Finding>>();

const isStillCovered = (cx: RuleContext, name: string): boolean => cx.definitionOf(name)?.isFromOptions === false;

export const redefinedOption: Rule = {
  code: 'hazard-redefined',
  priority: 'call',
  builtins: ({ roles }) => roles[0] === 'definition',

  builtinCall(cx, call, builtin) {
    const old = cx.m.symbols.lookup(call.tape.block.bytes, call.start(1), call.end(1));
    if (!old?.isFromOptions || (old.builtin === undefined && old.text === call.text(2))) return;
    const finding = describe(cx, call);
    if (finding === undefined) return;
    if (builtin.name === 'define') cx.report(finding);
    else cached(covered, cx, () => new Map()).set(call.text(1), finding);
  },

  runEnd(cx) {
    for (const [name, finding] of covered.get(cx) ?? []) if (isStillCovered(cx, name)) cx.report(finding);
  },
};

function describe(cx: RuleContext, call: Call): Finding | undefined {
  // A module that gives the name, if only to a library's macro, means to change its own define.
  const position = positionOf(call.tape.runs!.originAt(call.start(1)));
  if (position <= 0 || !cx.fileAt(position).isLibrary) return undefined;
  const name = call.text(1);
  const written = cx.writtenCallAt(call.origin);
  // A definition that builds on the old one does not lose it.
  if (written?.args.slice(1).some(({ text }) => hasWord(text, name))) return undefined;
  const ifdef = cx.spell('ifdef');
  const guarded =
    written?.args[0].content?.text === name
      ? rewrite(written, replace(written, `${ifdef}(${cx.quote(name)}, , ${cx.quote(written.text)})`))
      : { advice: `test it first with ${ifdef}` };
  return {
    position,
    problem: `this replaces the value that the option defines gives \`${name}'`,
    ...guarded,
    advice: `to give only a default, ${guarded.advice}; to replace it on purpose, ${cx.spell('undefine')} it first`,
    call: { site: call.site },
  };
}
