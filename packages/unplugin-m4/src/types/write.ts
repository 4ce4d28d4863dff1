import { existsSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import {
  contentsOf,
  fileError,
  fileWarning,
  type Inputs,
  inputsOf,
  invalidJson,
  moduleOf,
  ownTypesFolder,
  pathsOf,
  plainNameOf,
  type Project,
  type TypesFolder,
} from 'm4-project';
import { findModules } from './modules.ts';
import { removeStale, writeOwn } from './own-files.ts';
import { BASE, baseText, isBaseWanted, resolvesAsNode, siblingModules } from './tsconfig.ts';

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
  /** A module that has an error takes its types from the server's side, if it has none there. */
  triesServer?: boolean;
}

function readRaw(file: string): Diagnostic {
  const message = `tsc reads this file unexpanded. For real types, name it ${basename(plainNameOf(file))}.m4`;
  return fileWarning(file, 'untyped-name', message);
}

/** Brings `.m4/` up to date. A module with an error keeps the files that it had, so that its importers stay quiet. */
export async function writeTypes(project: Project, how: WriteOptions = {}): Promise<Written> {
  const { reuse, isSole, triesServer } = how;
  const { home: root, configError, options } = project;
  const inputs = new Map([['config', project.configInputs]]);
  if (configError) return { modules: 0, changed: false, diagnostics: [configError], inputs };
  const written: Written = { modules: 0, changed: false, diagnostics: [], inputs };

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

  const server = triesServer && project.readsSide ? project.fork({}, { ssr: true }) : undefined;
  async function codeOnServer(file: string): Promise<string | undefined> {
    if (!server) return undefined;
    if (!server.isLoaded) await server.load();
    const compiled = await server.compileAsync(file);
    inputs.set(`${file} on the server`, compiled);
    return compiled.code;
  }

  async function writeFolder(folder: TypesFolder, files: string[]): Promise<void> {
    const wanted = new Set<string>();
    for (const file of files) {
      if (!file.endsWith('.m4')) {
        const isWorthSaying = plainNameOf(file) !== file && !options.ignoreWarnings?.includes('untyped-name');
        if (isWorthSaying) written.diagnostics.push(readRaw(file));
        continue;
      }
      const compiled = await project.compileAsync(file, { reuse });
      inputs.set(file, compiled);
      written.diagnostics.push(...compiled.diagnostics);
      const paths = pathsOf(file, folder);
      for (const path of paths) wanted.add(path);
      const code = compiled.code ?? (await codeOnServer(file));
      if (code === undefined) continue;
      attempt(file, () => {
        for (const [index, text] of contentsOf(file, code, folder, () => resolvesAsNode(root)).entries()) {
          if (writeOwn(paths[index], text)) written.changed = true;
        }
        written.modules++;
      });
    }
    attempt(folder.to, () => {
      const isWanted = (path: string) => wanted.has(path) || (!isSole && existsSync(moduleOf(path, folder)));
      if (removeStale(folder.to, isWanted)) written.changed = true;
    });
  }

  const onFolder = (folder: string) => void inputs.set(folder, inputsOf(folder + sep));
  const hasBase = isBaseWanted(root);
  const siblings = hasBase ? siblingModules(project, onFolder) : [];
  // This comes first, because a tsconfig that extends it cannot be read without it.
  attempt(join(root, BASE), () => {
    if (hasBase && writeOwn(join(root, BASE), baseText(root, siblings))) written.changed = true;
  });
  await writeFolder(ownTypesFolder(root), findModules(project, onFolder));
  for (const [sibling, files] of siblings) await writeFolder(sibling, files);
  return written;
}
