/** What is said of a plain file whose directives are not carried out. */
import type { Diagnostic } from 'm4-engine';
import { firstDirectiveIn, languageOf } from 'm4-engine/internal';
import { engine } from '../base/lazy.ts';
import { pathFrom } from '../base/paths.ts';
import { fileError, fileWarning } from '../base/report.ts';
import { Lines } from '../maps/lines.ts';
import type { Settings } from './settings.ts';

export const UNCOVERED = 'uncovered-directive';

export const hasDirective = (text: string): boolean => firstDirectiveIn(text) >= 0;

/** Whether a directive that `directives` does not cover is worth a warning. In Markdown it may well be an example. */
export const isSourceFile = (file: string): boolean => languageOf(file) !== undefined || /\.html?$/i.test(file);

function atFirstDirective(diagnostic: Diagnostic, text: string): Diagnostic {
  const { line, character: column } = new Lines(text, /\n/g).positionAt(firstDirectiveIn(text));
  const lines = text.split(/\r?\n/);
  return { ...diagnostic, line: line + 1, column, frame: engine().drawFrame((at) => lines[at - 1], line + 1, column) };
}

export function uncoveredDirective(
  file: string,
  text: string,
  { home, source, engine: options }: Settings,
): Diagnostic[] {
  if (options.ignoreWarnings?.includes(UNCOVERED)) return [];
  const message =
    `this directive is not carried out, so every branch stays: the option directives does not cover ` +
    `${pathFrom(home, file)}. Add the file to directives, or to exclude if this is only text; ${source}`;
  return [atFirstDirective(fileWarning(file, UNCOVERED, message), text)];
}

/** `reason` says which tool reads the file from the disk, and what to do about it. */
export const readRaw = (file: string, text: string, reason: string): Diagnostic =>
  atFirstDirective(fileError(file, 'not-expanded', `every branch of this file would stay, because ${reason}`), text);
