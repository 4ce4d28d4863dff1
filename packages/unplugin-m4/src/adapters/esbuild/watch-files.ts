import { rmSync, writeFile } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Inputs, isSame, Subscription } from 'm4-project';

/**
 * The files for esbuild to watch in one build. esbuild would miss a link that is pointed elsewhere, and an edit made
 * between our reading a file and its own. So it also watches a file that does not exist, which is made on any change.
 */
export class WatchFiles {
  readonly #trigger = join(tmpdir(), `unplugin-m4-${process.pid}-${Math.random().toString(36).slice(2)}`);
  readonly #read: Inputs['snapshot'] = new Map();
  /** Each file that a later module found changed. It may have been changed back since. */
  readonly #reread: Inputs[] = [];
  readonly #subscription = new Subscription<number>(() => writeFile(this.#trigger, '', { flag: 'wx' }, () => {}));

  /** The paths that esbuild has not been given yet. It opens each one as often as it is listed. */
  add({ snapshot }: Inputs): string[] {
    const paths = this.#read.size === 0 ? [this.#trigger] : [];
    for (const [path, content] of snapshot) {
      if (!this.#read.has(path)) {
        this.#read.set(path, content);
        paths.push(path);
      } else if (!isSame(this.#read.get(path), content)) this.#reread.push({ snapshot: new Map([[path, content]]) });
    }
    return paths;
  }

  /** A single build is disposed of before the first poll, so only a watcher pays for one. */
  end(): void {
    [{ snapshot: this.#read }, ...this.#reread].forEach((inputs, key) => this.#subscription.follow(key, inputs));
  }

  close(): void {
    this.#subscription.clear();
    rmSync(this.#trigger, { force: true });
  }
}
