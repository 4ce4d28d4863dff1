import { node } from './system.ts';

const HIGHEST = 9;
/** Node's own pipes are made at start-up, so both their ends are among the first descriptors. */
const HIGHEST_OF_NODE = 63;
const OWNER_MAY_WRITE = 0o200;

function tryStat(descriptor: number): import('node:fs').Stats | undefined {
  try {
    return node('fs').fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

/** The entry in /dev/fd has the mode that the descriptor was opened with. Where there is none, writing will tell. */
export function isWritable(descriptor: number): boolean {
  const entry = node('fs').lstatSync(`/dev/fd/${descriptor}`, { throwIfNoEntry: false });
  return entry === undefined || (entry.mode & OWNER_MAY_WRITE) !== 0;
}

/**
 * Whether a descriptor up to 9 came from the parent process. Node takes the free ones for its event loop, and writing
 * to those would corrupt it. They are of no file type, or are pipes whose two ends are both here.
 */
export function isInherited(descriptor: number): boolean {
  if (descriptor <= 2) return true;
  const stats = descriptor > HIGHEST ? undefined : tryStat(descriptor);
  if (stats === undefined) return false;
  if (!stats.isFIFO()) return stats.isFile() || stats.isCharacterDevice() || stats.isSocket() || stats.isDirectory();
  const ends = new Set<boolean>();
  for (let other = 3; other <= HIGHEST_OF_NODE; other++) {
    const pipe = tryStat(other);
    if (pipe?.isFIFO() && pipe.ino === stats.ino) ends.add(isWritable(other));
  }
  return ends.size === 1;
}
