// m4 drops the arguments that a macro does not use. These are the calls in which that is unlikely to be meant.
import type { Call } from '../../core/macros/calls.ts';
import { type HostLiteral, isString } from '../../host-language/literals.ts';
import { findHostLiterals } from '../../written/host-literals.ts';
import type { RuleContext } from '../context.ts';
import { rewrite } from '../finding.ts';
import { highestArgumentOf } from '../questions/bodies.ts';
import { delayExpansion } from '../questions/quoting.ts';
import type { Rule } from '../rule.ts';
import type { WrittenCall } from '../written-call.ts';

const DECLARATION = /^(?:let|const|var|class|interface|import|export)\s/;

export const droppedArgument: Rule = {
  code: 'hazard-argument',
  priority: 'call',

  firstMacroCall(cx, call) {
    const highest = call.count < 2 ? 0 : highestArgumentOf(cx, call.definition);
    // A macro that is only `$1` or `$2` is there to pick from a list.
    if (highest === 0 || call.count <= highest || /^\W{0,2}\$\d\W{0,2}$/.test(call.definition.text)) return;
    const written = cx.writtenCallAt(call.origin);
    if (written === undefined || written.args.some(({ dividers }) => dividers.length > 0)) return;
    if (written.args.length < call.count) judgeSpreadArgument(cx, call, written);
    else if (written.args.length === call.count) judgeBareComma(cx, call, written, highest);
  },
};

/**
 * A macro may mean to ignore its last arguments, so a comma counts only where the host language is full of them: in a
 * stylesheet, a declaration, or a sentence that the body puts in a string or an element.
 */
function judgeBareComma(cx: RuleContext, call: Call, written: WrittenCall, highest: number): void {
  const args = written.args.slice(highest - 1);
  if (args.some(({ text }) => text === '' || text.startsWith(cx.lexer.openQuote))) return;
  const isSentence =
    standsInText(cx, call.definition.text, highest) && args.every(({ text }) => /^[\w\x80-\xff]/.test(text));
  if (!(isSentence || DECLARATION.test(args[0].text) || written.file.language?.kind === 'style')) return;
  // A table of calls that is kept in a macro or a file of its own serves several definitions, which each take a part.
  for (let { site } = call; site.parent !== undefined; site = site.parent) {
    if (site.inFile || cx.definitionOf(site.parent.macro)?.builtin === undefined) return;
  }
  const { advice, fix } = rewrite(written, cx.insertQuotes(args[0].start, args.at(-1)!.end));
  cx.report({
    position: args[0].terminator,
    problem: `this comma ends the last argument that \`${written.name.text}' uses, and the rest is dropped`,
    advice,
    // An apostrophe would end the new quotes.
    fix: args.some(({ unquoted }) => unquoted.includes(cx.lexer.closeQuote)) ? undefined : fix,
    call,
  });
}

/** Whether a body puts an argument in a string or between an element's tags. */
function standsInText(cx: RuleContext, body: string, argument: number): boolean {
  const dollar = `$${argument}`;
  cx.spend(body.length);
  const isInString = ({ kind, start, end }: HostLiteral): boolean =>
    isString(kind) && body.slice(start, end).includes(dollar);
  if (findHostLiterals(body, cx.lexer, false).some(isInString)) return true;
  return new RegExp(String.raw`\w>[^<>{}]{0,200}\$${argument}[^<>{}]{0,200}</`).test(body);
}

/** With `FONTS` defined as `Arial, serif`, a macro that takes one argument gets only `Arial` of `F(FONTS)`. */
function judgeSpreadArgument(cx: RuleContext, call: Call, written: WrittenCall): void {
  if (written.text.includes('$')) return;
  const argument = written.args.find(({ text }) => cx.definitionOf(text)?.text.includes(','));
  const change = argument && delayExpansion(cx, call, written, argument);
  if (change === undefined) return;
  cx.report({
    position: argument!.start,
    problem: `the comma in the value of \`${argument!.text}' ends this argument, and \`${written.name.text}' drops the rest`,
    ...rewrite(written, change),
    call,
  });
}
