// Tells a branch that only reports an error, which no build is meant to take, from one that has been forgotten.
import { readArguments } from './arguments.ts';
import { readDirective } from './directive-line.ts';
import type { Lexer } from './lexer.ts';

/** White space, a comment or one of a comment's marks. No comment reaches over a directive, which keeps nested blocks linear. */
const FILLER =
  /\s+|(?:\/\/|(?:#|--)\s|(?:m4_)?dnl\b)(?:(?!m4_(?:error|if)\().)*|(?:\{?\/\*|<!--)(?:(?!m4_(?:error|if)\(|\*\/|-->)[^])*|\*\/\}?|-->|[#;]|--(?=m4_)/y;

function skipFiller(text: string, from: number): number {
  let at = (FILLER.lastIndex = from);
  while (FILLER.test(text)) at = FILLER.lastIndex;
  return at;
}

/** Whether the text of a branch is one call of `m4_error`, with only comments and white space around it. */
export function onlyReportsError(text: string, lexer: Lexer): boolean {
  const at = skipFiller(text, 0);
  if (!text.startsWith('m4_error(', at)) return false;
  const line = readDirective(text, at, 'm4_error');
  const rules = { lexer, keepsWhole: false, takes: () => undefined, limit: text.length };
  const call = readArguments(text, at + 'm4_error'.length, rules);
  // In a plain file, the parentheses and quotes of a message need not match.
  const end = call.isClosed ? call.end : line?.end;
  return end !== undefined && skipFiller(text, end) === text.length;
}
