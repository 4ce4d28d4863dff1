import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { languageOf } from '../core/ids.ts';
import type { Project } from '../workspace/index.ts';

export const isTyped = (file: string): boolean => /^(?:[cm]?[jt]s|[jt]sx|json)$/.test(languageOf(file) ?? '');

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It has gone, or is not ours to read: either way tsc sees nothing there.
    return [];
  }
}

const isFile = (entry: Dirent, path: string) =>
  entry.isFile() || (entry.isSymbolicLink() && statSync(path, { throwIfNoEntry: false })?.isFile());

/**
 * The m4 modules under the root that expand to a script or to JSON. Like the wildcards of a tsconfig, it passes over
 * `node_modules` and names that start with a dot. `onFolder` is called before a folder is read.
 */
export function findModules(project: Project, onFolder?: (folder: string) => void): string[] {
  function* walk(folder: string): Generator<string> {
    onFolder?.(folder);
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isDirectory()) yield* walk(path);
      else if (project.matches(path) && isTyped(path) && isFile(entry, path)) yield path;
    }
  }
  return [...walk(project.home)].sort();
}
