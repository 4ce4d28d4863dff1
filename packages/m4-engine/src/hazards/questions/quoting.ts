// Which quotes keep some text from m4 for as long as is needed, and no longer.
import { isConsumed, isRescanned } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import type { Correction } from '../../diagnostics/messages.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, holds, replace, type Span } from '../finding.ts';
import type { WrittenArgument, WrittenCall } from '../written-call.ts';
import { namesIn } from './bodies.ts';

/** Whether a macro in an argument is still expanded, though later, if the whole argument is quoted. */
export function isExpandedLater(cx: RuleContext, call: Call, written: WrittenCall, argument: WrittenArgument): boolean {
  const { builtin, text } = call.definition;
  if (builtin === undefined) return !text.includes('$@');
  const role = builtin.roleAt(written.args.indexOf(argument) + 1, written.args.length);
  return isRescanned(role) && cx.lexer.openQuote !== '';
}

/** For an argument such as `LIST` or `$1`, which has only come to hold a comma or a parenthesis by being expanded. */
export function delayExpansion(
  cx: RuleContext,
  call: Call,
  written: WrittenCall,
  argument: WrittenArgument,
): Correction | undefined {
  const { text, unquoted } = argument;
  if (text !== unquoted || text.includes(cx.lexer.closeQuote)) return undefined;
  const names = namesIn(cx, unquoted);
  if (names.length === 0) return /\$\d/.test(text) ? cx.putInQuotes(argument) : undefined;
  if (isExpandedLater(cx, call, written, argument)) return cx.putInQuotes(argument);
  const isName = names[0] === text && cx.definitionOf(text)!.builtin === undefined;
  return isName ? replace(argument, `${cx.spell('defn')}(${cx.quote(text)})`) : undefined;
}

/** How often m4 will read text that it is collecting as an argument of `call`, this time included, if that is sure. */
function readingsIn(cx: RuleContext, call: Call, { start }: Span): number | undefined {
  if (call.parent !== undefined || !call.site.inFile || start < call.origin) return undefined;
  const { builtin, text } = call.definition;
  if (builtin === undefined) {
    const passesOn = text.includes('$@') || text.includes(cx.lexer.openQuote) || namesIn(cx, text).length > 0;
    return passesOn ? undefined : 2;
  }
  const role = builtin.roleAt(call.count + 1, cx.writtenCallAt(call.origin)?.args.length ?? call.count + 1);
  return isRescanned(role) ? 2 : isConsumed(role) ? 1 : undefined;
}

/** The change that keeps a name or a mark as text, if a sure one is known. `call` is collecting it as an argument. */
export function keepAsText(cx: RuleContext, span: Span, call: Call | undefined): Correction | undefined {
  if (span.start <= 0 || cx.lexer.openQuote === '') return undefined;
  if (call === undefined) return cx.putInQuotes(span);
  const isInCall = holds(cx.fileAt(span.start).range, call.origin);
  const readings = isInCall ? readingsIn(cx, call, span) : undefined;
  return readings === undefined ? undefined : replace(span, cx.quote(readings === 2 ? cx.quote(span.text) : span.text));
}

/** The advice to keep a macro's name as text, where `call` is of that macro. */
export function adviseKeepingName(cx: RuleContext, call: Call, name: Span): Advice {
  const fix = keepAsText(cx, name, call.parent);
  return { advice: fix ? `write ${fix.text}` : 'put the name in quotes, and the argument around it too', fix };
}
