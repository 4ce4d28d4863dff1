import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { exportedPath, packageFolders } from './packages.ts';
import { isInside } from './paths.ts';
import type { Settings } from './settings.ts';

const PACKAGE_FILE = /^(@[^/]+\/[^./][^/]*|[^@./][^/]*)\/(.+)$/;

/** `some-package/macros.m4`: the file of that name in the package, or else the one its `exports` give. */
function* inPackages(name: string, folder: string, settings: Settings, onPackage: (folder: string) => void) {
  const [, packageName, subpath] = PACKAGE_FILE.exec(name) ?? [];
  if (!packageName) return;
  const [workspace] = settings.readable;
  for (const store of new Set([...packageFolders(folder), ...packageFolders(settings.realRoot)])) {
    const home = join(store, packageName);
    if (existsSync(home)) {
      onPackage(home);
      yield join(home, subpath);
      const exported = exportedPath(home, subpath);
      if (exported) yield join(home, exported);
      return;
    }
    // Only likely places are worth watching and listing in an error: not every folder up to the disk's root.
    if (store === join(settings.realRoot, 'node_modules') || (isInside(workspace, store) && existsSync(store))) {
      yield join(home, subpath);
    }
  }
}

/**
 * The paths to try for an included file: beside the including file, in `includePaths`, at the root, then in installed
 * packages. `folder` is the including file's, and undefined for a prelude. Lazy, as most includes are found at once.
 */
export function* searchPaths(
  name: string,
  folder: string | undefined,
  settings: Settings,
  onPackage: (folder: string) => void,
): Generator<string> {
  if (isAbsolute(name)) return yield resolve(name);
  const { root, realRoot, includePaths } = settings;
  const tried = new Set<string>();
  for (const base of [folder ?? root, ...includePaths, root]) {
    const path = resolve(base, name);
    if (!tried.has(path)) yield path;
    tried.add(path);
  }
  yield* inPackages(name, folder ?? realRoot, settings, onPackage);
}
