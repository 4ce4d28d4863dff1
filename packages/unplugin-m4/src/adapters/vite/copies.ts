import { existsSync, rmSync, statSync, utimesSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { digest, entriesOf, pathFrom, plainNameOf, toPosix, writeWhole } from 'm4-project';
import { writingTo } from '../cache-folder.ts';
import type { Side } from './app.ts';

const KEEP_MS = 7 * 24 * 60 * 60 * 1000;
export const CACHE_ADVICE = "Set Vite's cacheDir option to a folder that can be written";

export interface Copy {
  path: string;
  original: string;
}

/** The copies of this process, by the name of each one's folder. One server may serve what another has written. */
const written = new Map<string, Copy>();

/** The file that `path` is a copy of, if it is one. It goes by the folder, which is all that Vite 7 tells. */
export const originalOf = (path: string): string | undefined => written.get(basename(dirname(path)))?.original;

/** The copies that a URL may lead to, however the rest of it is spelled. */
export const copiesNamedIn = (url: string): Copy[] =>
  (url.toLowerCase().match(/\b[\da-f]{16}\b/g) ?? []).flatMap((folder) => written.get(folder) ?? []);

/** A folder's name says that its copy is the server's, so this holds also for one that another process has written. */
export const namesServerCopy = (url: string): boolean => /[\da-f]{16}-server\b/i.test(url);

/**
 * Vite reads assets and imported style sheets straight from the disk, past every plugin. These are expanded copies
 * for it to read, in its cache folder. Each lies in a folder named by its hash and never changes, so that writing one
 * wakes no watcher, and several processes can share them.
 */
export class Copies {
  readonly #root: string;
  readonly #folder: string;
  isEmpty = true;

  constructor(root: string, cacheDir: string) {
    this.#root = root;
    this.#folder = join(cacheDir, 'm4');
  }

  /** The way from any copy to a file. */
  pathTo(file: string): string {
    return pathFrom(join(this.#folder, 'hash'), file);
  }

  write(file: string, text: string, side: Side): string {
    const folder = digest(`${pathFrom(this.#root, file)}\0${text}`) + (side === 'server' ? '-server' : '');
    const copy = toPosix(join(this.#folder, folder, plainNameOf(basename(file))));
    writingTo(this.#folder, CACHE_ADVICE, () => {
      if (this.isEmpty) this.#prune();
      if (existsSync(copy)) utimesSync(dirname(copy), new Date(), new Date());
      else writeWhole(copy, text);
    });
    this.isEmpty = false;
    written.set(folder, { path: copy, original: file });
    return copy;
  }

  #prune(): void {
    for (const { name } of entriesOf(this.#folder)) {
      const path = join(this.#folder, name);
      const used = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (used < Date.now() - KEEP_MS) rmSync(path, { recursive: true, force: true });
    }
  }
}
