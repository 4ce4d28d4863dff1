import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/definitions.ts';
import { prependArgument, prependQuotedArguments } from '../core/macros/substitute.ts';
import { builtin, type BuiltinContext, MANY } from './builtin.ts';
import { definitionOf } from './definitions.ts';

/** Makes sure that arguments `first` to `last` have their real text. The branches may keep their lists by reference. */
function inspect(m: BuiltinContext, call: Call, first: number, last: number): void {
  if (call.slice === undefined && call.tape.marks.length === 0) return;
  if (call.slice !== undefined || call.tape.hasMarks(call.start(first), call.end(last))) m.calls.flatten(call);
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

export const conditionalBuiltins: Builtin[] = [
  builtin('ifdef', 2, 3, ifdef, true),
  builtin('ifelse', 1, MANY, ifelse, true),
  builtin('shift', 1, MANY, (m, call) => prependQuotedArguments(m, call, 2), true),
];
