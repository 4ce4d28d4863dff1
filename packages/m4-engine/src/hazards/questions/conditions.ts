// What the rules share about `m4_if`: how to advise it, and which text it has kept m4 from reading.
import { countWhile } from '../../core/text/binary-search.ts';
import { memoize } from '../../memoize.ts';
import type { Range } from '../../written/lexer.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, shorten } from '../finding.ts';

const WORD = String.raw`(?:[\w.]+|"[^"]*"|'[^']*')`;
const OPERAND = String.raw`[!(\s]*${WORD}[)\s]*`;
const OPERATION = new RegExp(String.raw`^(?:!${OPERAND}|${OPERAND}(?:(?:&&|\|\||[=!]==?|[<>]=?)${OPERAND})+)$`);

/** Whether a text is a condition with an operator, over at least one of the user's macros. */
export const isCondition = (cx: RuleContext, text: string): boolean =>
  OPERATION.test(text) && (text.match(/[A-Za-z_]\w*/g) ?? []).some((word) => cx.ownerOf(word) === 'user');

/** A condition as `m4_if` wants it. To `ifelse` a word that is no macro is text, and to an expression it is an error. */
export const withStringsQuoted = (cx: RuleContext, condition: string): string =>
  condition.replace(/([=!]= *)([A-Za-z_]\w*)(?![\w.])/g, (all, operator: string, word: string) =>
    cx.definitionOf(word) || /^(?:true|false|null)$/.test(word) ? all : `${operator}"${word}"`,
  );

/** The advice to test a condition with `m4_if`, unless the program has a macro of its own by that name. */
export function adviseIf(cx: RuleContext, condition = 'CONDITION'): string | undefined {
  const definition = cx.definitionOf('m4_if');
  if (definition !== undefined && !definition.builtin?.isStandard) return undefined;
  const block = `write m4_if(${shorten(condition)}) ... m4_else ... m4_endif`;
  return definition === undefined ? `set std: true and ${block}` : block;
}

/** Puts the advice to use `m4_if` in front of other advice, whose fix stays. */
export function preferIf(cx: RuleContext, condition: string | undefined, other: Advice): Advice {
  const advice = condition && adviseIf(cx, condition);
  return !advice ? other : { ...other, advice: `${advice}, or ${other.advice}` };
}

/** The texts of the branches that were never taken, in order, and none within another. */
const skippedIn = memoize(({ m }: RuleContext): Range[] => {
  const skipped = [...m.branches.values()].filter(({ isTaken }) => !isTaken).sort((a, b) => a.start - b.start);
  let last = 0;
  return skipped.filter(({ end }) => end > last && (last = end) > 0);
});

/** Whether a position lies in a branch that was never taken. Only for when the run has ended. */
export function wasSkipped(cx: RuleContext, position: number): boolean {
  const skipped = skippedIn(cx);
  return position < (skipped[countWhile(skipped, ({ start }) => start <= position) - 1]?.end ?? 0);
}
