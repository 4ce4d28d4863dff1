/**
 * Frameworks read some plain files from the disk, past every plugin, and so see every branch. Most take only a few facts
 * from a file, such as a page's options, and directives are welcome there as long as they leave those facts alone.
 */
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import {
  entriesOf,
  fileError,
  filesUnder,
  framedPlaceAt,
  isDependency,
  isScript,
  offsetOf,
  pathFrom,
  placeAt,
  type Project,
  readText,
  specifiersOf,
  textWithDirective,
} from 'm4-project';
import type { Place } from './places.ts';
import type { Fact } from './scripts.ts';

export interface Checker {
  /** Loaded. */
  project: Project;
  /** The projects for a server and for a browser, in that order, or only the one if they cannot differ. */
  sides: () => Promise<Project[]>;
  resolveFile: (specifier: string, importer: string) => Promise<string | undefined>;
  /** Each text is shown once. */
  warn: (message: string) => void;
}

export type Check = (checker: Checker) => Promise<Diagnostic[]>;

export interface Reading {
  factsOf: (text: string, file: string) => Fact[];
  /** Who reads what, as in "Astro reads the export prerender". */
  reader: string;
  remedy: string;
  /** It does no harm if the framework finds more than there is. */
  toleratesExtra?: boolean;
}

export const filesIn = ({ folder, takes, depth }: Omit<Place, 'reader'>): string[] =>
  [...filesUnder(folder, { depth })].filter((file) => takes.test(pathFrom(folder, file)));

/** The scripts that a path without an extension may stand for. */
export const scriptsNamed = (path: string): string[] =>
  entriesOf(dirname(path))
    .map(({ name }) => join(dirname(path), name))
    .filter((file) => isScript(file) && file.replace(/\.\w+$/, '') === join(path));

/** Files that a framework takes whole. */
export const checkWhole =
  (files: () => string[], reader: string, remedy: string): Check =>
  async ({ project }) =>
    project.checkRawReads(files(), `${reader} straight from the disk. ${remedy}`);

/** What stands before the specifier of an import that is gone when the script runs, or that may never be reached. */
const NOT_RUN = /(?:\b(?:import|export)\s+type\b[^'";]*|\bimport\s*\(\s*)['"]$/;

/** Scripts that a framework runs without our plugin, and the project's own scripts that they import. */
export const checkConfigs =
  (files: () => string[], tool: string): Check =>
  async ({ project, resolveFile }) => {
    const found = new Set(files());
    for (const file of project.options.directives === undefined ? [] : found) {
      const text = isScript(file) ? readText(file) : '';
      for (const { specifier, offset } of specifiersOf(text, file.endsWith('x'))) {
        // Vite would warn that a browser lacks one of Node's modules.
        if (isBuiltin(specifier) || NOT_RUN.test(text.slice(0, offset))) continue;
        const imported = await resolveFile(specifier, file).catch(() => '');
        if (imported && !isDependency(imported, project.home)) found.add(imported);
      }
    }
    return project.checkRawReads(
      found,
      `${tool} runs it as part of its configuration, without plugins. Use an ordinary condition, as on process.env`,
    );
  };

/** Undefined after an error, which is reported when the file is built. */
async function expansionOf(project: Project, file: string): Promise<string | undefined> {
  return (await (project.matches(file) ? project.compileAsync(file) : project.compilePlainAsync(file)))?.code;
}

/** An error at the first fact that only one of the two texts has. `read` is the text that the framework goes by. */
function compare(project: Project, file: string, read: string, meant: string, reading: Reading, cause: string) {
  const { factsOf, remedy, toleratesExtra } = reading;
  for (const [text, other] of [...(toleratesExtra ? [] : [[read, meant]]), [meant, read]]) {
    const others = new Set(factsOf(other, file).map((fact) => fact.text));
    const fact = factsOf(text, file).find((each) => !others.has(each.text));
    if (!fact) continue;
    const error = fileError(file, 'not-expanded', `${cause}. ${remedy}`);
    // Only in a plain file do the lines stay where they were written.
    if (project.matches(file)) return [error];
    const written = readText(file);
    return [{ ...error, ...framedPlaceAt(written, offsetOf(written, placeAt(text, fact.offset))) }];
  }
  return [];
}

/** Those of the files whose directives are to be carried out. */
export function withDirectives(project: Project, files: () => string[]): string[] {
  if (project.options.directives === undefined) return [];
  return files().filter((file) => project.coversDirectives(file) && textWithDirective(file) !== undefined);
}

/** Facts that a framework takes from the file on the disk. */
export const checkFacts =
  (files: () => string[], reading: Reading): Check =>
  async ({ project, sides }) => {
    const cause = `${reading.reader} straight from the disk, where directives are not carried out`;
    const errors: Diagnostic[] = [];
    for (const file of withDirectives(project, files)) {
      const expansions = await Promise.all((await sides()).map((side) => expansionOf(side, file)));
      const found = expansions.flatMap((code) =>
        code === undefined ? [] : compare(project, file, readText(file), code, reading, cause),
      );
      errors.push(...found.slice(0, 1));
    }
    return errors;
  };

/** Facts that a framework takes from the server's text of a file, and applies to the browser's. */
export async function compareSides({ project, sides }: Checker, file: string, reading: Reading): Promise<Diagnostic[]> {
  if (!project.anyReadsSide) return [];
  const [server, client] = await Promise.all((await sides()).map((side) => expansionOf(side, file)));
  if (server === undefined || client === undefined) return [];
  const cause = `${reading.reader} as ssr is true, also for the browser, so no condition on the side can decide that`;
  return compare(project, file, server, client, reading, cause);
}

export const checkSides =
  (files: () => string[], reading: Reading): Check =>
  async (checker) => {
    const covered = checker.project.anyReadsSide ? withDirectives(checker.project, files) : [];
    return (await Promise.all(covered.map((file) => compareSides(checker, file, reading)))).flat();
  };
