import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';

/** Where a token first stands in a text: the line from 1, and the column from 0 in UTF-16 code units. */
export function positionOf(text, token) {
  const index = text.search(token);
  if (index < 0) throw new Error(`${token} is not in:\n${text}`);
  const lines = text.slice(0, index).split('\n');
  return { line: lines.length, column: lines.at(-1).length };
}

/** Follows a token of some code through its map, to a file's base name, its content and a position in it. */
export function traceIn(code, rawMap, token) {
  const map = new TraceMap(rawMap);
  const { source, line, column } = originalPositionFor(map, positionOf(code, token));
  return { file: source && basename(source), line, column, content: source && sourceContentFor(map, source) };
}

export const trace = (bundle, token) =>
  traceIn(readFileSync(bundle, 'utf8'), readFileSync(`${bundle}.map`, 'utf8'), token);

/** What `trace` should give for a token in one of a project's files. */
export function placeOf(project, name, token) {
  const content = project.read(name);
  return { file: basename(name), ...positionOf(content, token), content };
}
