import { statSync } from 'node:fs';
import { sep } from 'node:path';

const INTERVAL_MS = 100;
const LONGEST_INTERVAL_MS = 1000;
/** Many files are looked at less often, so that looking takes about this share of a core. */
const DUTY = 0.02;

function stampOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats && (stats.isFile() || file.endsWith(sep)) ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

interface Watched {
  stamp: string | undefined;
  /** The bundler's watcher has this file too, and gets a round's time to notice a change first. */
  shared: boolean;
  overdue: boolean;
}

/**
 * Polls for the changes that a bundler's own watcher misses: a new file, above all in a new folder or outside the
 * root, and an edit made while the watcher was starting or just after another.
 */
export class Lookout {
  readonly #onChange: (file: string, exists: boolean) => void;
  readonly #files = new Map<string, Watched>();
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: (file: string, exists: boolean) => void) {
    this.#onChange = onChange;
  }

  /** A path that ends in a separator is a folder, which changes when it gains or loses an entry. */
  watch(file: string, { exists, shared }: { exists: boolean; shared: boolean }): void {
    if (this.#files.has(file)) return;
    // The stamp of a file that has gone since it was read matches nothing, so that it counts as a change.
    this.#files.set(file, { stamp: exists ? (stampOf(file) ?? '') : undefined, shared, overdue: false });
    this.#timer ??= setTimeout(() => this.#look(), INTERVAL_MS).unref();
  }

  /** Takes the file as it is now: its change has been dealt with. */
  claim(file: string): void {
    const watched = this.#files.get(file);
    if (watched) Object.assign(watched, { stamp: stampOf(file), overdue: false });
  }

  forget(file: string): void {
    this.#files.delete(file);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#files.clear();
  }

  #look(): void {
    const start = performance.now();
    const changed = [...this.#files].filter(([file, { stamp }]) => stampOf(file) !== stamp);
    const delay = Math.min(Math.max(INTERVAL_MS, (performance.now() - start) / DUTY), LONGEST_INTERVAL_MS);
    this.#timer = setTimeout(() => this.#look(), delay).unref();
    for (const [file, watched] of changed) {
      if (watched.shared && !watched.overdue) {
        watched.overdue = true;
      } else {
        this.claim(file);
        this.#onChange(file, watched.stamp !== undefined);
      }
    }
  }
}
