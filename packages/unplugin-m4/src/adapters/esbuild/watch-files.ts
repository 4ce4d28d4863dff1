import { rmSync, writeFile } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Inputs, isCurrent } from '../../workspace/index.ts';

/** Long enough for a single build to be disposed of, so that only a watcher pays for the check. */
const CHECK_AFTER_MS = 50;

/**
 * The files for esbuild to watch in one build. esbuild looks at them after we have read them, and would miss an edit
 * made in between. So it also watches a file that does not exist, which is made if there has been such an edit.
 */
export class WatchFiles {
  readonly #trigger = join(tmpdir(), `unplugin-m4-${process.pid}-${Math.random().toString(36).slice(2)}`);
  readonly #listed = new Set<string>();
  readonly #inputs: Inputs[] = [];
  #timer: NodeJS.Timeout | undefined;

  /** The paths that esbuild has not been given yet. It opens each one as often as it is listed. */
  add(inputs: Inputs): string[] {
    this.#inputs.push(inputs);
    const paths = [this.#trigger, ...inputs.snapshot.keys()].filter((path) => !this.#listed.has(path));
    for (const path of paths) this.#listed.add(path);
    return paths;
  }

  end(): void {
    this.#timer = setTimeout(() => {
      if (!this.#inputs.every(({ snapshot }) => isCurrent(snapshot)))
        writeFile(this.#trigger, '', { flag: 'wx' }, () => {});
    }, CHECK_AFTER_MS).unref();
  }

  close(): void {
    clearTimeout(this.#timer);
    if (this.#inputs.length > 0) rmSync(this.#trigger, { force: true });
  }
}
