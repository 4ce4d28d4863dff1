import { findLiterals, type HostLiteral, isString } from '../host-language/literals.ts';
import { NONE, OPAQUE } from '../host-language/scrap.ts';
import type { Lexer } from './lexer.ts';
import { withoutDirectives } from './without-directives.ts';

/** A `dnl` that begins its line or follows a call, and so is no word of the host's, with the text that it discards. */
const DISCARDED_LINE = /(?:^[ \t]*|(?<=\)))(?:m4_)?dnl\b.*/gm;
const LONGEST_STRING = 200;

/**
 * The host language's strings, regular expressions and comments in a text of m4. The quotes of m4 open none of them, and
 * whatever begins between such quotes, or in a branch of an `m4_if`, ends with them.
 */
export function findHostLiterals(source: string, lexer: Lexer, isStyle: boolean): HostLiteral[] {
  const { text, branches } = withoutDirectives(source, lexer);
  const pairs = lexer.quotePairs(text);
  for (const { start, end } of branches) if (start < end) pairs.push({ open: start - 1, close: end - 1 });
  pairs.sort((a, b) => a.open - b.open);
  /** The closing quotes of the pairs around the last place asked about, the innermost last. */
  const closers: number[] = [];
  let next = 0;
  let masked = text.replaceAll(DISCARDED_LINE, ({ length }) => ' '.repeat(length));
  // In ``'`NAME''`` it is the second apostrophe that ends the string.
  if (lexer.closeQuote === "'") masked = masked.replaceAll(/(`\w+)'(?=')/g, `$1${OPAQUE}`);
  return findLiterals(masked, isStyle, (at) => {
    for (; next < pairs.length && pairs[next].open <= at; next++) {
      const { open, close } = pairs[next];
      while (closers.at(-1)! < open) closers.pop();
      if (close !== undefined) closers.push(close);
    }
    while (closers.at(-1)! < at) closers.pop();
    return pairs[next - 1]?.open === at || closers.at(-1) === at ? NONE : (closers.at(-1) ?? text.length);
  });
}

/** The string of the host's that a closing quote stands in, if the text from `from` on is read as the host's alone. */
export function stringAroundCloser(text: string, from: number, close: number): HostLiteral | undefined {
  const earliest = Math.max(from, close - LONGEST_STRING);
  const start = earliest + text.slice(earliest, close).lastIndexOf('\n') + 1;
  const found = findLiterals(text.slice(start, close + LONGEST_STRING), false).find(
    (literal) => isString(literal.kind) && start + literal.start < close && close < start + literal.end - 1,
  );
  return found && { kind: found.kind, start: start + found.start, end: start + found.end };
}
