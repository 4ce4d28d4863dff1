/** Whether a plain file has directives, and what is said of it where they are not carried out. */
import { readFileSync } from 'node:fs';
import type { Diagnostic } from 'm4-engine';
import { firstDirectiveIn, languageOf } from 'm4-engine/internal';
import { pathFrom } from '../base/paths.ts';
import { fileError, fileWarning, orUndefined } from '../base/report.ts';
import { framedPlaceAt } from '../maps/lines.ts';
import type { Settings } from './settings.ts';

export const UNCOVERED = 'uncovered-directive';

/** Most files are told from their bytes, which need no decoding. */
export function hasDirective(source: string | Uint8Array): boolean {
  if (typeof source === 'string') return firstDirectiveIn(source) >= 0;
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.length);
  return bytes.includes('m4_') && hasDirective(String(bytes));
}

/** The text of a file that has a directive, with no byte-order mark. This runs for every file of a build, so it keeps nothing. */
export function textWithDirective(path: string): string | undefined {
  // Node reads text in one quick call, but an image is not worth decoding.
  const content = orUndefined(() => (isSourceFile(path) ? readFileSync(path, 'utf8') : readFileSync(path)));
  return content?.includes('m4_') && hasDirective(content) ? String(content).replace(/^\uFEFF/, '') : undefined;
}

/** Whether a directive that `directives` does not cover is worth a warning. In Markdown it may well be an example. */
export const isSourceFile = (file: string): boolean => languageOf(file) !== undefined || /\.html?$/i.test(file);

const atFirstDirective = (diagnostic: Diagnostic, text: string): Diagnostic => ({
  ...diagnostic,
  ...framedPlaceAt(text, firstDirectiveIn(text)),
});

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
