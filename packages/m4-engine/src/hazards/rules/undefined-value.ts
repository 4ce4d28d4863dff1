// A define whose value is `undefined`, as that of a missing environment variable is, is no macro. So its name is used as
// if it were the value: `m4_string(API)` gives "API".
import type { Role } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import { EXAMINED_SHIFT } from '../../core/text/budget.ts';
import { isComment, isString } from '../../host-language/literals.ts';
import { memoize } from '../../memoize.ts';
import { patternOf } from '../../written/lexer.ts';
import type { RuleContext } from '../context.ts';
import { type Span, spanAt } from '../finding.ts';
import { isInSentence, mayBeScript, namePlaceAt } from '../questions/name-places.ts';
import { declaredNamesIn, isQuotedAsText } from '../questions/suspects.ts';
import type { Rule } from '../rule.ts';

const USES_VALUE = new Set<Role>(['text', 'changed', 'number', 'path', 'json', 'list']);

/** Matches any of the names. A builtin's is left out, since it is made `undefined` so that the host can have the word. */
const namesIn = memoize(({ facts, m }: RuleContext) => {
  const builtins = new Set([...m.dialect.builtins.map(({ name }) => name), ...m.dialect.predefined]);
  const names = facts.undefinedNames.filter((name) => !builtins.has(name) && !builtins.has(name.replace(/^m4_/, '')));
  return new RegExp(
    String.raw`(?<![\w$\x80-\xff])(?:${names.map(patternOf).join('|') || '(?!)'})(?![\w$\x80-\xff])`,
    'g',
  );
});

export const undefinedValue: Rule = {
  code: 'hazard-undefined',
  priority: 'word',
  builtins: ({ roles }) => roles.some((role) => USES_VALUE.has(role)),

  builtinCall(cx, call, builtin) {
    for (let index = 1; cx.facts.undefinedNames.length > 0 && index <= call.count; index++) {
      if (!USES_VALUE.has(builtin.roleAt(index, call.count))) continue;
      // A comparison with some value fails, as it should. Only one that asks whether there is a value goes wrong.
      if (builtin.name === 'ifelse' && !/^(?:undefined)?$/.test(call.text(index % 3 === 1 ? index + 1 : index - 1)))
        continue;
      judgeArgument(cx, call, index);
    }
  },

  moduleEnd(cx, module) {
    for (const name of cx.facts.undefinedNames.length === 0 ? [] : cx.findInOutput(namesIn(cx))) {
      if (!cx.hasReported(name.start) && !declaredNamesIn(module).has(name.text) && standsForValue(cx, name))
        report(cx, name);
    }
  },
};

function judgeArgument(cx: RuleContext, call: Call, index: number): void {
  const { tape } = call;
  const { openQuote } = cx.lexer;
  cx.spend(call.length(index) >> EXAMINED_SHIFT);
  for (const match of call.text(index).matchAll(namesIn(cx))) {
    const at = call.start(index) + match.index;
    const name = spanAt(tape.runs!.originAt(at), match[0]);
    if (name.start <= 0 || tape.hasMarks(at, at + 1) || cx.definitionOf(name.text) !== undefined) continue;
    const argument = cx.writtenCallAt(call.origin)?.args[index - 1];
    // In quotes, the name is meant as text, unless it is that of a macro that holds JSON.
    const isQuoted = argument?.text.startsWith(openQuote) && argument.start < name.start && name.start < argument.end;
    const isNamed =
      /^(?:json|list)$/.test(call.definition.builtin!.roleAt(index, call.count)) && call.text(index) === name.text;
    if ((isNamed || !isQuoted) && standsForValue(cx, name)) report(cx, name, call);
  }
}

/** Whether the word stands where a define would be used, and is no name or prose of the host's. */
function standsForValue(cx: RuleContext, { start, text: { length } }: Span): boolean {
  const file = cx.fileAt(start);
  const offset = file.offsetOf(start);
  const before = file.before(offset);
  if (/\btypeof $/.test(before) || (mayBeScript(file) && namePlaceAt(file, offset, length) !== undefined)) return false;
  const surroundings = file.surroundingsAt(offset);
  const mayBeProse = isString(surroundings) || file.language === undefined || /[a-z>] ?$/.test(before);
  const isOperand = /^ (?:as|in|instanceof|satisfies)\b/.test(file.after(offset + length));
  return !isComment(surroundings) && !(mayBeProse && !isOperand && isInSentence(file, offset, length));
}

function report(cx: RuleContext, name: Span, call?: Call): void {
  const file = cx.fileAt(name.start);
  if (call === undefined && isQuotedAsText(cx, file, file.offsetOf(name.start))) return;
  cx.report({
    position: name.start,
    problem: `the define \`${name.text}' is undefined, so its name is used in place of a value`,
    advice: `give it a value, test it first with ${cx.spell('ifdef')}, or write ${cx.quote(name.text)} if the word is meant`,
    call,
    spoils: call?.origin,
  });
}
