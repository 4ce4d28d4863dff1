import type { Builtin } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import { prependArgument } from '../../core/macros/substitute.ts';
import * as messages from '../../diagnostics/messages.ts';
import { type BuiltinContext, MANY } from '../builtin.ts';
import { inspect } from '../conditionals.ts';
import { definitionOf } from '../definitions.ts';
import { BadCall, shown, standard } from './standard.ts';

const FALSE = /^[ \t\r\n]*(?:false|0|null)[ \t\r\n]*$/;
/** No longer definition is looked at: it would be false only with a great deal of white space. */
const LONGEST_FALSE = 256;
/** What a flag's name turns into when it is not quoted, or a comparison. */
const VALUE = /^(?:true|false|null|-?[\d.]*)$|[<>=]/;

function iftrue(m: BuiltinContext, call: Call): void {
  inspect(m, call, 1, 1);
  const definition = definitionOf(m, call, 1);
  if (definition === undefined && VALUE.test(call.text(1))) {
    const advice = 'quote the name of a macro, or test a condition with m4_if(CONDITION) ... m4_else ... m4_endif';
    throw new BadCall('bad-arguments', `NAME is ${shown(call.text(1))}, which is no name; ${advice}`);
  }
  const isFalse =
    definition === undefined || (definition.end - definition.start <= LONGEST_FALSE && FALSE.test(definition.text));
  prependArgument(m, call, isFalse ? 3 : 2);
}

/** A message may well hold commas, so all the arguments are part of it. */
const reporter = (name: string, description: string, message: (text: string) => messages.Message): Builtin =>
  standard({
    name,
    parameters: { MESSAGE: 'data' },
    arity: [1, MANY],
    description,
    hasEffect: true,
    run: (m, call) => m.report(message(call.texts().join(', ') || `${name} was called`)),
  });

export const controlMacros: Builtin[] = [
  standard({
    name: 'm4_iftrue',
    parameters: { NAME: 'use', THEN: 'branch', 'ELSE?': 'branch' },
    description: 'THEN if NAME is defined as anything but false, 0 or null, or else ELSE.',
    takesLists: true,
    run: iftrue,
  }),
  reporter('m4_error', 'Reports an error at this place.', messages.userError),
  reporter('m4_warn', 'Reports a warning at this place.', messages.userWarning),
];
