// In `define(MODE, prod)`, where `MODE` is already defined, its value takes the place of the name.
import { isName } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import { CLOSE_PAREN, COMMA, isSpace } from '../../core/text/bytes.ts';
import { rewrite, shorten } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const unquotedName: Rule = {
  code: 'hazard-name',
  priority: 'call',

  nameInArgument(cx, call, parent) {
    const { input, calls } = cx.m;
    const builtin = parent.definition.builtin!;
    // A builtin that calls another macro is there to be given a name that has been worked out.
    if (!isName(builtin.roleAt(parent.count + 1, Infinity)) || builtin.roles.includes('passed')) return;
    if (!calls.isAtArgumentStart(parent)) return;
    let { pos } = input;
    while (pos < input.limit && isSpace(input.block.bytes[pos])) pos++;
    if (input.block.bytes[pos] !== COMMA && input.block.bytes[pos] !== CLOSE_PAREN) return;

    const name = call.text(0);
    const value = call.definition.text;
    if (value === cx.quote(name) || isNameFromLoop(call, parent)) return;
    const written = cx.writtenCallAt(parent.origin);
    const argument = written?.args[parent.count];
    if (argument === undefined || (argument.text !== name && !/^\$\d$/.test(argument.text))) return;
    // A function has no value before it is called.
    const given = call.definition.builtin ? 'its result' : value ? `its value, ${shorten(value)},` : 'its empty value';
    const quoted = cx.putInQuotes(argument);
    cx.report({
      position: argument.start,
      problem: `\`${name}' is already a macro, so \`${written!.name.text}' gets ${given} in place of the name`,
      ...rewrite(written!, { ...quoted, end: argument.terminator }),
      call: parent,
      spoils: /^(?!(?:true|false|null)$)[A-Za-z_]\w*$/.test(value) ? undefined : parent.origin,
    });
  },
};

/** A loop over names hands each one on by its variable, as in `m4_foreach(NAME, <~A, B~>, <~m4_undefine(NAME)~>)`. */
function isNameFromLoop({ definition }: Call, parent: Call): boolean {
  if (definition.takesArguments) return false;
  const { name, isStandard } = parent.definition.builtin!;
  // `m4_iftrue` may as well be meant to test the variable itself, and an inner loop to use its name again.
  return isStandard
    ? name === 'm4_iftrue' && /^[A-Z_][A-Z\d_]*$/.test(definition.text)
    : /^[^\d-]/.test(definition.text);
}
