// Whatever is saved stands for having read some files. It is used again only while every search that it took still finds
// the same bytes in the same place, so it cannot be stale. The files are read and compared each time, because a timestamp
// misses an edit made within one tick of the clock.
import { SystemFailure } from '../../hosts/failures.ts';
import { isSameContent } from '../contents.ts';
import { Files, type Found, type Search } from '../files.ts';
import type { ApiWorld } from '../world.ts';

/** Makes some searches again, in order. If they all end as they did, the world now depends on them. */
export function confirm(world: ApiWorld, searches: readonly Search[]): boolean {
  if (searches.length === 0) return true;
  const files = new Files(world.config);
  if (!searches.every((search) => stillHolds(files, search))) return false;
  world.files.dependOn(files);
  return true;
}

function stillHolds(files: Files, { name, from, found, opened, realPath }: Search): boolean {
  try {
    const now = files.search(name, from);
    return isSameFile(now, found) && (realPath === undefined || files.realPathOf(now.path) === realPath);
  } catch (error) {
    const failedBefore = opened instanceof SystemFailure && error instanceof SystemFailure;
    return failedBefore && error.message === opened.message && error.detail === opened.detail;
  }
}

function isSameFile(a: Found, b: Found | undefined): boolean {
  return a.file === b?.file && a.path === b.path && isSameContent(a.raw, b.raw);
}
