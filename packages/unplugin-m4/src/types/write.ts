import { lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import { plainNameOf } from '../core/ids.ts';
import type { Compiled, Project } from '../core/project.ts';
import { fileError } from '../core/report.ts';
import { contentsOf, FOLDER, GENERATED_NAME, invalidJson, MARK, pathsOf } from './mirror.ts';
import { entriesOf, findModules } from './modules.ts';

export interface Written {
  /** How many modules have fresh types. */
  modules: number;
  /** Whether any file was written or removed. */
  changed: boolean;
  diagnostics: Diagnostic[];
}

export interface Observer {
  onFolder(folder: string): void;
  onModule(compiled: Compiled): void;
}

export const CANNOT_WRITE = 'cannot-write';

/** The text of a file that we generated. Anything else at that path, a link too, gives undefined. */
function readOwn(path: string): string | undefined {
  const text = lstatSync(path).isFile() ? readFileSync(path, 'utf8') : '';
  return text.startsWith(MARK) ? text : undefined;
}

/** Tells whether it had to write. */
function writeOwn(path: string, text: string): boolean {
  if (lstatSync(path, { throwIfNoEntry: false })) {
    const before = readOwn(path);
    if (before === undefined) throw new Error(`${path} is in the way, and unplugin-m4 did not write it. Move it`);
    if (before === text) return false;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return true;
}

/** Removes our files that are no longer wanted, and the folders that this empties. Tells whether there were any. */
function removeStale(folder: string, wanted: Set<string>): boolean {
  let removed = false;
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      if (!removeStale(path, wanted)) continue;
      if (entriesOf(path).length === 0) rmdirSync(path);
    } else if (!wanted.has(path) && GENERATED_NAME.test(path) && readOwn(path) !== undefined) rmSync(path);
    else continue;
    removed = true;
  }
  return removed;
}

function readRaw(file: string): Diagnostic {
  const message = `tsc reads this file unexpanded. For real types, name it ${basename(plainNameOf(file))}.m4`;
  return { ...fileError(file, 'untyped-name', message), severity: 'warning' };
}

/** Brings `.m4/` up to date. A module with an error keeps the files that it had, so that its importers stay quiet. */
export function writeTypes(project: Project, observer?: Observer): Written {
  const { root, configError, options } = project;
  if (configError) return { modules: 0, changed: false, diagnostics: [configError] };
  const written: Written = { modules: 0, changed: false, diagnostics: [] };
  const wanted = new Set<string>();

  function attempt(file: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      const { message } = error as Error;
      written.diagnostics.push(
        error instanceof SyntaxError
          ? invalidJson(file, error)
          : fileError(file, CANNOT_WRITE, `cannot write types: ${message}`),
      );
    }
  }

  for (const file of findModules(project, (folder) => observer?.onFolder(folder))) {
    if (!file.endsWith('.m4')) {
      const isWorthSaying = plainNameOf(file) !== file && !options.ignoreWarnings?.includes('untyped-name');
      if (isWorthSaying) written.diagnostics.push(readRaw(file));
      continue;
    }
    const compiled = project.compile(file, { reuse: observer !== undefined });
    observer?.onModule(compiled);
    written.diagnostics.push(...compiled.diagnostics);
    const paths = pathsOf(file, root);
    for (const path of paths) wanted.add(path);
    const { code } = compiled;
    if (code === undefined) continue;
    attempt(file, () => {
      for (const [index, text] of contentsOf(file, code, root).entries()) {
        if (writeOwn(paths[index], text)) written.changed = true;
      }
      written.modules++;
    });
  }
  attempt(join(root, FOLDER), () => {
    if (removeStale(join(root, FOLDER), wanted)) written.changed = true;
  });
  return written;
}
