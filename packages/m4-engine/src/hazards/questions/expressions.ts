// Questions about expressions, such as that of `m4_text`. They are read as written, so no word in one is a call.
import { STANDARD_MACROS } from '../../builtins/standard/index.ts';
import { lastIndexWhile } from '../../core/text/binary-search.ts';
import { findNames } from '../../expression/index.ts';
import { findExpressionEnd, withoutQuotes } from '../../written/expression.ts';
import type { Range } from '../../written/lexer.ts';
import type { RuleContext } from '../context.ts';
import { type Span, spanAt } from '../finding.ts';
import type { WatchedFile } from '../watched-file.ts';

const NAMES = STANDARD_MACROS.filter(({ takesExpression }) => takesExpression).map(({ name }) => name);
/** How far the end of an expression is looked for. */
const LONGEST_EXPRESSION = 2000;
const BYTE_STEPS = 4;

/** The offsets of a file's expressions, in order. */
function findExpressions({ m }: RuleContext, text: string): Range[] {
  const found: Range[] = [];
  const calls = new RegExp(String.raw`\b(?:${NAMES.join('|')})\(`, 'g');
  while (calls.test(text)) {
    const start = calls.lastIndex;
    const close = findExpressionEnd(text.slice(start - 1, start + LONGEST_EXPRESSION), 0, m.settings.delimiters);
    // Going on after what was searched keeps this linear.
    calls.lastIndex = start + (close < 0 ? LONGEST_EXPRESSION : close);
    if (close >= 0) found.push({ start, end: start - 1 + close });
  }
  return found;
}

export function isInExpression(cx: RuleContext, file: WatchedFile, offset: number): boolean {
  if (!NAMES.some((name) => cx.takesExpression(name))) return false;
  const expressions = file.search(cx.m.settings.delimiters, (text) => findExpressions(cx, text));
  return offset < (expressions[lastIndexWhile(expressions, ({ start }) => start <= offset)]?.end ?? 0);
}

/** The names in an expression, without its members, keys and strings. */
export function namesInExpression(cx: RuleContext, { start, text }: Span): Span[] {
  cx.spend(BYTE_STEPS * text.length);
  const meter = { spend: (steps: number) => cx.spend(steps), allocate() {} };
  return findNames({ text: withoutQuotes(text, cx.lexer) }, meter).map(({ name, at }) => spanAt(start + at, name));
}
