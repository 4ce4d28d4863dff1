// What gathering a rename and checking it share.
import { basename } from 'node:path';
import { DiagnosticSeverity, type WorkspaceEdit } from 'vscode-languageserver';
import type { Span } from '../../expansion.ts';
import { Refusal } from '../../refusal.ts';
import type { Host, Token } from '../language.ts';
import { stretchOf } from '../mapping.ts';
import type { Run } from '../places.ts';
import { problemsIn } from '../typescript/index.ts';
import type { Program, Target } from '../typescript/program.ts';
import type { Build, Word } from './mentions.ts';

export interface Change extends Span {
  text: string;
}

export interface Plan {
  word: Word;
  newName: string;
  /** Every run of each module. */
  runs: Run[][];
  builds: Build[];
  /** The edits to offer. */
  sources: Map<string, Change>;
  /** What they are meant to do to each build's files. */
  outputs: Map<Build, Map<string, Change>>;
}

export function refusal({ modules }: Host, { word }: Plan, span: Span, cause: string): Refusal {
  const line = modules.documents.rangeOf(span).start.line + 1;
  return new Refusal(`Cannot rename ${word.name}: at ${basename(span.file)}:${line} it ${cause}.`);
}

export async function editsAt(program: Program, target: Target, newName: string, token: Token): Promise<Change[]> {
  const { changes = {} } = (await program.ask<WorkspaceEdit>('rename', target, token, { newName })) ?? {};
  const edits = Object.entries(changes).flatMap(([uri, all]) => all.map((edit) => ({ uri, ...edit })));
  return program.targetsOf(edits).map(({ file, start, end, newText }) => ({ file, start, end, text: newText }));
}

export const inFile = (edits: Map<string, Change>, file: string) =>
  [...edits.values()].filter((edit) => edit.file === file);

export async function errorsIn(program: Program, path: string, token: Token) {
  const problems = await problemsIn(program, path, token);
  return problems
    .filter(({ severity }) => severity === DiagnosticSeverity.Error)
    .map(({ range, message, code }) => ({ file: path, ...stretchOf(program.documentOf(path), range), message, code }));
}
