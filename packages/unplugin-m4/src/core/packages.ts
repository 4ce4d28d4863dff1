import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { exports as resolveExports } from 'resolve.exports';
import { ancestors, isInside, realPath } from './paths.ts';
import { readIfPresent } from './snapshot.ts';

export function readManifest(folder: string): { name?: string; workspaces?: unknown } | undefined {
  const bytes = readIfPresent(join(folder, 'package.json'));
  try {
    return bytes && JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    // A broken manifest is for the package manager to report.
    return undefined;
  }
}

/** The monorepo that holds `root`, or else its package, or else `root` itself. Vite draws the same line. */
export function workspaceRootOf(root: string): string {
  let nearestPackage: string | undefined;
  for (const folder of ancestors(root)) {
    const manifest = readManifest(folder);
    const isMarked = ['pnpm-workspace.yaml', 'lerna.json'].some((name) => existsSync(join(folder, name)));
    if (isMarked || manifest?.workspaces) return folder;
    if (manifest) nearestPackage ??= folder;
  }
  return nearestPackage ?? root;
}

/** Where Node would look for packages from `folder`, nearest first. */
export function* packageFolders(folder: string): Generator<string> {
  for (const parent of ancestors(folder)) if (basename(parent) !== 'node_modules') yield join(parent, 'node_modules');
}

/** The path within a package that its `exports` give for `subpath`, if they give one. */
export function exportedPath(folder: string, subpath: string): string | undefined {
  try {
    const manifest = readManifest(folder);
    return manifest && resolveExports({ name: '', ...manifest }, `./${subpath}`, { conditions: ['m4'] })?.[0];
  } catch {
    return undefined;
  }
}

/** Whether a real path lies in a package that is installed, or linked, for code in one of `folders`. */
export function isInstalled(file: string, folders: string[]): boolean {
  const stores = folders.flatMap((folder) => [...packageFolders(folder)]).filter((store) => existsSync(store));
  if (stores.some((store) => isInside(realPath(store), file))) return true;
  return [...ancestors(dirname(file))].some((folder) => {
    const name = readManifest(folder)?.name;
    return typeof name === 'string' && stores.some((store) => realPath(join(store, name)) === folder);
  });
}
