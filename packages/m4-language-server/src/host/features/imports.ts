// Where in a module to write the import that a completion needs.
import type { TextEdit } from 'vscode-languageserver';
import type { Expansion } from '../../expansion.ts';
import type { Modules } from '../../modules.ts';
import { applyEdits, type Edit } from '../edits.ts';
import { callsAround, documentWith, exactSource, outputOf, rangeOf, stretchOf } from '../mapping.ts';
import { type Run, runAgain } from '../places.ts';

/** An edit of the module, and what it is meant to do to the output. */
interface Move {
  source: Edit;
  output: Edit;
}

function moveFor(expansion: Expansion, edit: Edit): Move | undefined {
  const { start, end, text } = edit;
  const inModule = (from: number, to: number) => {
    const span =
      from >= 0 && to <= expansion.output.length ? exactSource(expansion, { start: from, end: to }) : undefined;
    return span?.file === expansion.file ? span : undefined;
  };
  const insert = (output: number, source: number): Move => ({
    output: { start: output, end: output, text },
    source: { start: source, end: source, text },
  });

  if (start < end) {
    const span = inModule(start, end);
    return span && { output: edit, source: { start: span.start, end: span.end, text } };
  }
  const [before, after] = [inModule(start - 1, start), inModule(start, start + 1)];
  if (!/^\s*(?:import|const)\s/.test(text)) {
    const offset = before?.end ?? after?.start;
    return offset === undefined ? undefined : insert(start, offset);
  }
  // A whole statement stays out of every call: a branch may be dead in another build, and a body has other callers.
  const outermost = callsAround(expansion, { start, end }).at(-1);
  if (outermost)
    return outermost.source.file === expansion.file ? insert(outermost.start, outermost.source.start) : insert(0, 0);
  // Text that has been through a diversion has no calls around it, wherever it was written.
  const isFree = after && !expansion.outlineOf(expansion.file)?.argumentAround(after);
  return isFree ? insert(start, after.start) : insert(0, 0);
}

/** Turns edits of a run's output into edits of the module. Undefined unless expanding again gives just what they mean. */
export function placeImports(modules: Modules, run: Run, wanted: TextEdit[]): TextEdit[] | undefined {
  const { expansion } = run;
  const moves = wanted.map(({ range, newText }) =>
    moveFor(expansion, { ...stretchOf(outputOf(expansion), range), text: newText }),
  );
  const text = expansion.sources.get(expansion.file);
  if (text === undefined || !moves.every((move) => move !== undefined)) return undefined;

  const edits = moves.map(({ source }) => source);
  const after = runAgain(modules, run, new Map([[expansion.file, applyEdits(text, edits)]]));
  const meant = applyEdits(
    expansion.output,
    moves.map(({ output }) => output),
  );
  if (after?.output !== meant) return undefined;
  const document = documentWith(text);
  return edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text }));
}
