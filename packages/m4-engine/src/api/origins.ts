import { positionOf } from '../core/text/origins.ts';
import type { Tape } from '../core/text/tape.ts';
import { decodeUtf8 } from '../core/text/utf8.ts';
import type { Origin, Result } from '../types.ts';
import type { Files } from './files.ts';
import { countUnits, type SourceFile } from './source-file.ts';

const countUnitsOfBroken = (bytes: Uint8Array, start: number, end: number): number =>
  decodeUtf8(bytes.subarray(start, end)).length;

/** Turns the runs of the output, which count bytes, into spans of the string `output`. */
export function listOrigins(
  tape: Tape,
  output: string,
  isValid: boolean,
  files: Files,
  main: SourceFile,
): Pick<Result, 'origins' | 'sources'> {
  const runs = tape.runs!;
  const { bytes } = tape.block;
  const oneToOne = output.length === tape.length;
  const measure = isValid ? countUnits : countUnitsOfBroken;
  const origins: Origin[] = [];
  const named = new Set([main]);
  // The output mostly goes back and forth between a file and its library.
  let source = main;
  let other = main;
  let start = 0;
  for (let index = 0; index < runs.count; index++) {
    const last = index === runs.count - 1;
    const next = last ? tape.length : runs.address(index + 1);
    const end = last
      ? output.length
      : oneToOne
        ? next
        : Math.min(start + measure(bytes, runs.address(index), next), output.length);
    if (end === start) continue;

    const origin = runs.origin(index);
    const position = Math.max(positionOf(origin), 1);
    if (!source.holds(position)) {
      const before = source;
      if (other.holds(position)) source = other;
      else named.add((source = files.sourceAt(position)));
      other = before;
    }
    const line = source.lineAt(position - source.base);
    const offset = source.indexAt(position - source.base);
    const column = offset - source.indexAt(source.lineStart(line)!);
    origins.push({ start, end, file: source.file, line, column, offset, copied: origin > 0 });
    start = end;
  }
  // Made as a dictionary: otherwise V8 gives each new file name a new hidden class.
  const sources = Object.create(null) as Record<string, string>;
  for (const { file, text } of named) sources[file] = text;
  return { origins, sources: Object.setPrototypeOf(sources, Object.prototype) as typeof sources };
}
