// ESLint applies disable comments before a processor adds m4's warnings, and to the lines of the expansion. So the
// comments that name an `m4/` rule are applied here, to the lines of the module.
import type { Linter } from 'eslint';
import type { Lines } from 'm4-project';

const DIRECTIVE = /\/\/[ \t]*eslint-(disable-line|disable-next-line)\s(.*)|\/\*\s*eslint-([a-z-]+)\s([^]*?)\*\//g;

/** The message, marked as ESLint marks it if a comment disables its rule there. */
export function withSuppression(message: Linter.LintMessage, lines: Lines): Linter.LintMessage {
  const offset = lines.offsetAt({ line: message.line - 1, character: message.column - 1 });
  let [isOffInLine, isOffInBlock] = [false, false];
  for (const { index, 0: comment, ...groups } of lines.text.matchAll(DIRECTIVE)) {
    const kind = groups[1] ?? groups[3];
    const rules: string[] = (groups[2] ?? groups[4]).split(/\s--+\s/)[0].match(/[^\s,'"]+/g) ?? [];
    if (!rules.includes(message.ruleId!) && (kind !== 'enable' || rules.length > 0)) continue;
    const line = lines.positionAt(index + comment.length).line + 1;
    if (kind === 'disable-line') isOffInLine ||= message.line === line;
    else if (kind === 'disable-next-line') isOffInLine ||= message.line === line + 1;
    else if (index < offset) isOffInBlock = kind === 'disable';
  }
  const suppressions = [{ kind: 'directive', justification: '' }];
  return isOffInLine || isOffInBlock ? Object.assign(message, { suppressions }) : message;
}
