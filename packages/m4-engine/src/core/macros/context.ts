import type { Delimiters } from '../input/delimiters.ts';
import type { Input } from '../input/input.ts';
import type { Budget } from '../text/budget.ts';
import type { Call, CallStack } from './calls.ts';
import type { ReferenceRules } from './references.ts';

/** As much of a machine as substitution needs. */
export interface SubstitutionContext {
  readonly dialect: ReferenceRules;
  readonly budget: Budget;
  readonly input: Input;
  readonly delimiters: Delimiters;
  readonly calls: CallStack;
  isObserved(call: Call): boolean;
}
