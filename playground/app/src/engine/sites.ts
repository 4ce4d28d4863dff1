import type { Syntax } from '../state/project.ts';

export const QUOTES: Record<Syntax, [string, string]> = { code: ['<~', '~>'], classic: ['`', "'"] };

const NAME = /\w+/y;
const LONGEST_CALL = 4000;

/**
 * Where the call that starts at `from` seems to end, for highlighting. The engine knows only where a call starts: its
 * arguments may come from anywhere. If they do not close nearby, this is the end of the name.
 */
export function endOfCall(text: string, from: number, syntax: Syntax): number {
  NAME.lastIndex = from;
  if (!NAME.test(text)) return Math.min(from + 1, text.length);
  const nameEnd = NAME.lastIndex;
  if (text[nameEnd] !== '(') return nameEnd;
  const [open, close] = QUOTES[syntax];
  let quotes = 0;
  let parentheses = 0;
  for (let at = nameEnd; at < Math.min(text.length, from + LONGEST_CALL); at++) {
    if (text.startsWith(open, at)) quotes++;
    else if (quotes > 0) quotes -= Number(text.startsWith(close, at));
    else if (text[at] === '(') parentheses++;
    else if (text[at] === ')' && --parentheses === 0) return at + 1;
  }
  return nameEnd;
}

/** The offset of each line. The engine drops a byte-order mark and counts from after it. */
export function lineStarts(text: string): number[] {
  return [Number(text.startsWith('\ufeff')), ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}

/** Lines and columns from 1, as editors show them. */
export function labelAt(file: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
}
