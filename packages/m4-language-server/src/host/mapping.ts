// From the text that was written to the text that m4 gave, and back.
import type { Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Expansion, Piece, Point, Span } from '../expansion.ts';

/** Part of a text, in UTF-16 offsets. */
export interface Stretch {
  start: number;
  end: number;
}

export const keyOf = ({ file, start, end }: Span): string => `${start} ${end} ${file}`;

export const contains = (outer: Span, inner: Span): boolean =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;

export const documentWith = (text: string): TextDocument => TextDocument.create('', '', 0, text);

export const stretchOf = (document: TextDocument, { start, end }: Range): Stretch => ({
  start: document.offsetAt(start),
  end: document.offsetAt(end),
});

export const rangeOf = (document: TextDocument, { start, end }: Stretch): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

const outputs = new WeakMap<Expansion, TextDocument>();

/** The output, for counting its lines. */
export function outputOf(expansion: Expansion): TextDocument {
  if (!outputs.has(expansion)) outputs.set(expansion, documentWith(expansion.output));
  return outputs.get(expansion)!;
}

/**
 * The offset in the output of each copy of a place. A place lies between two characters, which m4 may have parted, so
 * `side` says which of them to follow.
 */
export function copiesOf({ pieces }: Expansion, { file, offset }: Point, side: 'before' | 'after'): number[] {
  const character = side === 'before' ? offset - 1 : offset;
  return pieces
    .filter(
      ({ copied, source }) => copied && source.file === file && source.start <= character && character < source.end,
    )
    .map(({ start, source }) => start + offset - source.start);
}

/** The index of the piece that holds an offset of the output. */
function indexAt(pieces: Piece[], offset: number): number {
  let [low, high] = [0, pieces.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a stretch of the output was written, if it was written as it stands, in one piece. */
export function exactSource({ pieces }: Expansion, { start, end }: Stretch): Span | undefined {
  const first = indexAt(pieces, start);
  if (!pieces[first]?.copied) return undefined;
  const { file } = pieces[first].source;
  const shift = pieces[first].source.start - pieces[first].start;
  for (let at = first + 1; at < pieces.length && pieces[at].start < end; at++) {
    const { copied, source } = pieces[at];
    if (!copied || source.file !== file || source.start - pieces[at].start !== shift) return undefined;
  }
  return { file, start: start + shift, end: end + shift };
}

/** What a call came to, and where it is written. */
export interface CallSite extends Stretch {
  source: Span;
}

/** The calls whose output holds a stretch, innermost first. */
export function callsAround({ calls }: Expansion, { start, end }: Stretch): CallSite[] {
  const around = calls.filter(
    ({ output }) => output && output.start <= start && start < output.end && end <= output.end,
  );
  return around.map(({ output, span }) => ({ ...output!, source: span })).reverse();
}

/** Where one character of the output was written or computed, and then the calls that led there. */
function trailOf(expansion: Expansion, offset: number): Span[] {
  const character = { start: offset, end: offset + 1 };
  const written = exactSource(expansion, character) ?? expansion.pieces[indexAt(expansion.pieces, offset)].source;
  return [written, ...callsAround(expansion, character).map(({ source }) => source)];
}

/** The least source text that accounts for a stretch of the output. For a pasted or computed name, that is a call. */
export function nearestSource(expansion: Expansion, stretch: Stretch): Span {
  if (expansion.pieces.length === 0) return { file: expansion.file, start: 0, end: 0 };
  const exact = exactSource(expansion, stretch);
  if (exact) return exact;

  // Two ends may be joined unless one is within a call, such as the `define` around a body, and the other is not.
  const isWithin = (call: Span, span: Span) => contains(call, span) && !contains(span, call);
  const areLevel = (a: Span, b: Span) => expansion.calls.every(({ span }) => isWithin(span, a) === isWithin(span, b));
  const firsts = trailOf(expansion, stretch.start);
  const lasts = trailOf(expansion, Math.max(stretch.start, stretch.end - 1));
  for (const first of firsts) {
    const last = lasts.find((each) => each.file === first.file && first.start <= each.start && areLevel(first, each));
    if (last) return { ...first, end: Math.max(first.end, last.end) };
  }
  return firsts[0];
}
