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
  if (line?.isLine && skipFiller(text, line.end) === text.length) return true;
  const rules = { lexer, keepsWhole: false, takes: () => undefined, limit: text.length };
  return skipFiller(text, readArguments(text, at + 'm4_error'.length, rules).end) === text.length;
}
