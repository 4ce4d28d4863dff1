import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Modules } from '../modules.ts';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** What m4 has to say of a file. */
export function diagnose(modules: Modules, file: string): Diagnostic[] {
  return modules.expansionOf(file).diagnostics.map((each) => {
    const start = each.file === file ? { line: each.line - 1, character: each.column } : { line: 0, character: 0 };
    const { code, message } = each;
    return { range: { start, end: start }, severity: SEVERITIES[each.severity], source: 'm4', code, message };
  });
}
