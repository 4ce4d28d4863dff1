import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Origin } from 'm4-engine';
import { cached, isLibraryName, type ModuleResult } from 'm4-engine/internal';
import { mapCodec } from '../base/lazy.ts';

export interface SourceMap {
  version: 3;
  /** Absolute paths. */
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const NEWLINE = 10;
const SPACE = 32;
const ASCII_END = 128;
const IS_WORD = Uint8Array.from({ length: ASCII_END }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/**
 * A later tool looks up the start of each token, and gets the nearest mapping at or before it. So copied text has a
 * mapping wherever a token could start, and computed text has one on each of its lines, to its call.
 */
function mapSpans(output: string, origins: Origin[], indexOf: (file: string) => number): SourceMapSegment[][] {
  let segments: SourceMapSegment[] = [];
  const lines = [segments];
  let lineStart = 0;
  for (const { start, end, file, copied, line: firstLine, column: firstColumn } of origins) {
    const source = indexOf(file);
    let line = firstLine - 1;
    let column = firstColumn;
    let inWord = false;
    for (let at = start; at < end; at++) {
      const code = output.charCodeAt(at);
      if (code === NEWLINE) {
        lines.push((segments = []));
        lineStart = at + 1;
        inWord = false;
        if (copied) {
          line++;
          column = 0;
        }
        continue;
      }
      const isWord = code >= ASCII_END || IS_WORD[code] === 1;
      const startsToken = copied && code > SPACE && !(isWord && inWord);
      if (startsToken || at === start || at === lineStart) segments.push([at - lineStart, source, line, column]);
      inWord = isWord;
      if (copied) column++;
    }
  }
  return lines;
}

/** A source with blanks for the branches that were not taken. Every other character keeps its line and column. */
function withoutUntaken(name: string, text: string, branches: ModuleResult['branches']): string {
  // Modules take different branches of one library, and Rollup refuses two contents for one source.
  if (isLibraryName(name)) return text;
  const untaken = branches.filter(({ file, isTaken }) => file === name && !isTaken).sort((a, b) => a.start - b.start);
  let kept = '';
  for (const { start, end } of untaken) {
    if (start >= kept.length) kept += text.slice(kept.length, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ');
  }
  return kept + text.slice(kept.length);
}

/** The map from an expansion with origins back to `file` and its includes. */
export function createSourceMap(file: string, result: ModuleResult, hidesUntaken = false): SourceMap {
  const { output, origins = [], sources: texts = {}, branches } = result;
  const indexes = new Map<string, number>();
  const lines = mapSpans(output, origins, (name) => cached(indexes, name, () => indexes.size));
  const sources = indexes.size > 0 ? [...indexes.keys()] : [file];
  const mappings = mapCodec().encode(lines);
  const sourcesContent = sources.map((name) => withoutUntaken(name, texts[name] ?? '', hidesUntaken ? branches : []));
  return { version: 3, sources, sourcesContent, names: [], mappings };
}
