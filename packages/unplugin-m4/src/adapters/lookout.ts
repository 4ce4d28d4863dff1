import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const INTERVAL_MS = 150;
/** Many files are looked at less often, so that looking takes no more than this share of a core. */
const DUTY = 0.02;

function stampOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Polls for the changes that a bundler's own watcher misses: a new file, above all in a new folder or outside the
 * root, and an edit made while the watcher was starting. It reports a change only if nobody has claimed it by the
 * next round, so that an edit which the watcher did see causes one rebuild.
 */
export class Lookout {
  readonly #onChange: (file: string, exists: boolean) => void;
  readonly #stamps = new Map<string, string | undefined>();
  readonly #suspects = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: (file: string, exists: boolean) => void) {
    this.#onChange = onChange;
  }

  watch(file: string, exists: boolean): void {
    if (!this.#stamps.has(file)) this.#stamps.set(file, exists ? stampOf(file) : undefined);
    this.#timer ??= setTimeout(() => this.#look(), INTERVAL_MS).unref();
  }

  /** Takes the file as it is now: its change has been dealt with. */
  claim(file: string): void {
    if (this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
    this.#suspects.delete(file);
  }

  forget(file: string): void {
    this.#stamps.delete(file);
    this.#suspects.delete(file);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#stamps.clear();
    this.#suspects.clear();
  }

  #look(): void {
    const start = performance.now();
    const changed = [...this.#stamps].filter(([file, stamp]) => stampOf(file) !== stamp);
    const delay = Math.min(Math.max(INTERVAL_MS, (performance.now() - start) / DUTY), 10 * INTERVAL_MS);
    this.#timer = setTimeout(() => this.#look(), delay).unref();
    for (const [file] of changed) {
      if (this.#suspects.has(file)) {
        this.claim(file);
        this.#onChange(file, this.#stamps.get(file) !== undefined);
      } else this.#suspects.add(file);
    }
  }
}

/** A temporary file for a bundler to watch. Writing to it is the one way for a plugin to ask for a rebuild. */
export class Bell {
  #folder: string | undefined;
  #rings = 0;

  get file(): string {
    if (!this.#folder) {
      this.#folder = mkdtempSync(join(tmpdir(), 'unplugin-m4-'));
      writeFileSync(join(this.#folder, 'bell'), '');
      process.once('exit', this.remove);
    }
    return join(this.#folder, 'bell');
  }

  ring(): void {
    try {
      writeFileSync(this.file, String(++this.#rings));
    } catch {
      // The system has cleaned its temporary folder. The next build makes a new file.
      this.remove();
    }
  }

  readonly remove = (): void => {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = undefined;
    process.off('exit', this.remove);
  };
}
