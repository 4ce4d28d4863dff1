import type { Diagnostic, Place } from '../types.ts';

const CONTEXT_LINES = 2;
/** A longer line, as in minified code, is cut to this much around the place. */
const WIDEST = 120;
// Spelled out, because a literal with a Unicode property costs a millisecond whenever the engine is loaded.
const CONTROL_BUT_TAB = /[^\t -~\xa0-\uffff]/g;

const where = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;

/** A diagnostic as text: its place and message, the source around it, and what led there. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, message, frame, notes } = diagnostic;
  const head = `${where(diagnostic)}: ${severity}: ${message} [${code}]`;
  return [head, frame, ...notes.map((note) => `  ${note.message} at ${where(note)}`)].filter(Boolean).join('\n');
}

/** `lineText` gives a line, from 1, without its end, or undefined past the last. */
export function drawFrame(lineText: (line: number) => string | undefined, line: number, column: number): string {
  const cut = column < WIDEST - 20 ? 0 : column - WIDEST / 2;
  const gutter = String(line + CONTEXT_LINES).length;
  const rows: string[] = [];
  for (let number = Math.max(line - CONTEXT_LINES, 1); number <= line + CONTEXT_LINES; number++) {
    const whole = lineText(number) ?? (number === line ? '' : undefined);
    if (whole === undefined) break;
    // A control character in the source must not reach a terminal.
    const part = whole.slice(cut, cut + WIDEST).replace(CONTROL_BUT_TAB, '\ufffd');
    const text = (cut > 0 && whole !== '' ? '…' : '') + part + (whole.length > cut + WIDEST ? '…' : '');
    rows.push(`${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${text}`.trimEnd());
    if (number !== line) continue;
    const indent = text.slice(0, column - cut + (cut > 0 ? 1 : 0)).replace(/[^\t]/gu, ' ');
    rows.push(`  ${' '.repeat(gutter)} | ${indent}^`);
  }
  return rows.join('\n');
}
