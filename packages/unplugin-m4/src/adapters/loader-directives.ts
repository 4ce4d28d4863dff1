/**
 * Directives in plain files under esbuild and Bun. Only one plugin can load a file there, so we take just the files that
 * have directives, and the metafile shows afterwards which files went past us.
 */
import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { Diagnostic } from 'm4-engine';
import { canonical, isDependency, once, parseId, type Project, textWithDirective } from 'm4-project';
import { inlinedSheets } from './inlined-sheets.ts';

export const CHOOSE_BY_IMPORT =
  'Put each branch in a file of its own, and choose between their imports with directives in a script';

export const OUT_OF_REACH =
  'the plugin had no option directives when it started. Give it one, if only directives: [], and start again';

/** Whether a file is worth handing to `compilePlain`. */
export function hasDirectiveOnDisk(project: Project, file: string): boolean {
  if (isDependency(file, project.home) && !project.coversDirectives(file)) return false;
  return textWithDirective(file) !== undefined;
}

export interface Input {
  /** The path on the disk, if the input is a file at all. */
  file: string;
  /** A plugin has moved it to a namespace, where no other plugin's loader sees it. */
  isMoved: boolean;
  imports: Metafile['inputs'][string]['imports'];
}

const NAMESPACE = /^[^/\\:]{2,}:/;

/** What a build has read. `folder` is the bundler's working folder, at whose real path the metafile's paths start. */
export function inputsOf(metafile: Metafile | undefined, folder: string): Input[] {
  const start = canonical(folder);
  const fileOf = (name: string) => parseId(resolve(start, name.replace(NAMESPACE, '').replace(/ with \{.*/, ''))).file;
  return Object.entries(metafile?.inputs ?? {}).flatMap(([name, { imports }]) => {
    const file = fileOf(name);
    const isMoved = NAMESPACE.test(name);
    // `(disabled):` is an empty stand-in, and a module that imports its namesake is only a wrapper around that file.
    const isStandIn = /^[<(]/.test(name) || (isMoved && imports.some(({ path }) => resolve(start, path) === file));
    return isStandIn ? [] : [{ file, isMoved, imports }];
  });
}

export interface Loads {
  /** The m4 modules and the files with directives that our loader was asked for. */
  handled: Set<string>;
  /** Whether our loader was asked for every file that no earlier plugin took. */
  isWide: boolean;
  /** Whether the build has other plugins. */
  hasRivals: boolean;
}

/** A bundler gives a plugin the user's spelling of a folder, such as `c:` for `C:`, which the metafile may not have. */
export function handledTest(handled: Set<string>): (file: string) => boolean {
  const real = once(() => new Set([...handled].map((file) => canonical(file))));
  return (file) => handled.has(file) || real().has(canonical(file));
}

/** As `checkRawReads`, for many files of which few have a directive. */
export const checkFiles = (project: Project, files: string[], reason: string): Diagnostic[] =>
  project.checkRawReads(
    files.filter((file) => hasDirectiveOnDisk(project, file)),
    reason,
  );

export const refuseSheets = (project: Project, sheets: string[]): Diagnostic[] =>
  checkFiles(project, sheets, `another plugin's compiler imports it from the disk. ${CHOOSE_BY_IMPORT}`);

/** An error for each file that the build has read with its directives still in it, or a warning if it is not covered. */
export function checkInputs(project: Project, inputs: Input[], { handled, isWide, hasRivals }: Loads): Diagnostic[] {
  const others = inputs.filter(({ file, isMoved }) => isMoved || !handled.has(file));
  const reason = isWide ? `another plugin loaded it from the disk. ${CHOOSE_BY_IMPORT}` : OUT_OF_REACH;
  const wasHandled = handledTest(handled);
  const missed = others.filter(
    ({ file, isMoved }) => hasDirectiveOnDisk(project, file) && (isMoved || !wasHandled(file)),
  );
  const sheets = hasRivals ? inlinedSheets(project, others) : [];
  return [...project.checkRawReads(new Set(missed.map(({ file }) => file)), reason), ...refuseSheets(project, sheets)];
}
