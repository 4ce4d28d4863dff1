/** From the engine's origins to TypeScript's span mappings, which can point only into the module's own text. */
import { basename } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import type { Recovered } from './recover.ts';

const VERBATIM = 0;
/** Maps as a whole. */
const ATOM = 1;
/** Hovering or renaming in a macro's call must not act on whatever the call produced. */
const NO_FEATURES = 0;

export type Span = [start: number, length: number, sourceStart: number, sourceLength: number, ...kind: number[]];

function wordLength(source: string, offset: number): number {
  const word = /[\w$]+|[^]?/y;
  word.lastIndex = offset;
  return word.exec(source)?.[0].length ?? 0;
}

export function spansOf(file: string, source: string, code: string, origins: Recovered['origins']): Span[] {
  /** For each origin, where the module's own text next resumes. */
  const resumes = origins.map(() => source.length);
  for (let at = origins.length - 2; at >= 0; at--) {
    resumes[at] = origins[at + 1].file === file ? origins[at + 1].offset : resumes[at + 1];
  }
  let reached = 0;
  return origins.map(({ start, end, offset, copied, file: from }, at): Span => {
    const length = end - start;
    if (from === file) {
      const isVerbatim = copied && source.startsWith(code.slice(start, end), offset);
      if (isVerbatim) reached = offset + length;
      if (isVerbatim) return [start, length, offset, length, VERBATIM];
      return [start, length, Math.min(offset, source.length), wordLength(source, offset), ATOM, NO_FEATURES];
    }
    // Another file's text came from a call in the gap that the module's own text leaves.
    const gap = source.slice(reached, Math.max(reached, resumes[at]));
    const named = gap.indexOf(basename(from));
    const [skip, size] = named < 0 ? [0, gap.length] : [named, basename(from).length];
    return [start, length, reached + skip, size, ATOM, NO_FEATURES];
  });
}

/** Where in the module to show an m4 error: at its place, or at the call or include that led there. */
export function rangeOf(file: string, source: string, diagnostic: Diagnostic): { start: number; length: number } {
  const place = [diagnostic, ...diagnostic.notes].find((candidate) => candidate.file === file);
  if (!place) return { start: 0, length: 0 };
  const linesBefore = source.split('\n', place.line - 1);
  const start = Math.min(
    linesBefore.reduce((sum, line) => sum + line.length + 1, place.column),
    source.length,
  );
  return { start, length: wordLength(source, start) };
}
