/**
 * A copy of the sources in a temporary folder, with one build's text in place of what is on the disk. This is the one
 * way to show a build to every version of TypeScript: an ordinary tsc reads it. Each file lies under its whole real path,
 * so relative imports need no change, and each `node_modules` is a link.
 */
import { copyFileSync, mkdirSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { ancestors, entriesOf, exists, MANIFEST, readText, toPosix } from 'm4-project';
import { linkFolder } from './scratch.ts';

/** What TypeScript is to see: each file's text, or `true` for the file as it is on the disk. */
export type View = Map<string, string | true>;

const IS_WINDOWS = sep === '\\';

/** A drive becomes a folder. */
export const pathInCopy = (root: string, path: string): string =>
  join(root, IS_WINDOWS ? path.replace(/^([a-z]):/i, '$1') : path);

export class Copy {
  readonly root: string;
  readonly #hasLinks: boolean;
  #view: View = new Map();
  readonly #folders = new Set<string>();
  /** Paths in the copy. */
  readonly #links = new Set<string>();
  #linkedPackages = 0;

  /** Takes a canonical path. */
  constructor(root: string, hasLinks: boolean) {
    this.root = root;
    this.#hasLinks = hasLinks;
  }

  pathOf(path: string): string {
    return pathInCopy(this.root, path);
  }

  /** Puts the real paths in place of the copy's, in text from tsc. */
  withRealPaths(text: string): string {
    const [first, ...rest] = text.split(`${toPosix(this.root)}/`);
    const real = (path: string) =>
      !IS_WINDOWS ? `/${path}` : /^[a-z]\//i.test(path) ? path.replace('/', ':/') : `//${path}`;
    return first + rest.map(real).join('');
  }

  /** Writes what differs from the last view. `packages` are those in the view, by the paths that they are imported by. */
  show(view: View, packages: Map<string, string>): void {
    if (packages.size !== this.#linkedPackages) this.remove();
    this.#linkedPackages = packages.size;
    const onTheWay = new Set([...packages].flat().flatMap((path) => [...ancestors(path)]));
    for (const path of this.#view.keys()) if (!view.has(path)) unlinkSync(this.pathOf(path));
    for (const [path, text] of view) {
      const before = this.#view.get(path);
      if (before === text) continue;
      this.#makeFolder(dirname(path), packages, onTheWay);
      // A copy may be read-only, and ext4 flushes a file that is overwritten to the disk at once.
      if (before !== undefined) unlinkSync(this.pathOf(path));
      if (text === true) copyFileSync(path, this.pathOf(path));
      else writeFileSync(this.pathOf(path), text);
    }
    this.#view = view;
  }

  remove(): void {
    // The links go first, so that nothing can follow one into the user's files.
    for (const link of this.#links) unlinkSync(link);
    this.#links.clear();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
    this.#view = new Map();
    this.#folders.clear();
  }

  /** A folder comes with what decides how its files resolve: the manifests and `node_modules` in it and above it. */
  #makeFolder(folder: string, packages: Map<string, string>, onTheWay: Set<string>): void {
    if (this.#folders.has(folder)) return;
    this.#folders.add(folder);
    if (dirname(folder) !== folder) this.#makeFolder(dirname(folder), packages, onTheWay);
    // Whatever was written there would land in the user's own folder.
    if (this.#links.has(this.pathOf(folder))) throw new Error(`cannot check a TypeScript project under ${folder}`);
    mkdirSync(this.pathOf(folder), { recursive: true });
    const [manifest, installed] = [join(folder, MANIFEST), join(folder, 'node_modules')];
    if (exists(manifest)) writeFileSync(this.pathOf(manifest), readText(manifest));
    if (this.#hasLinks && exists(installed)) this.#link(installed, packages, onTheWay);
  }

  /** Links a folder to the real one, or else each of its entries, if one of them must lead to a package in the copy. */
  #link(path: string, packages: Map<string, string>, onTheWay: Set<string>): void {
    const copied = packages.get(path);
    if ([...packages.values()].includes(path)) return;
    if (copied === undefined && onTheWay.has(path)) {
      mkdirSync(this.pathOf(path), { recursive: true });
      for (const entry of entriesOf(path)) if (!entry.isFile()) this.#link(join(path, entry.name), packages, onTheWay);
    } else if (!this.#links.has(this.pathOf(path))) {
      linkFolder(copied === undefined ? path : this.pathOf(copied), this.pathOf(path));
      this.#links.add(this.pathOf(path));
    }
  }
}
