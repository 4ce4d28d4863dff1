// Evaluates the conditions of one block, for plain files and for m4 files alike.
import type { Branch } from '../../core/text/branches.ts';
import type { Site } from '../../core/text/sources.ts';
import type { Block } from '../../written/blocks.ts';
import type { Directive } from '../../written/directive-line.ts';
import type { Range } from '../../written/lexer.ts';
import type { BuiltinContext } from '../builtin.ts';
import { type Condition, evaluateCondition, type Expression } from './expressions.ts';
import { reportingFaults } from './standard.ts';

/** The text that a block's offsets lie in. */
export interface BlockText {
  siteAt(offset: number): Site;
  conditionOf(directive: Directive): Expression;
  /** Where the text that a directive governs was written, if it all stands in one file and origins are tracked. */
  placeOf(directive: Directive, next: Directive): Pick<Branch, 'at' | 'start' | 'end'> | undefined;
  /** Whether a range stands in a file just so, with no argument of a macro filled in. */
  isAsWritten(range: Range): boolean;
}

const BRANCH_STEPS = 32;

/**
 * The index of the directive whose branch is to be read, or -1. The conditions after that one are checked too, so that
 * a mistake shows in every build. No branch is read if a condition up to it has an error.
 */
export function chooseBranch(m: BuiltinContext, block: Block, text: BlockText): number {
  /** The names that are defined wherever the next condition counts, because those before it were false. */
  const guarded = new Set<string>();
  const branches: (Branch | undefined)[] = [];
  const site = text.siteAt(block[0].at);
  let chosen = -1;
  let faulty = -1;
  let isOnDefinesAlone = true;
  for (const [index, directive] of block.slice(0, -1).entries()) {
    m.budget.spend(BRANCH_STEPS);
    const isOpen = chosen < 0 && faulty < 0;
    let isTrue = true;
    if (directive.name !== 'm4_else') {
      let condition: Condition | undefined;
      reportingFaults(m, site, directive.name, () => {
        condition = evaluateCondition(m, text.conditionOf(directive), isOpen, guarded);
      });
      for (const name of condition?.definedIfFalse ?? []) guarded.add(name);
      if (condition === undefined && faulty < 0) faulty = index;
      isTrue = condition?.isTrue === true;
      const written = { start: directive.at, end: directive.argument.end + 1 };
      isOnDefinesAlone &&= condition?.isOnDefinesAlone === true && text.isAsWritten(written);
    }
    if (isOpen && isTrue) chosen = index;
    const place = text.placeOf(directive, block[index + 1]);
    branches.push(place && Object.assign(place, { isTaken: chosen === index, isOnDefinesAlone }));
  }
  return m.takeBranch({ branches, hasElse: block.at(-2)!.name === 'm4_else', chosen, faulty });
}
