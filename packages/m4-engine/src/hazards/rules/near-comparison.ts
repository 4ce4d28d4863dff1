// `ifelse(MODE, "dev", …)` and `ifelse(MODE , dev, …)` do not match when `MODE` is `dev`.
import type { Call } from '../../core/macros/calls.ts';
import { COLLECTED_SHIFT } from '../../core/text/budget.ts';
import { isSpace } from '../../core/text/bytes.ts';
import type { RuleContext } from '../context.ts';
import { replace, rewrite, shorten } from '../finding.ts';
import { isIfelse } from '../questions/comparisons.ts';
import type { Rule } from '../rule.ts';
import type { WrittenCall } from '../written-call.ts';

const DOUBLE_QUOTE = 0x22;
const APOSTROPHE = 0x27;

export const nearComparison: Rule = {
  code: 'hazard-comparison',
  priority: 'call',
  builtins: isIfelse,

  builtinCall(cx, call) {
    for (let first = 1; first + 2 <= call.count; first += 3) {
      if (!endsOddly(call, first) && !endsOddly(call, first + 1)) continue;
      const texts = [call.text(first), call.text(first + 1)];
      cx.spend((texts[0].length + texts[1].length) >> COLLECTED_SHIFT);
      const bare = texts.map((text) => text.trimEnd().replace(/^(["'])(.*)\1$/, '$2'));
      if (texts[0] === texts[1]) return;
      if (bare[0] !== bare[1] || !/^\w/.test(bare[0])) continue;
      const written = cx.writtenCallAt(call.origin);
      if (written?.args.length === call.count) report(cx, call, written, first, bare[0]);
    }
  },
};

function endsOddly(call: Call, index: number): boolean {
  const last = call.tape.block.bytes[call.end(index) - 1];
  return call.length(index) > 1 && (last === DOUBLE_QUOTE || last === APOSTROPHE || isSpace(last));
}

function report(cx: RuleContext, call: Call, written: WrittenCall, first: number, bare: string): void {
  const pair = written.args.slice(first - 1, first + 1);
  const values = [call.text(first), call.text(first + 1)].map((text) => text.trimEnd());
  const changes = pair.flatMap((argument, side) => {
    const end = argument.terminator;
    // The side that is written out is made to look like the one that came of a macro.
    const other = values[1 - side];
    const isLiteral = [values[side], cx.quote(values[side])].includes(argument.text);
    const text = isLiteral && values[side] !== other && !other.includes("'") ? cx.quote(other) : argument.text;
    return text === argument.text && end === argument.end ? [] : [replace({ start: argument.start, end }, text)];
  });
  if (changes.length === 0 || (changes.length === 2 && values[0] !== values[1])) return;
  const reason = values[0] === values[1] ? 'the space before a comma is' : "a string's quotes are";
  cx.report({
    position: changes[0].start,
    problem: `both sides are ${shorten(bare)}, but do not match, because ${reason} part of the text`,
    ...rewrite(written, changes),
    call,
  });
}
