import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/definitions.ts';
import type { Machine } from '../core/machine.ts';
import type { Tape } from '../core/text/tape.ts';
import { SystemFailure } from '../core/world.ts';

/** As the most arguments that a builtin takes. */
export const MANY = 0x3fffffff;

export function builtin(name: string, least: number, most: number, run: Builtin['run'], takesLists = false): Builtin {
  return { name, least, most, takesLists, run };
}

/** Expands to the text on a scratch tape. */
export function expandTo(m: Machine, result: Tape): void {
  m.input.prepend(result, 0, result.length);
}

/** Expands to a binary string, in quotes. */
export function expandToQuoted(m: Machine, text: string): void {
  const { openQuote, closeQuote } = m.delimiters.set;
  const result = m.scratch();
  result.write(openQuote + text + closeQuote);
  expandTo(m, result);
}

/** The arguments, or only the first, with spaces between. */
export function joinArguments(m: Machine, call: Call, all: boolean, result: Tape = m.scratch()): Tape {
  for (let index = 1; index <= (all ? call.count : 1); index++) {
    if (index > 1) result.write(' ');
    result.append(call.tape, call.start(index), call.end(index));
  }
  return result;
}

/** The result of something that reaches the system, or why it failed. */
export function attempt<T>(action: () => T): T | SystemFailure {
  try {
    return action();
  } catch (error) {
    if (error instanceof SystemFailure) return error;
    throw error;
  }
}
