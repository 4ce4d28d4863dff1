/** The folder that holds the copies while a check runs. */
import { mkdirSync, mkdtempSync, rmdirSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { canonical, orUndefined } from 'm4-project';

export interface Scratch {
  /** Canonical. */
  folder: string;
  /** Whether a copy is to reach installed packages by links. Otherwise it lies in the project, and finds them above it. */
  hasLinks: boolean;
  remove(): void;
}

/** On Windows a junction needs no rights, where a symbolic link does. */
export const linkFolder = (target: string, path: string): void => symlinkSync(target, path, 'junction');

function makeIn(parent: string, hasLinks: boolean): Scratch {
  const madeParent = mkdirSync(parent, { recursive: true }) !== undefined;
  const folder = canonical(mkdtempSync(join(parent, 'm4-check-')));
  function remove(): void {
    rmSync(folder, { recursive: true, force: true });
    // Another check may still be using it.
    if (madeParent) orUndefined(() => rmdirSync(parent));
  }
  return { folder, hasLinks, remove };
}

function canLink(target: string, path: string): boolean {
  try {
    linkFolder(target, path);
  } catch {
    return false;
  }
  unlinkSync(path);
  return true;
}

/**
 * The system's temporary folder is best, since no watcher sees it. It will not do where no link leads from there to the
 * project, as to a network share, nor under Yarn's Plug'n'Play, which has packages only for the project's own files.
 */
export function makeScratch(home: string): Scratch {
  const temporary = makeIn(tmpdir(), true);
  if (!process.versions.pnp && canLink(home, join(temporary.folder, 'link'))) return temporary;
  temporary.remove();
  return makeIn(join(home, '.cache'), false);
}
