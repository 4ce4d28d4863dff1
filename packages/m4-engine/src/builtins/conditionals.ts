import type { Call } from '../core/macros/calls.ts';
import type { Builtin, Role } from '../core/macros/builtin.ts';
import { prependArgument, prependQuotedArguments } from '../core/macros/substitute.ts';
import { ALL_BUT_UTEK, builtin, type BuiltinContext, EVERY_DIALECT, MANY } from './builtin.ts';
import { definitionOf } from './definitions.ts';

/** Makes sure that arguments `first` to `last` have their real text. The branches may keep their lists by reference. */
export function inspect(m: BuiltinContext, call: Call, first: number, last: number): void {
  if (call.slice === undefined && call.tape.marks.length === 0) return;
  if (call.slice !== undefined || call.tape.hasLists(call.start(first), call.end(last))) m.calls.flatten(call);
}

function ifdef(m: BuiltinContext, call: Call): void {
  inspect(m, call, 1, 1);
  prependArgument(m, call, definitionOf(m, call, 1) === undefined ? 3 : 2);
}

function ifelse(m: BuiltinContext, call: Call): void {
  const { count } = call;
  // With one argument it is a comment.
  if (count === 2) m.warnOfCount(call, true);
  else if (count % 3 === 2) m.warnOfCount(call, false);
  for (let first = 1; first + 2 <= count; first += 3) {
    inspect(m, call, first, first + 1);
    if (call.equalsNext(first)) return prependArgument(m, call, first + 2);
    const left = count - first - 2;
    if (left === 1 || (left === 2 && m.dialect.ifelseTakesFourth)) return prependArgument(m, call, first + 3);
  }
}

/** After each pair to compare comes a branch, and after the last branch there may be one more. */
function roleInIfelse(index: number, count: number): Role {
  const isDefault = index % 3 === 1 && index > 1 && index + 2 > count;
  return index % 3 === 0 || isDefault ? 'branch' : 'text';
}

export const conditionalBuiltins: Builtin[] = [
  builtin({
    name: 'ifdef',
    parameters: { NAME: 'use', THEN: 'branch', 'ELSE?': 'branch' },
    description: 'THEN if NAME is defined, and otherwise ELSE.',
    dialects: EVERY_DIALECT,
    takesLists: true,
    run: ifdef,
  }),
  builtin({
    name: 'ifelse',
    parameters: { A: 'text', B: 'text', THEN: 'branch', 'ELSE?': 'branch' },
    description: 'THEN if A and B are the same text, and otherwise ELSE, which may be another A, B, THEN.',
    dialects: EVERY_DIALECT,
    arity: [1, MANY],
    roleAt: roleInIfelse,
    takesLists: true,
    run: ifelse,
  }),
  builtin({
    name: 'shift',
    parameters: { 'ARGUMENT…': 'passed' },
    description: 'All arguments but the first, each in quotes.',
    dialects: ALL_BUT_UTEK,
    arity: [1, MANY],
    takesLists: true,
    run: (m, call) => prependQuotedArguments(m, call, 2),
  }),
];
