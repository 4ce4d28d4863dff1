import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, normalize } from 'node:path';

const FIRST_GAP_MS = 400;
const LONGEST_GAP_MS = 10_000;

/** One listener serves them all, as Node warns when a process has more than ten. */
const made = new Set<RebuildTrigger>();
const removeAll = () => made.forEach((trigger) => trigger.remove());

/** A temporary file for a bundler to watch. Writing to it is the one way for a plugin to ask for a rebuild. */
export class RebuildTrigger {
  #file: string | undefined;
  #count = 0;
  #timer: NodeJS.Timeout | undefined;

  get file(): string {
    if (!this.#file) {
      this.#file = join(realpathSync(mkdtempSync(join(tmpdir(), 'unplugin-m4-'))), 'trigger');
      writeFileSync(this.#file, '');
      if (made.size === 0) process.once('exit', removeAll);
      made.add(this);
    }
    return this.#file;
  }

  /**
   * Writes to the file again and again, until `settle`. One write is not enough, as a watcher may begin to listen only
   * when its first build has ended. One that waits for quiet would never get it, so the gaps grow, and each is longer
   * by `quietMs`, the wait that is known.
   */
  request(quietMs = 0): void {
    const writeIn = (delay: number, gap: number) => {
      this.#timer = setTimeout(() => {
        writeIn(quietMs + gap, Math.min(gap * 2, LONGEST_GAP_MS));
        this.#write();
      }, delay).unref();
    };
    this.settle();
    writeIn(0, FIRST_GAP_MS);
  }

  /** The bundler has heard, or need not hear any more. */
  settle(): void {
    clearTimeout(this.#timer);
  }

  /** Whether a path that a watcher reports is this file. */
  is(path: string): boolean {
    return normalize(path) === this.#file;
  }

  #write(): void {
    try {
      writeFileSync(this.file, String(++this.#count));
    } catch {
      // The system has cleaned its temporary folder. The next build makes a new file.
      this.remove();
    }
  }

  readonly remove = (): void => {
    if (this.#file) rmSync(dirname(this.#file), { recursive: true, force: true });
    this.#file = undefined;
    if (made.delete(this) && made.size === 0) process.off('exit', removeAll);
  };
}
