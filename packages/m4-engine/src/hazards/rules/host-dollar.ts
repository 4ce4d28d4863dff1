// A `$1` in a macro's body may be the host's own, in the replacement for a regular expression or in a price. m4 replaces
// it all the same, and with nothing if the call has no such argument.
import type { Call } from '../../core/macros/calls.ts';
import { BEGINS, ENDS, REFERENCE, WHICH } from '../../core/macros/references.ts';
import { COLLECTED_SHIFT } from '../../core/text/budget.ts';
import { NO_ORIGIN, positionOf } from '../../core/text/origins.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, insert } from '../finding.ts';
import { perDefinition, referencesOf, usesOf } from '../questions/bodies.ts';
import { isInExpression } from '../questions/expressions.ts';
import type { Rule } from '../rule.ts';

interface Dollar {
  readonly number: number;
  readonly origin: number;
  /** It stands in a replacement, and the body has another use for the argument of that number. */
  readonly isPlainlyGroup: boolean;
}

/** The text before a `$1` that stands in the replacement for a regular expression with groups. */
const IN_REPLACEMENT = /\.replace(?:All)?\(\s*\/(.{0,200}?\(.{0,200}?)\/[a-z]*,\s*(["'])(?:(?!\2).){0,200}$/;
const GROUP = /(?<!\\)\((?!\?[:=!]|\?<[=!])/g;
const REPLACEMENT_REACH = 650;
/** How far back the quote that opens a body is looked for. */
const LONGEST_BODY = 4000;
/** What comes before a price in a sentence, a string or an element. */
const BEFORE_PRICE = /(?:[A-Za-z]:? |[">])$/;

export const hostDollar: Rule = {
  code: 'hazard-dollar',
  priority: 'arguments',

  macroCall(cx, call) {
    const { definition, count } = call;
    // Most calls have every argument that the body uses, and then there is no need to read the body.
    const references = referencesOf(cx, definition);
    let at = WHICH;
    while (at < references.length && references[at] <= count) at += REFERENCE;
    if (at >= references.length) return;
    for (const dollar of hostDollarsOf(cx, definition)) {
      if (dollar.number <= count) continue;
      const name = call.site.macro;
      report(
        cx,
        call,
        dollar,
        `m4 replaced this $${dollar.number} with nothing, because \`${name}' was called without that argument`,
      );
    }
  },

  // In `$1.replace(/(a)/, "[$1]")`, the second `$1` is not meant for the argument.
  firstMacroCall(cx, call) {
    for (const dollar of mayHaveGroups(cx, call.definition) ? hostDollarsOf(cx, call.definition) : []) {
      if (!dollar.isPlainlyGroup) continue;
      const name = call.site.macro;
      report(
        cx,
        call,
        dollar,
        `this $${dollar.number} is an argument of \`${name}' to m4, and not a group of the regular expression`,
      );
    }
  },
};

function report(cx: RuleContext, call: Call, { number, origin }: Dollar, problem: string): void {
  const position = positionOf(origin) || positionOf(call.origin);
  if (cx.hasReported(position)) return;
  cx.report({
    position,
    problem,
    ...advise(cx, number, origin),
    hides: { start: positionOf(call.origin), end: positionOf(call.origin) + 1 },
  });
}

function advise(cx: RuleContext, number: number, origin: number): Advice {
  const file = origin > 0 ? cx.fileAt(origin) : undefined;
  // An expression keeps m4's quotes as text, but its strings have escapes.
  if (file && isInExpression(cx, file, file.offsetOf(origin)))
    return { advice: `to keep it as text in a string, write \\x24${number}` };
  const fix = origin > 0 && isInQuotes(cx, origin) ? insert(origin + 1, cx.quote('')) : undefined;
  return { advice: `to keep it as text, write $${cx.quote('')}${number}`, fix };
}

/** In a body that is written without quotes, the empty pair would be dropped too soon. */
function isInQuotes(cx: RuleContext, origin: number): boolean {
  const file = cx.fileAt(origin);
  const offset = file.offsetOf(origin);
  const before = file.text.slice(Math.max(offset - LONGEST_BODY, 0), offset);
  cx.spend(before.length >> COLLECTED_SHIFT);
  const pairs = cx.lexer.quotePairs(before);
  return pairs.some(({ close }) => close === undefined);
}

const mayHaveGroups = perDefinition(
  (definition, cx) => usesOf(cx, definition).length > 1 && definition.text.includes('.replace'),
);

/** How many groups the regular expression has, in whose replacement this text ends. */
function groupsBefore(text: string): number {
  const lastCall = text.slice(Math.max(text.lastIndexOf('.replace'), 0));
  return IN_REPLACEMENT.exec(lastCall)?.[1].match(GROUP)?.length ?? 0;
}

const hostDollarsOf = perDefinition((definition, cx): Dollar[] => {
  const { tape, start, text } = definition;
  const references = referencesOf(cx, definition);
  const uses = new Set(usesOf(cx, definition));
  const hasReplacement = text.includes('.replace');
  const found: { number: number; origin: number; isGroup: boolean }[] = [];
  const usedOtherwise = new Set<number>();
  for (let at = 0; at < references.length; at += REFERENCE) {
    const number = references[at + WHICH];
    const [begins, ends] = [references[at + BEGINS] - start, references[at + ENDS] - start];
    const before = text.slice(Math.max(begins - REPLACEMENT_REACH, 0), begins);
    const isGroup = hasReplacement && number > 0 && number <= groupsBefore(before);
    // `$5.00` is a price. So are `$20`, and the `$5` of `costs $5`, in a macro that has no argument just before that.
    const isPrice =
      /^\.\d\d\b/.test(text.slice(ends, ends + 4)) ||
      (number > 2 && !uses.has(number - 1) && (number > 9 || BEFORE_PRICE.test(before.slice(-3))));
    if (!isGroup) usedOtherwise.add(number);
    if (isGroup || isPrice) found.push({ number, origin: tape.runs?.originAt(start + begins) ?? NO_ORIGIN, isGroup });
  }
  return found.map(({ number, origin, isGroup }) => ({
    number,
    origin,
    isPlainlyGroup: isGroup && usedOtherwise.has(number),
  }));
});
