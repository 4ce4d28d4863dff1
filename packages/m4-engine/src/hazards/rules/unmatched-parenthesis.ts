// With `SMILE` defined as `:)`, the call in `F(SMILE and more)` ends at the smiley.
import { holds, rewrite } from '../finding.ts';
import { excessParentheses, namesIn, perDefinition } from '../questions/bodies.ts';
import { delayExpansion } from '../questions/quoting.ts';
import type { Rule } from '../rule.ts';

const excessOf = perDefinition(({ text }, cx) => (/[()]/.test(text) ? excessParentheses(cx, text) : 0));

export const unmatchedParenthesis: Rule = {
  code: 'hazard-unclosed',
  priority: 'arguments',

  firstMacroCall(cx, call) {
    const { parent } = call;
    const excess = parent === undefined || parent.enclosure !== undefined ? 0 : excessOf(cx, call.definition);
    const written = excess === 0 ? undefined : cx.writtenCallAt(parent!.origin);
    const argument = written?.args.find((one) => holds(one, call.origin));
    if (argument === undefined) return;
    // One macro may open what another closes.
    const names = namesIn(cx, argument.unquoted);
    if (names.reduce((sum, name) => sum + excessOf(cx, cx.definitionOf(name)!), 0) === 0) return;
    const change = delayExpansion(cx, parent!, written!, argument);
    const [name, macro] = [call.site.macro, written!.name.text];
    cx.report({
      position: call.origin,
      problem:
        excess > 0
          ? `\`${name}' expands to an unmatched (, which takes the ) that was to end the call of \`${macro}'`
          : `\`${name}' expands to an unmatched ), which ends the call of \`${macro}' early`,
      ...(change ? rewrite(written!, change) : { advice: 'quote the whole argument' }),
      call,
      spoils: parent!.origin,
      takesCloser: excess > 0,
    });
  },
};
