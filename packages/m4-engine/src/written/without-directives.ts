import { directiveLinesIn } from './directive-line.ts';
import type { Lexer, Range } from './lexer.ts';

export interface WithoutDirectives {
  /** The text at the same length, with spaces in place of the directives' lines, whose comment marks open no comment. */
  readonly text: string;
  /** The branches between those lines, in the order in which they begin. */
  readonly branches: readonly Range[];
}

/** An m4 file as the host language will see it, as far as the lines of its blocks go. No run is needed for this. */
export function withoutDirectives(source: string, lexer: Lexer): WithoutDirectives {
  if (!source.includes('m4_endif')) return { text: source, branches: [] };
  // A quote begins or ends a body, and so its first or last line.
  const quotes = lexer
    .quotePairs(source)
    .flatMap(({ open, close }) =>
      close === undefined
        ? []
        : ([
            [open, lexer.openQuote],
            [close, lexer.closeQuote],
          ] as const),
    )
    .sort(([a], [b]) => a - b);
  let lines = '';
  for (const [at, { length }] of quotes) lines += source.slice(lines.length, at) + '\n'.repeat(length);
  lines += source.slice(lines.length);

  let text = '';
  const branches: Range[] = [];
  const open: Range[] = [];
  for (const found of directiveLinesIn(lines)) {
    if ('meant' in found || found.name === 'm4_error') continue;
    const { name, start, end } = found;
    const { length } = lines.slice(start, end).trimEnd();
    text += source.slice(text.length, start) + ' '.repeat(length);
    if (name !== 'm4_if' && open.length > 0) open.pop()!.end = start;
    if (name !== 'm4_endif') open.push(branches[branches.push({ start: end, end }) - 1]);
  }
  return { text: text + source.slice(text.length), branches };
}
