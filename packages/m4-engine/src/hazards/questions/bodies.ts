// Questions about the text of a macro, or of an argument.
import type { Definition } from '../../core/macros/definitions.ts';
import { findReferences, REFERENCE, WHICH } from '../../core/macros/references.ts';
import { cached } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';

/** The `$` references of a macro defined as text, as core/macros/references.ts lays them out. */
export const referencesOf = ({ m }: RuleContext, definition: Definition): readonly number[] =>
  (definition.references ??= findReferences(m.dialect, definition));

/** What each of those references stands for: an argument's number, COUNT, ALL or ALL_QUOTED. */
export const usesOf = (cx: RuleContext, definition: Definition): number[] =>
  referencesOf(cx, definition).filter((_, index) => index % REFERENCE === WHICH);

/** The highest argument that a macro uses, which is Infinity if it uses them all. */
export function highestArgumentOf(cx: RuleContext, definition: Definition): number {
  const references = referencesOf(cx, definition);
  let highest = 0;
  for (let at = WHICH; at < references.length; at += REFERENCE)
    highest = Math.max(highest, references[at] < 0 ? Infinity : references[at]);
  return highest;
}

/** A question about a macro's text, which is answered once for each definition, since many modules call the same macros. */
export function perDefinition<T>(
  find: (definition: Definition, cx: RuleContext) => T,
): (cx: RuleContext, definition: Definition) => T {
  const answers = new WeakMap<Definition, T>();
  return (cx, definition) => answers.get(definition) ?? cached(answers, definition, () => find(definition, cx));
}

/** The words of a text that m4 would expand. */
export function namesIn(cx: RuleContext, text: string): string[] {
  const names: string[] = [];
  cx.spend(text.length);
  for (const [, name, paren] of text.matchAll(/([A-Za-z_]\w*)(\(?)/g)) {
    const definition = cx.definitionOf(name);
    if (definition !== undefined && (paren !== '' || !definition.builtin?.minArguments)) names.push(name);
  }
  return names;
}

/** How many more parentheses a text opens than it closes, apart from those in quotes, strings and the like. */
export function excessParentheses(cx: RuleContext, text: string): number {
  let excess = 0;
  for (const [char] of cx.readerOf(text).punctuation()) {
    if (char === '(') excess++;
    else if (char === ')') excess--;
  }
  return excess;
}

export const hasWord = (text: string, name: string): boolean => text.split(/[^\w$\x80-\xff]+/).includes(name);
