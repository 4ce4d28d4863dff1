// Reads files through a host. What comes back is ours to keep, whatever the host does with its buffer afterwards.
import { copyOf } from '../core/text/pool.ts';
import { isOnLoan, lendFile, readWholeFile } from '../hosts/system.ts';
import type { Host } from '../types.ts';
import { Recent } from './recent.ts';

export type Read = (host: Host, path: string) => Uint8Array;

export const LONGEST_REMEMBERED = 1 << 20;
const ALL_REMEMBERED = 8 * LONGEST_REMEMBERED;
/** A short file counts as this long, so that at most a few hundred are remembered. */
const LEAST_WEIGHT = 1 << 15;

/**
 * What the files last included held. A file that has not changed is given as the same array again, and all that saved/
 * knows of the file hangs on that array, and goes when it goes.
 */
const lastRead = new Recent<Uint8Array>(ALL_REMEMBERED, ({ length }) => Math.max(length, LEAST_WEIGHT));

function borrow(host: Host, path: string): Uint8Array {
  const bytes = host.readFile === readWholeFile ? lendFile(path) : host.readFile(path);
  if (ArrayBuffer.isView(bytes)) return bytes;
  throw new TypeError(`the host's readFile must return a Uint8Array, and returned ${typeof bytes}`);
}

function own(host: Host, bytes: Uint8Array): Uint8Array {
  return host.readFile === readWholeFile && !isOnLoan(bytes) ? bytes : copyOf(bytes);
}

export const readOnce: Read = (host, path) => own(host, borrow(host, path));

/** For a file that later expansions are likely to read too. */
export const readAgain: Read = (host, path) => {
  const bytes = borrow(host, path);
  if (bytes.length > LONGEST_REMEMBERED) return own(host, bytes);
  const last = lastRead.get(path);
  return last !== undefined && isSameContent(last, bytes) ? last : lastRead.set(path, own(host, bytes));
};

export function isSameContent(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  const native = (globalThis as { Buffer?: typeof Buffer }).Buffer;
  return native ? native.compare(a, b) === 0 : a.every((byte, at) => byte === b[at]);
}
