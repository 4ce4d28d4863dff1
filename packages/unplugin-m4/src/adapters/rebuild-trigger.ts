import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** One listener serves them all, as Node warns when a process has more than ten. */
const made = new Set<RebuildTrigger>();
const removeAll = () => made.forEach((trigger) => trigger.remove());

/** A temporary file for a bundler to watch. Writing to it is the one way for a plugin to ask for a rebuild. */
export class RebuildTrigger {
  #file: string | undefined;
  #count = 0;

  get file(): string {
    if (!this.#file) {
      this.#file = join(realpathSync(mkdtempSync(join(tmpdir(), 'unplugin-m4-'))), 'trigger');
      writeFileSync(this.#file, '');
      if (made.size === 0) process.once('exit', removeAll);
      made.add(this);
    }
    return this.#file;
  }

  fire(): void {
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
