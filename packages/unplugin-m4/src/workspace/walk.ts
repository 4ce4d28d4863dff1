import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It has gone, or is not ours to read: either way no other tool sees anything there.
    return [];
  }
}

const isFile = (entry: Dirent, path: string) =>
  entry.isFile() || (entry.isSymbolicLink() && statSync(path, { throwIfNoEntry: false })?.isFile());

interface Walk {
  /** How many levels of folders to enter. Default: all. */
  depth?: number;
  /** Called before a folder is read. */
  onFolder?: (folder: string) => void;
}

/** Like the wildcards of a tsconfig, it passes over `node_modules` and names that start with a dot. */
export function* filesUnder(folder: string, { depth = Infinity, onFolder }: Walk = {}): Generator<string> {
  onFolder?.(folder);
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (isFile(entry, path)) yield path;
    else if (entry.isDirectory() && depth > 0) yield* filesUnder(path, { depth: depth - 1, onFolder });
  }
}
