// A macro that is defined in a loop, with the loop's variable in its quoted body, holds that name and not its value. It
// works within the round, and afterwards gives the bare name.
import type { Call } from '../../core/macros/calls.ts';
import type { Correction } from '../../diagnostics/messages.ts';
import { cached } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';
import { type Finding, replace, rewrite, type Span, spanAt } from '../finding.ts';
import { type BodyWord, wordsOf } from '../questions/loops.ts';
import type { Rule } from '../rule.ts';

/** One written `define`, which may define another name in each round. */
interface Suspect {
  readonly variable: string;
  readonly finding: Finding;
  isUsedInLoop: boolean;
}

interface Suspects {
  readonly byOrigin: Map<number, Suspect | undefined>;
  readonly byName: Map<string, Suspect>;
}

/** A run has these from its first definition in a loop. */
const suspects = new WeakMap<RuleContext, Suspects>();

export const keptVariable: Rule = {
  code: 'hazard-loop',
  priority: 'call',
  builtins: ({ name }) => name === 'define',
  hasSuspicions: (cx) => (suspects.get(cx)?.byName.size ?? 0) > 0,

  builtinCall(cx, call) {
    if (cx.m.openLoops === 0) return void suspects.get(cx)?.byName.delete(call.text(1));
    const { byOrigin, byName } = cached(suspects, cx, () => ({ byOrigin: new Map(), byName: new Map() }));
    const suspect = cached(byOrigin, call.origin, () => examine(cx, call));
    if (suspect === undefined) byName.delete(call.text(1));
    else byName.set(call.text(1), suspect);
  },

  macroCall(cx, call) {
    const suspect = suspects.get(cx)?.byName.get(call.site.macro);
    if (suspect === undefined) return;
    if (cx.isLoopVariable(suspect.variable)) suspect.isUsedInLoop = true;
    else cx.report(suspect.finding);
  },

  // A macro that no round has called is meant for later, perhaps for the modules that follow a prelude.
  runEnd(cx) {
    for (const { isUsedInLoop, finding } of suspects.get(cx)?.byName.values() ?? []) {
      if (!isUsedInLoop) cx.report(finding);
    }
  },
};

function examine(cx: RuleContext, call: Call): Suspect | undefined {
  const written = cx.writtenCallAt(call.origin);
  const body = written?.args.length === 2 ? written.args[1].content : undefined;
  if (body === undefined) return undefined;
  const words = wordsOf(cx, body, cx.lexer.words === 'style').filter(
    ({ text, variables, isInExpression }) => !isInExpression && cx.isLoopVariable(text) && !variables.includes(text),
  );
  if (words.length === 0) return undefined;
  const [{ text: variable, start: position }] = words;
  const changes =
    body.text === variable
      ? [replace(written!.args[1], variable)]
      : words.map((word) => moveOutOfQuotes(cx, body, word));
  const problem = `this macro keeps the name \`${variable}', which has no value once the loop has ended`;
  return { variable, finding: { position, problem, ...rewrite(written!, changes) }, isUsedInLoop: false };
}

/** Closes every quote before the word, and opens them again after it. */
function moveOutOfQuotes({ lexer: { openQuote, closeQuote } }: RuleContext, body: Span, word: BodyWord): Correction {
  // The `<` of `Array<T>` goes out too, since it would make `<~` with the closing quote.
  let from = word.start - body.start;
  while (from > 0 && (body.text[from - 1] + closeQuote).startsWith(openQuote)) from--;
  const moved = spanAt(body.start + from, body.text.slice(from, word.end - body.start));
  return replace(moved, closeQuote.repeat(word.depth + 1) + moved.text + openQuote.repeat(word.depth + 1));
}
