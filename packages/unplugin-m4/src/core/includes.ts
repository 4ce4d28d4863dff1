import { closeSync, existsSync, openSync, readFileSync, readSync, realpathSync } from 'node:fs';

let scratch = Buffer.alloc(0);

/** Compares without making a buffer, which would cost more than the reading. */
function holds(file: string, bytes: Uint8Array): boolean {
  const { length } = bytes;
  if (scratch.length <= length) scratch = Buffer.alloc(length + 1);
  const descriptor = openSync(file, 'r');
  try {
    return (
      readSync(descriptor, scratch, 0, length + 1, null) === length &&
      scratch.compare(bytes, 0, length, 0, length) === 0
    );
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a project's included files, always from disk. A thousand modules share one copy of a library that has not changed. */
export class Includes {
  readonly #contents = new Map<string, Uint8Array>();
  readonly #found = new Set<string>();

  /** The path with its symlinks resolved, or undefined if nothing is there. */
  find(path: string): string | undefined {
    // An error is slow to make, so where one is likely this asks first.
    if (!this.#found.has(path) && !existsSync(path)) return undefined;
    try {
      const real = realpathSync.native(path);
      this.#found.add(path);
      return real;
    } catch {
      this.#found.delete(path);
      return undefined;
    }
  }

  read(file: string): Uint8Array {
    let bytes = this.#contents.get(file);
    if (!bytes || !holds(file, bytes)) this.#contents.set(file, (bytes = readFileSync(file)));
    return bytes;
  }
}
