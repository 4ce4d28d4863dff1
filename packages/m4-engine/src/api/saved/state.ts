// A saved state stands for having read some files. It is used again only while every search that it took still finds the
// same bytes in the same place, so it cannot be stale, and machines copy it before they change it, so nothing leaks.
import type { State } from '../../core/state.ts';
import { SystemFailure } from '../../hosts/failures.ts';
import { isSameContent } from '../contents.ts';
import { Files, type Found } from '../files.ts';
import type { SourceFile } from '../source-file.ts';
import type { ApiWorld, Lookup } from '../world.ts';

export interface Saved {
  /** Tells it from all others. */
  readonly id: number;
  readonly state: State;
  readonly lookups: readonly Lookup[];
  readonly sources: readonly SourceFile[];
  readonly callCount: number;
  readonly steps: number;
}

let nextId = 0;

/** What a world has come to, unless it has done or said something that a state cannot hold. */
export function save({ machine, lookups, files, log, savable }: ApiWorld): Saved | undefined {
  // What is said later depends on what has been said already.
  if (!savable || log.diagnostics.length > 0) return undefined;
  const { callCount, budget } = machine;
  const state = machine.save();
  return {
    id: nextId++,
    state,
    lookups: lookups.slice(),
    sources: files.sources.slice(),
    callCount,
    steps: budget.spent,
  };
}

/** Whether a saved state is still true. If so, the world takes over its dependencies. */
export function confirm(world: ApiWorld, { lookups }: Saved): boolean {
  if (lookups.length === 0) return true;
  const files = new Files(world.config);
  if (!lookups.every((lookup) => stillHolds(files, lookup))) return false;
  for (const path of files.dependencies) world.files.dependencies.add(path);
  for (const path of files.missing) world.files.missing.add(path);
  return true;
}

function stillHolds(files: Files, { name, from, found }: Lookup): boolean {
  try {
    return isSameFile(files.search(name, from), found);
  } catch (error) {
    return found === undefined && error instanceof SystemFailure;
  }
}

export function isSameFile(a: Found, b: Found | undefined): boolean {
  return a.file === b?.file && a.path === b.path && isSameContent(a.raw, b.raw);
}
