// Whether a hazard led to an error. It did only if its rule has said what it leads to, and the error lies there. Naming
// no cause is never wrong, since the hazard has a warning of its own.
import type { MachineView } from '../core/machine.ts';
import { isRescanned } from '../core/macros/builtin.ts';
import type { Call } from '../core/macros/calls.ts';
import { positionOf } from '../core/text/origins.ts';
import type { Site } from '../core/text/sources.ts';
import { forEachStretch } from '../core/text/stretches.ts';
import { type Finding, holds } from './finding.ts';

/** An error, with what the machine was reading at the time. */
export interface Failure {
  readonly code: string;
  /** Where the error is. */
  readonly position: number;
  /** Where the calls were written in whose expansions it arose. */
  readonly callers: readonly number[];
  /** Where each piece was written of the arguments that the failed builtin looked at. */
  readonly inputs: readonly number[];
  /** For an unclosed parenthesis, where the calls that never ended were written, from the innermost. */
  readonly openCalls: readonly number[];
}

/** These come of the options or the system, whatever the text holds. */
const UNRELATED = /^(?:access-denied|function-failed|unsupported)$/;

/** To be called as the error is reported, while its call is still on the stack. */
export function describeFailure({ calls }: MachineView, code: string, site: Site): Failure | undefined {
  if (UNRELATED.test(code)) return undefined;
  const callers: number[] = [];
  for (let caller = site.parent; caller !== undefined; caller = caller.parent) callers.push(positionOf(caller.origin));
  const openCalls: number[] = [];
  for (let call = calls.top; call !== undefined && code === 'unclosed-parenthesis'; call = call.parent)
    openCalls.push(positionOf(call.origin));
  const hasFailed = calls.top?.site === site && !/^(?:limit|unclosed)-/.test(code);
  const inputs = hasFailed ? inputsOf(calls.top!, code) : [];
  return { code, position: positionOf(site.origin), callers, inputs, openCalls };
}

function inputsOf(call: Call, code: string): number[] {
  const { builtin } = call.definition;
  const inputs: number[] = [];
  for (let index = 1; builtin !== undefined && call.slice === undefined && index <= call.count; index++) {
    const role = builtin.roleAt(index, call.count);
    if (isRescanned(role) || (code === 'bad-json' && role !== 'json' && role !== 'list')) continue;
    forEachStretch(call.tape, call.start(index), call.end(index), (origin) => inputs.push(positionOf(origin)));
  }
  return inputs;
}

/** `isInSameFile` tells whether a position lies in the hazard's file. */
export function ledTo(hazard: Finding, failure: Failure, isInSameFile: (position: number) => boolean): boolean {
  const { unmeant, garbles, spoils, takesCloser } = hazard;
  const { code, position, callers, inputs, openCalls } = failure;
  if (code === 'unclosed-parenthesis') {
    const isAround = (call: number): boolean => call === spoils || (call <= hazard.position && isInSameFile(call));
    return openCalls.some((call) => holds(unmeant, call) || (takesCloser === true && isAround(call)));
  }
  if (holds(unmeant, position)) return true;
  if (/^(?:limit-|unclosed-|user-error)/.test(code)) return false;
  if (position === spoils) return true;
  // A call that stands in the garbled text got its arguments as they were written.
  const isGarbled = (at: number): boolean => holds(garbles, at);
  return inputs.some(isGarbled) && ![position, ...callers].some(isGarbled);
}
