// With `MINE` defined as `owner = $1`, a bare `MINE` gives `owner = `. Many macros have arguments that may be left out,
// so this goes by whether the text around the `$1` can do without it.
import { BEGINS, COUNT, ENDS, REFERENCE, WHICH } from '../../core/macros/references.ts';
import { isComment } from '../../host-language/literals.ts';
import { namesIn, perDefinition, referencesOf, usesOf } from '../questions/bodies.ts';
import type { Rule } from '../rule.ts';

/** An operator, or a keyword of SQL. */
const WANTS_OPERAND = /(?:[\w)\]"'] ?(?:[=!<>]?=+|[+*%]|:(?= ))|[\w)\]"'] (?:[<>/-]|<>|&&|\|\|)|\b[A-Z]{2,}(?= )) ?$/;
const LONGEST_BODY = 2000;

/** The number of the first argument that the text cannot do without, or 0. */
const neededArgumentOf = perDefinition((definition, cx) => {
  const references = referencesOf(cx, definition);
  if (references.length === 0 || definition.end - definition.start > LONGEST_BODY) return 0;
  // A macro that asks how many arguments it has is prepared for none.
  if (usesOf(cx, definition).includes(COUNT)) return 0;
  const { text, start } = definition;
  for (let at = 0; at < references.length; at += REFERENCE) {
    const before = text.slice(0, references[at + BEGINS] - start);
    const after = text.slice(references[at + ENDS] - start);
    // Another macro may look whether the argument is there.
    if (namesIn(cx, before).some((name) => before.includes(`${name}(`))) return 0;
    const isInList = /[(,] ?$/.test(before) && /^, ?\$\d/.test(after);
    const isOperand = WANTS_OPERAND.test(before.slice(-16)) && !/^[\w$]/.test(after);
    if (references[at + WHICH] > 0 && (isInList || isOperand)) return references[at + WHICH];
  }
  return 0;
});

export const missingArgument: Rule = {
  code: 'hazard-dollar',
  priority: 'word',

  firstMacroCall(cx, call, file) {
    const number = call.count === 0 ? neededArgumentOf(cx, call.definition) : 0;
    if (number === 0 || isComment(file.surroundingsAt(file.offsetOf(call.origin)))) return;
    const name = call.site.macro;
    cx.report({
      position: call.origin,
      problem: `\`${name}' has no arguments here, so m4 replaced the $${number} in its text with nothing`,
      advice: `give it the argument, or write $${cx.quote('')}${number} in its definition to keep that as text, or ${cx.quote(name)} to keep the name`,
      call,
    });
  },
};
