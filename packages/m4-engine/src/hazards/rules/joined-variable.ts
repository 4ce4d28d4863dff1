// A loop's variable that is written as part of a longer word, as in `--NAME` or `SIZEpx`, is not replaced.
import type { RuleContext } from '../context.ts';
import { replace, type Span } from '../finding.ts';
import { bodyOf, isLoop, UNITS, variablesOf, wordsOf } from '../questions/loops.ts';
import type { Rule } from '../rule.ts';

const UNIT = new RegExp(`^${UNITS}$`);

export const joinedVariable: Rule = {
  code: 'hazard-loop',
  priority: 'call',
  builtins: isLoop,

  firstBuiltinCall(cx, call, builtin) {
    const body = cx.writtenCallAt(call.origin)?.args[bodyOf(builtin) - 1]?.content;
    if (body === undefined) return;
    const words = wordsOf(cx, body, cx.lexer.words === 'style' && call.parent === undefined);
    for (const name of variablesOf(builtin).map((index) => call.text(index))) {
      const holders = name === '' ? [] : words.filter(({ text }) => text.includes(name));
      const isUsed = holders.some(({ text }) => text === name);
      for (const word of holders.filter(({ isInExpression }) => !isInExpression)) {
        const parted = part(cx, word, name, isUsed);
        if (parted === undefined) continue;
        const problem = `\`${word.text}' is one word, so the loop does not replace the \`${name}' in it`;
        cx.report({ position: word.start, problem, advice: `write ${parted}`, fix: replace(word, parted), call });
      }
    }
  },
};

/**
 * The word with empty quotes around the variable. Ordinary words hold short names all the time, so the join must be plain
 * to see. A variable in capitals counts next to a hyphen, an underscore or a unit. Any other join counts only if the body
 * has no other use of the variable.
 */
function part(cx: RuleContext, { text }: Span, name: string, isUsed: boolean): string | undefined {
  if (text === name || cx.definitionOf(text) !== undefined) return undefined;
  const isCapitals = !/[a-z]/.test(name);
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const [before, after] = [text.slice(0, at), text.slice(at + name.length)];
    const tail = before.slice(-2);
    const isJoined = isCapitals
      ? (/^$|-$|[a-z]_$/.test(tail) || (!isUsed && /[a-z]$/.test(tail))) &&
        (/^(?:$|-|_[a-z])/.test(after) || UNIT.test(after))
      : !isUsed && /^$|-$/.test(tail) && /^(?:$|-)/.test(after);
    if (isJoined) return [before, name, after].filter((piece) => piece !== '').join(cx.quote(''));
  }
  return undefined;
}
