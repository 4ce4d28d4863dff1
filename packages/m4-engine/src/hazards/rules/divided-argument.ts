// Arguments that m4 divides where their author did not mean it to: at a comma or parenthesis within the host language's
// string or brackets, as in `F([4, 5], 5)`, or at one that came of an expansion.
import type { Call, Enclosure } from '../../core/macros/calls.ts';
import { COUNT } from '../../core/macros/references.ts';
import { COMMA, isSpace } from '../../core/text/bytes.ts';
import { positionOf } from '../../core/text/origins.ts';
import type { Correction } from '../../diagnostics/messages.ts';
import type { EnclosureKind } from '../../host-language/enclosures.ts';
import { memoize } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';
import { correct, replace, spanAt } from '../finding.ts';
import { namesIn, usesOf } from '../questions/bodies.ts';
import { delayExpansion, isExpandedLater } from '../questions/quoting.ts';
import type { Rule } from '../rule.ts';
import type { WrittenArgument, WrittenCall } from '../written-call.ts';

/** The first disagreement between m4 and the host language in one call, and a summary of any later ones. */
interface Misreading {
  readonly kind: EnclosureKind;
  /** m4 divided at a comma, or ended at a parenthesis, that is text to the host; or it failed to, after an unmatched `(`. */
  readonly fault: 'comma' | 'parenthesis' | 'unmatched';
  /** The origins of the enclosure's first character and of the comma or parenthesis. */
  readonly opener: number;
  readonly origin: number;
  /** Which argument it is in, from 1. */
  readonly argument: number;
  /** If m4 only divided at commas, and dropped no white space after them, joining the pieces restores the text. */
  onlyCommas: boolean;
  dropsSpace: boolean;
  takesCloser: boolean;
}

interface State {
  /** For the calls that are still collecting arguments. */
  readonly pending: Map<Call, Misreading>;
  /** The calls and the enclosures that have been reported, by their origins. */
  readonly reported: Set<number>;
  /** The last enclosure that turned out to be none, since its opener was meant as a character like any other. */
  meant?: Enclosure;
}

const stateOf = memoize<RuleContext, State>(() => ({ pending: new Map(), reported: new Set() }));

export const dividedArgument: Rule = {
  code: 'hazard-argument',
  priority: 'arguments',

  misread(cx, call, enclosure, divides) {
    const state = stateOf(cx);
    const { input } = cx.m;
    const { bytes } = input.block;
    let misreading = state.pending.get(call);
    const fault = !divides ? 'unmatched' : bytes[input.pos] === COMMA ? 'comma' : 'parenthesis';
    if (misreading === undefined) {
      if (state.reported.has(call.origin) || state.meant === enclosure) return;
      if (takesCharacters(cx, call)) {
        state.meant = enclosure;
        return;
      }
      const where = { opener: enclosure.origin, origin: input.originAt(0), argument: call.count + 1 };
      misreading = { kind: enclosure.kind, fault, ...where, onlyCommas: true, dropsSpace: false, takesCloser: false };
      state.pending.set(call, misreading);
    }
    // A comma that is misread because the count of parentheses is out is only the first sign: the call ends early too.
    misreading.onlyCommas &&= fault === 'comma' && enclosure.parens === 0;
    misreading.dropsSpace ||= isSpace(bytes[input.pos + 1]);
    misreading.takesCloser ||= fault === 'unmatched' && enclosure.parens > 0;
  },

  misreadCall(cx, call) {
    const { pending, reported } = stateOf(cx);
    const misreading = pending.get(call);
    pending.delete(call);
    if (misreading === undefined || isHarmless(cx, call, misreading)) return;
    const written = cx.writtenCallAt(call.origin);
    const isWrittenHere = written !== undefined && misreading.origin > written.start && misreading.origin < written.end;
    // A macro that passes a broken argument on is not to blame for it.
    if (isWrittenHere || !reported.has(misreading.opener)) report(cx, call, misreading, written, isWrittenHere);
  },
};

/** Whether the argument is a delimiter, or single characters as in `translit(text, ", ')`, and no text of the host's. */
function takesCharacters(cx: RuleContext, { definition: { builtin }, count, tape }: Call): boolean {
  if (builtin === undefined) return false;
  if (builtin.skipsLine || builtin.roles.includes('delimiter')) return true;
  return count > 0 && builtin.roles.includes('pattern') && !/\w/.test(tape.text(cx.m.calls.argumentStart));
}

/** Whether the expansion is the same as if the arguments had been kept whole. */
function isHarmless(cx: RuleContext, { definition }: Call, { onlyCommas, dropsSpace, argument }: Misreading): boolean {
  if (!onlyCommas || definition.builtin !== undefined) return false;
  const uses = usesOf(cx, definition);
  if (uses.some((which) => which >= argument || which === COUNT)) return false;
  if (uses.every((which) => which >= 0)) return true;
  // `$@` and `$*` put the pieces together again, unless they hand them to another macro.
  return !dropsSpace && namesIn(cx, definition.text).length === 0;
}

function report(
  cx: RuleContext,
  call: Call,
  misreading: Misreading,
  written: WrittenCall | undefined,
  isWrittenHere: boolean,
): void {
  const { builtin } = call.definition;
  const culprit = written?.args[misreading.argument - 1];
  const changes = (written?.args ?? []).flatMap((argument) => {
    if (argument.dividers.length > 0) return protectDividers(cx, call, written!, argument);
    return (argument === culprit && !isWrittenHere && delayExpansion(cx, call, written!, argument)) || [];
  });
  const corrected = changes.length === 0 ? undefined : correct(written!, changes);
  // A library may take text apart on purpose, and may not be for a host with such strings at all.
  if (corrected === undefined && cx.fileAt(positionOf(call.origin)).isLibrary) return;

  const { openQuote, closeQuote } = cx.lexer;
  const isSpilled = corrected !== undefined && isDividedAgain(cx, call, written!);
  let advice = corrected ? `write ${corrected.shown}` : `put the argument in ${openQuote} and ${closeQuote}`;
  if (isSpilled) advice += ', and quote it again wherever it is passed on';
  const optionHelps = (builtin === undefined || builtin.isUsers) && !cx.m.settings.wholeArguments;
  cx.report({
    position: isWrittenHere ? misreading.origin : (culprit?.start ?? positionOf(call.origin)),
    problem: describe(misreading, call.site.macro, isWrittenHere),
    advice: optionHelps ? `${advice}, or set wholeArguments: true` : advice,
    fix: corrected && !isSpilled && hasRightCount(call, written!) ? corrected.fix : undefined,
    call,
    garbles: culprit,
    spoils: positionOf(call.origin),
    takesCloser: misreading.takesCloser,
  });
  const { reported } = stateOf(cx);
  reported.add(call.origin);
  if (isWrittenHere) reported.add(misreading.opener);
}

/** With its arguments kept whole, a builtin may have too few or too many. */
function hasRightCount({ definition: { builtin } }: Call, { args }: WrittenCall): boolean {
  return builtin === undefined || (args.length >= builtin.minArguments && args.length <= builtin.maxArguments);
}

/** Quotes last for one reading. Is an argument that needs them read again, with none, among the arguments of a call? */
function isDividedAgain(cx: RuleContext, { definition, parent }: Call, { args }: WrittenCall): boolean {
  const { builtin } = definition;
  const numbers = args.flatMap(({ dividers }, index) => (dividers.length > 0 ? index + 1 : []));
  if (builtin !== undefined)
    return (
      parent !== undefined && numbers.some((number) => /^(?:branch|round)$/.test(builtin.roleAt(number, args.length)))
    );
  if (numbers.length === 0) return false;
  /** For the text outside any parenthesis, and then for each that is open, whether a comma there divides arguments. */
  const divides = [parent !== undefined];
  const tokens = cx.hideQuoted(definition.text).matchAll(/\$(\d+|\*)|(\w+)(\(?)|(\()|\)/g);
  for (const [token, which, word, afterWord, alone] of tokens) {
    cx.spend(1);
    if (afterWord || alone) divides.push(word !== undefined && cx.definitionOf(word) !== undefined);
    else if (token === ')' && divides.length > 1) divides.pop();
    else if (divides.at(-1) && (which === '*' || numbers.includes(Number(which)))) return true;
  }
  return false;
}

/** `isWrittenHere` says whether the comma or parenthesis stands in the call, or came there by an expansion. */
function describe({ kind, fault }: Misreading, macro: string, isWrittenHere: boolean): string {
  const within = `within ${kind.endsWith('s') ? '' : kind === 'element' ? 'an ' : 'a '}${kind}`;
  if (fault === 'unmatched')
    return `m4 counts a parenthesis ${within} too, so the argument of \`${macro}' runs on past its end`;
  const subject = isWrittenHere ? `this ${fault}` : `a ${fault} that comes of this`;
  return `${subject}, though ${within}, ends ${fault === 'comma' ? 'an argument' : 'the call'} of \`${macro}'`;
}

/** Quotes the whole argument where that changes nothing else, and otherwise each comma and parenthesis by itself. */
function protectDividers(cx: RuleContext, call: Call, written: WrittenCall, argument: WrittenArgument): Correction[] {
  const { openQuote, closeQuote } = cx.lexer;
  const { unquoted, dividers, start } = argument;
  const hasQuotes = argument.text.includes(openQuote);
  // Within the classic quotes, a string has to be in double quotes.
  const text = closeQuote === "'" && !hasQuotes ? argument.text.replace(/'([^'"\\\n]*)'/g, '"$1"') : argument.text;
  const isPlain = !hasQuotes && namesIn(cx, unquoted).length === 0;
  const isBalanced = !cx.hideQuoted(text).includes(closeQuote);
  if (isBalanced && (isPlain || isExpandedLater(cx, call, written, argument)))
    return [replace(argument, cx.quote(text))];
  return dividers.map((at) => cx.putInQuotes(spanAt(at, argument.text[at - start])));
}
