import { basename } from 'node:path';
import type { Diagnostic as Problem } from 'm4-engine';
import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver';
import type { Modules } from '../modules.ts';
import { isInstalled } from '../projects.ts';
import { touches } from '../ranges.ts';
import { offsetOf, problemsIn, type Shown } from './diagnostics.ts';

const LONGEST_TITLE = 60;

/** Whether there is one problem fewer of a kind, and no new error. */
function isBetter(before: Problem[], after: Problem[], code: string): boolean {
  const count = (problems: Problem[]) => problems.filter((each) => each.code === code).length;
  // An error may have hidden others, which come to light once it is mended.
  const hadError = before.some(({ severity }) => severity === 'error');
  return count(after) < count(before) && (hadError || !after.some(({ severity }) => severity === 'error'));
}

function titleOf(old: string, text: string): string {
  const brief = (each: string) => {
    const line = each.replace(/\s+/g, ' ');
    return line.length > LONGEST_TITLE ? `${line.slice(0, LONGEST_TITLE)}…` : line;
  };
  return text === '' ? `Remove ${brief(old)}` : `${old === '' ? 'Insert' : 'Change to'} ${brief(text)}`;
}

/** The engine's correction of a problem, if expanding again shows that it works. */
function fixOf(modules: Modules, file: string, { problem, expansion, diagnostic }: Shown, range: Range): CodeAction[] {
  const { documents } = modules;
  const { fix, code } = problem;
  if (fix === undefined || isInstalled(fix.file)) return [];
  const start = offsetOf(fix, documents);
  const end = offsetOf({ file: fix.file, line: fix.endLine, column: fix.endColumn }, documents);
  const edit = { range: documents.rangeOf({ file: fix.file, start, end }), newText: fix.text };
  if (!touches(diagnostic.range, range) && !(fix.file === file && touches(edit.range, range))) return [];

  const text = documents.textOf(fix.file);
  const texts = new Map([[fix.file, text.slice(0, start) + fix.text + text.slice(end)]]);
  if (!isBetter(expansion.diagnostics, modules.expandWith(expansion.file, { texts }).diagnostics, code)) return [];
  const title = titleOf(text.slice(start, end), fix.text) + (fix.file === file ? '' : ` in ${basename(fix.file)}`);
  const changes = { [documents.uriOf(fix.file)]: [edit] };
  return [{ title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], isPreferred: true, edit: { changes } }];
}

export function quickFixes(modules: Modules, file: string, range: Range): CodeAction[] {
  const actions = problemsIn(modules, file).flatMap((shown) => fixOf(modules, file, shown, range));
  // An error and the warning that explains it may have the same correction.
  return [...new Map(actions.map((action) => [JSON.stringify(action.edit), action])).values()];
}
