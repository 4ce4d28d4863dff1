import { existsSync, lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import { plainNameOf } from '../core/ids.ts';
import { fileError } from '../core/report.ts';
import { type Inputs, inputsOf, type Project } from '../workspace/index.ts';
import { contentsOf, FOLDER, GENERATED_NAME, invalidJson, MARK, moduleOf, pathsOf } from './mirror.ts';
import { entriesOf, findModules } from './modules.ts';

export interface Written {
  /** How many modules have fresh types. */
  modules: number;
  /** Whether any file was written or removed. */
  changed: boolean;
  diagnostics: Diagnostic[];
  /** What the types were made from: the config, each folder's listing and each module. */
  inputs: Map<string, Inputs>;
}

export interface WriteOptions {
  reuse?: boolean;
  /** The project speaks for all modules. A plugin does not: another instance may write types for those it leaves out. */
  isSole?: boolean;
}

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
function removeStale(folder: string, isWanted: (path: string) => boolean): boolean {
  let removed = false;
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      if (!removeStale(path, isWanted)) continue;
      if (entriesOf(path).length === 0) rmdirSync(path);
    } else if (GENERATED_NAME.test(path) && !isWanted(path) && readOwn(path) !== undefined) rmSync(path);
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
export async function writeTypes(project: Project, { reuse, isSole }: WriteOptions = {}): Promise<Written> {
  const { home: root, configError, options } = project;
  const inputs = new Map([['config', project.configInputs]]);
  if (configError) return { modules: 0, changed: false, diagnostics: [configError], inputs };
  const written: Written = { modules: 0, changed: false, diagnostics: [], inputs };
  const wanted = new Set<string>();

  function attempt(file: string, action: () => void): void {
    try {
      action();
    } catch (error) {
      const { message } = error as Error;
      written.diagnostics.push(
        error instanceof SyntaxError
          ? invalidJson(file, error)
          : fileError(file, 'cannot-write', `cannot write types: ${message}`),
      );
    }
  }

  for (const file of findModules(project, (folder) => inputs.set(folder, inputsOf(folder + sep)))) {
    if (!file.endsWith('.m4')) {
      const isWorthSaying = plainNameOf(file) !== file && !options.ignoreWarnings?.includes('untyped-name');
      if (isWorthSaying) written.diagnostics.push(readRaw(file));
      continue;
    }
    const compiled = await project.compileAsync(file, { reuse });
    inputs.set(file, compiled);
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
    const isWanted = (path: string) => wanted.has(path) || (!isSole && existsSync(moduleOf(path, root)));
    if (removeStale(join(root, FOLDER), isWanted)) written.changed = true;
  });
  return written;
}
