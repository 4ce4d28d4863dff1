/** Places and m4's own diagnostics, in ESLint's form. */
import { dirname, relative } from 'node:path';
import type { Linter } from 'eslint';
import type { Diagnostic, Place } from 'm4-engine';
import type { Range } from 'm4-engine/internal';
import { canonical, type Lines, offsetOf, rangeOfDiagnostic } from 'm4-project';
import { withSuppression } from './disable-comments.ts';

/** Where ESLint ends a line. */
export const LINE_END = /\r\n|[\r\n\u2028\u2029]/g;

/** A message's place in the module, and its text. `writtenAt` is named in the text if it lies in another file. */
export function placed(file: string, lines: Lines, range: Range, text: string, writtenAt?: Place) {
  const { start, end } = lines.positionsOf(range);
  const isElsewhere = writtenAt && writtenAt.file !== file;
  const where = isElsewhere
    ? ` (in ${relative(dirname(file), writtenAt.file)}:${writtenAt.line}:${writtenAt.column + 1})`
    : '';
  return {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    message: text + where,
  };
}

function toMessage(file: string, lines: Lines, diagnostic: Diagnostic): Linter.LintMessage {
  const source = lines.text;
  const { severity, code, message, fix } = diagnostic;
  const found: Linter.LintMessage = {
    ruleId: `m4/${code}`,
    severity: severity === 'error' ? 2 : 1,
    ...placed(file, lines, rangeOfDiagnostic(file, source, diagnostic), message, diagnostic),
  };
  if (fix?.file === file) {
    // A correction changes the output, so it is only suggested.
    const end = offsetOf(source, { line: fix.endLine, column: fix.endColumn });
    found.suggestions = [
      { desc: `Change to ${fix.text}`, fix: { range: [offsetOf(source, fix), end], text: fix.text } },
    ];
  }
  // After an error nothing was linted, which no comment may hide.
  return severity === 'error' ? found : withSuppression(found, lines);
}

export const fromM4 = (file: string, lines: Lines, diagnostics: Diagnostic[]): Linter.LintMessage[] =>
  diagnostics.filter(({ severity }) => severity !== 'info').map((each) => toMessage(canonical(file), lines, each));
