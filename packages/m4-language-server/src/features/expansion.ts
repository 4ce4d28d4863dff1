import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Modules } from '../modules.ts';
import type { ExpansionResult } from '../protocol.ts';

/** A file's whole expansion, with where each part of it came from. */
export function wholeExpansion(modules: Modules, file: string): ExpansionResult {
  const expansion = modules.expansionOf(file);
  const { language, output, recovered, pieces } = expansion;
  const lines = TextDocument.create('', '', 0, output);
  const origins = pieces.map(({ start, end, copied, source }) => ({
    start,
    end,
    range: { start: lines.positionAt(start), end: lines.positionAt(end) },
    copied,
    source: modules.documents.locationOf(source),
  }));
  const calls = expansion.calls.flatMap(({ output: range, span }) =>
    range && range.end > range.start ? { ...range, source: modules.documents.locationOf(span) } : [],
  );
  return { language, text: output, recovered, origins, calls };
}
