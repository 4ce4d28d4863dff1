import { findEither } from '../input/quotes.ts';
import { ASTERISK, AT_SIGN, DOLLAR, HASH, isDigit, ZERO } from '../text/bytes.ts';
import type { Definition } from './definitions.ts';

// The `$` references of a definition lie in one flat array, with three numbers for each: where it begins on the
// definition's tape, where it ends, and what it stands for. REFERENCE is the distance from one to the next.
export const BEGINS = 0;
export const ENDS = 1;
/** An argument's number, or one of the three below. */
export const WHICH = 2;
export const REFERENCE = 3;

// What WHICH holds for `$#`, `$*` and `$@`.
export const COUNT = -1;
export const ALL = -2;
export const ALL_QUOTED = -3;

/**
 * Empty, but already an array of the kind that V8 makes of the others, so that code which reads them sees only one
 * kind.
 */
const NONE: readonly number[] = [0].slice(1);
const LARGEST_INDEX = 0x3fffffff;

/** The two switches of a dialect that say which references there are. */
export interface ReferenceRules {
  readonly manyDigitArguments: boolean;
  readonly specialArguments: boolean;
}

export function findReferences(dialect: ReferenceRules, { tape, start, end }: Definition): readonly number[] {
  const { block } = tape;
  const { bytes } = block;
  const { manyDigitArguments, specialArguments } = dialect;
  let references: number[] | undefined;
  for (let at = start; (at = findEither(block, at, end, DOLLAR, DOLLAR)) < end - 1;) {
    const next = bytes[at + 1];
    let after = at + 2;
    let which: number | undefined;
    if (isDigit(next)) {
      which = next - ZERO;
      while (manyDigitArguments && after < end && isDigit(bytes[after]) && !tape.hasMarks(after, after + 1)) {
        which = Math.min(which * 10 + bytes[after++] - ZERO, LARGEST_INDEX) | 0;
      }
    } else if (specialArguments) {
      which = next === HASH ? COUNT : next === ASTERISK ? ALL : next === AT_SIGN ? ALL_QUOTED : undefined;
    }
    if (which === undefined || tape.hasMarks(at, at + 2)) {
      at++;
    } else {
      (references ??= []).push(at, after, which);
      at = after;
    }
  }
  return references ?? NONE;
}
