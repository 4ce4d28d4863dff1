// A builtin in an argument that lacks its quotes runs at once: before a body has its arguments, before a conditional
// chooses, or before a loop gives its variable a value.
import type { Builtin, Role } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import type { RuleContext } from '../context.ts';
import { holds, rewrite, spanAt } from '../finding.ts';
import { hasWord } from '../questions/bodies.ts';
import { namesInExpression } from '../questions/expressions.ts';
import { bodyOf, isLoop, variablesOf } from '../questions/loops.ts';
import type { Rule } from '../rule.ts';
import type { WrittenArgument, WrittenCall } from '../written-call.ts';

/** A builtin makes no use of a `$1` in such an argument, though it may pass it on. */
const WORKS_ON_TEXT = new Set<Role>(['text', 'changed', 'use']);
/** It looks at such an argument, so that the name of a variable will not do for its value. */
const LOOKS_AT = new Set<Role>([...WORKS_ON_TEXT, 'definition', 'number', 'expression', 'pattern', 'json']);
/** How many calls outward a loop is looked for. */
const FARTHEST_LOOP = 4;

export const earlyCall: Rule = {
  code: 'hazard-early',
  priority: 'call',
  builtins: ({ roles, hasEffect }) => hasEffect || roles.some((role) => LOOKS_AT.has(role)),

  builtinCall(cx, call, builtin) {
    const { parent } = call;
    const outer = parent?.definition.builtin;
    if (outer?.roles[1] === 'body' && parent!.count === 1) judgeInBody(cx, call, builtin, parent!);
    // A change of delimiters is often made early on purpose, to read the rest of the argument with them.
    if (builtin.hasEffect && outer?.roles.includes('branch') && !builtin.roles.includes('delimiter'))
      judgeInBranch(cx, call, parent!, outer);
    for (let loop = parent, distance = 0; loop && distance < FARTHEST_LOOP; loop = loop.parent, distance++) {
      const record = loop.definition.builtin;
      if (record !== undefined && isLoop(record)) judgeInLoop(cx, call, builtin, loop, record);
    }
  },
};

/** The argument that `parent` is collecting, as it is written, if `call` stands in it. */
function argumentAround(cx: RuleContext, call: Call, parent: Call): [WrittenCall, WrittenArgument] | undefined {
  const written = cx.writtenCallAt(parent.origin);
  const argument = written?.args[parent.count];
  return holds(argument, call.origin) ? [written!, argument!] : undefined;
}

function judgeInBody(cx: RuleContext, call: Call, { roles }: Builtin, parent: Call): void {
  if (!WORKS_ON_TEXT.has(roles[0]) || !/\$[1-9]/.test(call.text(1))) return;
  const [written, argument] = argumentAround(cx, call, parent) ?? [];
  // A `$1` in quotes is there to be worked on as text.
  if (argument === undefined || !/\$[1-9]/.test(cx.writtenCallAt(call.origin)?.args[0].unquoted ?? '')) return;
  const problem = `\`${call.site.macro}' runs now, as \`${written!.name.text}' reads the body, and not on each call's argument`;
  cx.report({ position: call.origin, problem, ...rewrite(written!, cx.putInQuotes(argument)), call });
}

function judgeInBranch(cx: RuleContext, call: Call, parent: Call, conditional: Builtin): void {
  if (parent.origin <= 0 || cx.fileAt(parent.origin).isLibrary) return;
  const [written, argument] = argumentAround(cx, call, parent) ?? [];
  if (argument === undefined || conditional.roleAt(parent.count + 1, written!.args.length) !== 'branch') return;
  const problem = `\`${call.site.macro}' runs before \`${written!.name.text}' chooses, and so whichever branch is taken`;
  const unmeant = { start: call.origin, end: call.origin + 1 };
  cx.report({ position: call.origin, problem, ...rewrite(written!, cx.putInQuotes(argument)), call, unmeant });
}

function judgeInLoop(cx: RuleContext, call: Call, builtin: Builtin, loop: Call, record: Builtin): void {
  if (loop.count + 1 !== bodyOf(record) || loop.slice !== undefined) return;
  const isLookedAt = (_: string, index: number): boolean =>
    LOOKS_AT.has(builtin.roleAt(index + 1, call.count)) || builtin.roles[0] === 'json';
  const looked = builtin.takesExpression
    ? namesInExpression(cx, spanAt(0, call.text(1))).map(({ text }) => text)
    : call.texts().filter(isLookedAt);
  const read = looked.join();
  cx.spend(read.length);
  const variable = variablesOf(record)
    .map((index) => loop.text(index))
    .find((name) => hasWord(read, name));
  const written = variable === undefined ? undefined : cx.writtenCallAt(loop.origin);
  const body = written?.args[loop.count];
  if (body === undefined || !hasWord(body.unquoted, variable!)) return;
  cx.report({
    position: body.start,
    problem: `\`${call.site.macro}' runs once, before the loop gives \`${variable}' a value`,
    ...rewrite(written!, cx.putInQuotes(body)),
    call: loop,
    spoils: call.origin,
  });
}
