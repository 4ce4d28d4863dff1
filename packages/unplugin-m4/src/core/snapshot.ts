import { existsSync, readFileSync } from 'node:fs';

/**
 * What some files held, with undefined for one that was not there. Comparing content is exact, where a timestamp
 * misses an edit made within the same tick of the file system's clock.
 */
export type Snapshot = Map<string, Uint8Array | undefined>;

export function readIfPresent(file: string): Buffer | undefined {
  try {
    return existsSync(file) ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

export function isCurrent(snapshot: Snapshot): boolean {
  for (const [file, before] of snapshot) {
    const now = readIfPresent(file);
    if (now && before ? !now.equals(before) : now !== before) return false;
  }
  return true;
}
