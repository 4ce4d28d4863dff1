// An included file that ends in a `//` comment, with no newline, makes a comment of the text after its `include`.
import { EXAMINED_SHIFT } from '../../core/text/budget.ts';
import { NEWLINE, SPACE, toBinary } from '../../core/text/bytes.ts';
import type { Source } from '../../core/text/sources.ts';
import { findLiterals } from '../../host-language/literals.ts';
import type { RuleContext } from '../context.ts';
import { insert } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const unendedComment: Rule = {
  code: 'hazard-unended-comment',
  priority: 'call',

  runEnd(cx) {
    for (const source of cx.facts.includers.keys()) {
      const offset = findUnendedComment(cx, source);
      if (offset < 0 || !runsOn(cx, source, offset)) continue;
      cx.report({
        position: source.base + offset,
        problem: 'the file ends in this comment with no newline, so the text after its include joins the comment',
        advice: 'end the file with a newline',
        fix: insert(source.base + source.bytes.length, '\n'),
      });
    }
  },
};

/** The offset of a `//` comment that a file ends in, with no newline after it, or -1. */
function findUnendedComment(cx: RuleContext, { bytes }: Source): number {
  if (bytes.length === 0 || bytes[bytes.length - 1] === NEWLINE) return -1;
  const start = bytes.lastIndexOf(NEWLINE) + 1;
  const line = toBinary(bytes, start);
  if (!line.includes('//')) return -1;
  cx.spend(line.length >> EXAMINED_SHIFT);
  const last = findLiterals(line, false).at(-1);
  return last?.kind === '//' ? start + last.start : -1;
}

/** Whether the output has more on the line after a copy of the file's end, from `offset` on. */
function runsOn(cx: RuleContext, source: Source, offset: number): boolean {
  const output = cx.m.output.main;
  const runs = output.runs!;
  const { bytes } = output.block;
  const end = source.base + source.bytes.length;
  const isOwn = (at: number): boolean => {
    const origin = runs.originAt(at);
    return origin < 0 || (origin >= source.base && origin < end);
  };
  cx.spend(runs.count);
  for (let index = 0; index < runs.count; index++) {
    const into = source.base + offset - runs.origin(index);
    const next = index + 1 < runs.count ? runs.address(index + 1) : output.length;
    if (runs.origin(index) < 0 || into < 0 || runs.address(index) + into >= next) continue;
    for (let at = runs.address(index) + into; at < output.length && bytes[at] !== NEWLINE; at++) {
      cx.spend(1);
      if (bytes[at] > SPACE && !isOwn(at)) return true;
    }
  }
  return false;
}
