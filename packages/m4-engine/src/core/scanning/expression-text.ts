// Collects the argument of a builtin that takes an expression. It is read as it is written: no macro in it is expanded,
// and m4's quotes, comments and commas mean nothing in it.
import { findExpressionEnd } from '../../written/expression.ts';
import { hideMarked } from '../input/text-around.ts';
import type { Call } from '../macros/calls.ts';
import { EXAMINED_SHIFT } from '../text/budget.ts';
import { toBinary } from '../text/bytes.ts';
import { CALLBACK, LINE_END, marksWithin } from '../text/marks.ts';
import type { ScanContext } from './context.ts';
import { collectMark } from './marked-text.ts';
import { failUnclosed } from './unclosed-call.ts';

/** Most expressions are short, so only this much text is looked at first, and then four times as much. */
const FIRST_WINDOW = 128;
const WINDOW_STEPS = 16;

/** Reads from the opening parenthesis, which is at the read position, up to the closing one. */
export function collectExpression(m: ScanContext, call: Call): void {
  const { input, calls } = m;
  const { tape } = calls;
  const start = tape.length;
  input.pos++;
  for (let size = FIRST_WINDOW; ; size *= 4) {
    const marks = input.marksAhead(size);
    // An expression cannot reach past the end of a loop's round.
    const roundEnd = marks.find(({ kind }) => kind === CALLBACK)?.address;
    const length = roundEnd ?? Math.min(size, input.height);
    const collected = `(${hideMarked(tape.text(start), marksWithin(tape.marks, start, tape.length))}`;
    const hidden = marks.filter(({ address }) => address < length);
    const ahead = hideMarked(toBinary(input.block.bytes, input.pos, input.pos + length), hidden);
    m.budget.spend(WINDOW_STEPS + ((collected.length + length) >> EXAMINED_SHIFT));
    let end = findExpressionEnd(collected + ahead, 0, m.delimiters.set);
    if (end < 0 && length === input.height && input.refill()) continue;
    const isLast = roundEnd !== undefined || (length === input.height && input.feed === undefined);
    // The end of the input ends its last line, and so shows that a quote there begins no string.
    if (end < 0 && isLast) end = findExpressionEnd(`${collected}${ahead}\n`, 0, m.delimiters.set);
    if (end >= collected.length) return collect(m, end - collected.length);
    if (end >= 0 || isLast) failUnclosed(m, call);
    collect(m, length);
  }
}

/** Moves `count` bytes to the argument, and the rest of a mark that they end within. */
function collect(m: ScanContext, count: number): void {
  const { input } = m;
  for (const height = input.height - count; input.height > height;) {
    if (input.pos < input.limit) input.moveTo(m.calls.tape, Math.min(input.limit - input.pos, input.height - height));
    else if (input.mark!.kind === LINE_END) input.pos += input.takeMark().length;
    else collectMark(m);
  }
}
