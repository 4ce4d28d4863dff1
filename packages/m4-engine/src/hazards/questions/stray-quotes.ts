// A closing quote was plain text in an argument, as in `F('a')`, and has now closed the quotes of `$@` or `` `$1' ``.
import { positionOf } from '../../core/text/origins.ts';
import { memoize } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';
import type { Finding } from '../finding.ts';

/** Where the lines begin on which one has been reported. */
const linesOf = memoize<RuleContext, Set<number>>(() => new Set());

/** `noun` is what to call the quote. Each later reading of the argument ends at its next one, which gives nothing here. */
export function describeStrayQuote(cx: RuleContext, origin: number, noun: string): Finding | undefined {
  const position = positionOf(origin);
  const file = cx.fileAt(position);
  const line = position - file.before(file.offsetOf(position)).length;
  if (linesOf(cx).has(line)) return undefined;
  linesOf(cx).add(line);
  const effect = 'ends the quotes that a macro puts around its argument, and is dropped';
  const { closeQuote } = cx.lexer;
  const [problem, remedy] =
    origin < 0
      ? [`this expands to text with a ${closeQuote}, which ${effect}`, 'give the value as a literal()']
      : [`this ${noun} ${effect}`, 'choose other quotes with changequote'];
  return { position, problem, advice: `set wholeArguments: true, or ${remedy}` };
}
