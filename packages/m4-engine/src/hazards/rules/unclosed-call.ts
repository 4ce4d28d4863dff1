// When the input ends within a call, the error points at the opening parenthesis, though the closing one is often there to
// be seen. This rule says what took it.
import type { Call } from '../../core/macros/calls.ts';
import { positionOf } from '../../core/text/origins.ts';
import type { EnclosureKind } from '../../host-language/enclosures.ts';
import { OPAQUE } from '../../host-language/scrap.ts';
import { findCloser } from '../../written/parentheses.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, correct, insert, replace, rewrite, type Span, spanAt } from '../finding.ts';
import { excessParentheses, namesIn } from '../questions/bodies.ts';
import type { Rule } from '../rule.ts';

/** How far from the opener its closer is looked for. */
const REACH = 8000;

type Report = (position: number, problem: string, advice: Advice) => void;

export const unclosedCall: Rule = {
  code: 'hazard-unclosed',
  priority: 'opening',

  unclosedCall(cx, call) {
    // No comment, quote or macro can take the parenthesis that ends an expression.
    if (call.origin <= 0 || call.definition.builtin?.takesExpression) return;
    const report: Report = (position, problem, advice) => cx.report({ position, problem, ...advice, call });
    const file = cx.fileAt(call.origin);
    const name = call.site.macro;
    const written = file.text.slice(file.offsetOf(call.origin)).slice(0, REACH);
    // A reader who counted the parentheses would take this one for the end of the call.
    const closer = written[name.length] === '(' ? findCloser(written, 0) : written.length;
    if (closer === written.length) return blameQuotedMacro(cx, spanAt(call.origin, written), report);

    const span = spanAt(call.origin, written.slice(0, closer + 1));
    const unquoted = cx.hideQuoted(written).slice(0, closer + 1);
    const comment = findComment(cx, span.text, unquoted);
    const enclosure = findEnclosing(cx, written, closer);
    if (comment !== undefined) {
      const isLast = file.after(file.offsetOf(span.end)).trim() === '';
      const problem = `the comment that begins at this ${comment.mark} ${takesCloser(name)}`;
      report(span.start + comment.index, problem, moveCloser(span, comment.index, isLast));
    } else if (unquoted[closer] === OPAQUE) {
      const problem = `this ) is within quotes, and so does not end the call of \`${name}'`;
      report(span.end - 1, problem, { advice: `write ${cx.lexer.closeQuote})` });
    } else if (enclosure !== undefined) {
      const whole = spanAt(span.start, written.slice(0, enclosure.end));
      const { advice } = rewrite(whole, insert(whole.end, ')'));
      report(span.start + enclosure.index, `the ${enclosure.kind} that begins here ${takesCloser(name)}`, { advice });
    } else {
      blameExpansion(cx, call, spanAt(span.start + name.length, unquoted.slice(name.length)), report);
    }
  },
};

const takesCloser = (macro: string): string => `takes the ) that was to end the call of \`${macro}'`;

/** The parenthesis can move to the front of a comment that runs to the end of the line, and otherwise to the next line. */
function moveCloser(call: Span, comment: number, endsLine: boolean): Advice {
  if (!endsLine) {
    const { shown, fix } = correct(call, [insert(call.end - 1, '\n')]);
    return { advice: `write ${shown.replace(/ \)$/, ', and ) on the next line')}`, fix };
  }
  const gap = { start: call.start + call.text.slice(0, comment).trimEnd().length, end: call.start + comment };
  return rewrite(call, replace(gap, gap.start === gap.end ? ')' : ') '), replace(spanAt(call.end - 1, ')'), ''));
}

/** A comment of m4's or the host's, or a `dnl`, that begins on the last line of the text and runs to its end. */
function findComment(cx: RuleContext, text: string, unquoted: string): { mark: string; index: number } | undefined {
  const lineStart = unquoted.lastIndexOf('\n') + 1;
  const { openComment, closeComment } = cx.lexer;
  const marks = [closeComment === '\n' ? openComment : '', cx.m.settings.wholeArguments ? '//' : ''];
  for (const mark of marks) {
    const index = mark === '' ? -1 : unquoted.indexOf(mark, lineStart);
    if (index >= 0) return { mark, index };
  }
  // `hideQuoted` has put spaces in the place of a `dnl` and the rest of its line.
  const mark = cx.spell('dnl');
  const index = text.indexOf(mark, Math.max(unquoted.trimEnd().length, lineStart));
  return index >= 0 && unquoted.endsWith(' ') ? { mark, index } : undefined;
}

/** A comment with a closing mark, or under `wholeArguments` a string or the like, that holds the index `closer`. */
function findEnclosing(
  cx: RuleContext,
  written: string,
  closer: number,
): { kind: EnclosureKind; index: number; end: number } | undefined {
  const { openComment, closeComment } = cx.lexer;
  const reader = cx.readerOf(written);
  const { text } = reader;
  const index = openComment === '' ? -1 : text.lastIndexOf(openComment, closer);
  const close = index < 0 ? -1 : text.indexOf(closeComment, index + openComment.length);
  if (close > closer) return { kind: 'comment', index, end: close + closeComment.length };
  if (!cx.m.settings.wholeArguments) return undefined;
  for (const [, at, end] of reader.punctuation()) {
    if (at >= closer) break;
    if (end > closer) return { kind: reader.kind, index: at, end };
  }
  return undefined;
}

/** `args` is the text from the call's parenthesis on, with its quotes hidden. */
function blameExpansion(cx: RuleContext, call: Call, args: Span, report: Report): void {
  const opensMore = (name: string, depth = 3): boolean => {
    const { text } = cx.definitionOf(name)!;
    if (excessParentheses(cx, text) > 0) return true;
    const inner = depth > 0 ? namesIn(cx, text.slice(0, REACH)).slice(0, 8) : [];
    return inner.some((one) => opensMore(one, depth - 1));
  };
  const lastLine = args.text.slice(args.text.lastIndexOf('\n') + 1);
  const hider = namesIn(cx, lastLine).find((name) => endsInComment(cx, name));
  const culprit = hider ?? namesIn(cx, args.text).find((name) => opensMore(name)) ?? findComputingCall(cx, call, args);
  if (culprit === undefined) return;
  const position = args.start + args.text.search(new RegExp(String.raw`\b${culprit}\b`));
  const problem = `\`${culprit}' expands to ${hider ? 'a comment' : 'an unmatched ('}, which ${takesCloser(call.site.macro)}`;
  report(position, problem, { advice: hider ? `write ${cx.quote(culprit)}` : 'quote the whole argument' });
}

/** Whether a macro's text ends in one of m4's comments or in `dnl`, which then goes on in the text after its call. */
function endsInComment(cx: RuleContext, name: string): boolean {
  const { openComment, closeComment } = cx.lexer;
  const { text } = cx.definitionOf(name)!;
  const lastLine = cx.hideQuoted(`${text}.`).split('\n').at(-1)!;
  return lastLine.endsWith(' ') || (openComment !== '' && closeComment === '\n' && lastLine.includes(openComment));
}

/** The call has no `)` of its own, and a macro that would have given one stands in quotes. */
function blameQuotedMacro(cx: RuleContext, { start, text }: Span, report: Report): void {
  const unquoted = cx.hideQuoted(text);
  for (const { 0: name, index } of text.matchAll(/[A-Za-z_]\w*/g)) {
    const body = unquoted[index] === OPAQUE ? cx.definitionOf(name)?.text : undefined;
    if (body === undefined || excessParentheses(cx, body) >= 0) continue;
    const problem = `\`${name}' is not expanded within quotes, so the ) in it closes nothing`;
    return report(start + index, problem, { advice: 'write ) itself' });
  }
}

/** The macro that has put a `(` into the unfinished argument, where the call as it is written has none. */
function findComputingCall(cx: RuleContext, { tape }: Call, { start, text }: Span): string | undefined {
  const from = cx.m.calls.argumentStart;
  for (const { index } of tape.text(from, Math.min(tape.length, from + REACH)).matchAll(/\(/g)) {
    const at = positionOf(tape.runs!.originAt(from + index)) - start;
    if (at <= 0 || at >= text.length || text[at] === '(') continue;
    // The origin is the name of a call that computed the parenthesis, or a place within its quoted argument.
    return namesIn(cx, text.slice(0, at) + /^\w*\(?/.exec(text.slice(at))![0]).at(-1);
  }
  return undefined;
}
