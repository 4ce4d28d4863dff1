// From the text that was written to the text that m4 gave, and back.
import type { Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Expansion, Piece, Point, Span } from '../expansion.ts';
import { type Stretch, StretchIndex } from './stretch-index.ts';

export type { Stretch };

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

/** Works something out from an expansion when it is first needed. */
export function cached<T>(compute: (expansion: Expansion) => T): (expansion: Expansion) => T {
  const known = new WeakMap<Expansion, T>();
  return (expansion) => known.get(expansion) ?? known.set(expansion, compute(expansion)).get(expansion)!;
}

/** The output, for counting its lines. */
export const outputOf = cached(({ output }) => documentWith(output));

function indexByFile<T>(items: T[], spanOf: (item: T) => Span): Map<string, StretchIndex<T>> {
  const indexes = new Map<string, StretchIndex<T>>();
  for (const item of items) {
    const span = spanOf(item);
    if (!indexes.has(span.file)) indexes.set(span.file, new StretchIndex());
    indexes.get(span.file)!.add(span, item);
  }
  return indexes;
}

const copiesBySource = cached(({ pieces }) =>
  indexByFile(
    pieces.filter(({ copied }) => copied),
    ({ source }) => source,
  ),
);

/** Each place where a call is written, once however often it ran. */
const callsBySource = cached(({ calls }) =>
  indexByFile([...new Map(calls.map(({ span }) => [keyOf(span), span])).values()], (span) => span),
);

const callsByOutput = cached(({ calls }) => {
  const index = new StretchIndex<CallSite>();
  for (const { output, span } of calls) if (output) index.add(output, { ...output, source: span });
  return index;
});

/**
 * The offset in the output of each copy of a place. A place lies between two characters, which m4 may have parted, so
 * `side` says which of them to follow.
 */
export function copiesOf(expansion: Expansion, { file, offset }: Point, side: 'before' | 'after'): number[] {
  const pieces =
    copiesBySource(expansion)
      .get(file)
      ?.at(side === 'before' ? offset - 1 : offset) ?? [];
  return pieces.map(({ start, source }) => start + offset - source.start);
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
export function callsAround(expansion: Expansion, { start, end }: Stretch): CallSite[] {
  return callsByOutput(expansion)
    .at(start)
    .filter((call) => end <= call.end)
    .reverse();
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
  const levelOf = (span: Span) => {
    const calls = callsBySource(expansion).get(span.file)?.at(span.start) ?? [];
    return calls
      .filter((call) => contains(call, span) && !contains(span, call))
      .map(keyOf)
      .join();
  };
  const areLevel = (a: Span, b: Span) => levelOf(a) === levelOf(b);
  const firsts = trailOf(expansion, stretch.start);
  const lasts = trailOf(expansion, Math.max(stretch.start, stretch.end - 1));
  for (const first of firsts) {
    const last = lasts.find((each) => each.file === first.file && first.start <= each.start && areLevel(first, each));
    if (last) return { ...first, end: Math.max(first.end, last.end) };
  }
  return firsts[0];
}
