/** The files that a check looks at: those under the project's folder, and whatever they lead to outside it. */
import { basename, dirname, join, resolve, sep } from 'node:path';
import {
  ancestors,
  cached,
  canonical,
  entriesOf,
  exists,
  filesUnder,
  findPackage,
  FOLDER,
  hasDirective,
  isDependency,
  isInside,
  isScript,
  isTyped,
  MANIFEST,
  MENTIONS_M4,
  packageOf,
  readText,
} from 'm4-project';

/** It may match in a comment or a string too, which only adds a file that nothing needs. */
const IMPORT = /\b(?:(?:from|import|require)\s*\(?|reference\s+(path)\s*=)\s*['"]([^'"\n]+)['"]/g;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[\w][^/:]*(?=\/|$)/;

export class Sources {
  /** It grows while it is being gone through. */
  readonly files = new Set<string>();
  /** The packages among the files, by the paths under `node_modules` that lead to them. */
  readonly packages = new Map<string, string>();
  /** Whether something imports a module by a name that only `client.d.ts` has types for. */
  needsClientTypes = false;
  /** Each gives the paths that a bare specifier may stand for. */
  readonly aliases: ((specifier: string) => string[])[] = [];
  readonly #home: string;
  readonly #walked = new Set<string>();
  readonly #directives = new Map<string, boolean>();
  readonly #listings = new Map<string, string[]>();
  readonly #followed = new Set<string>();

  constructor(home: string) {
    this.#home = home;
    this.addFolder(home);
  }

  /** Reads a plain file, once, and takes in what it imports. */
  hasDirective(file: string): boolean {
    return cached(this.#directives, file, () => {
      const text = readText(file);
      if (isScript(file)) this.addImports(file, text);
      return hasDirective(text);
    });
  }

  addFolder(folder: string, isWanted = (_file: string) => true): void {
    if (this.#walked.has(folder) || this.#isGenerated(folder)) return;
    for (const file of filesUnder(folder, { onFolder: (each) => this.#walked.add(each) })) {
      if (isWanted(file)) this.files.add(file);
    }
  }

  /** Adds the files that TypeScript may take a path for: with any extension, or a folder's index. */
  addTarget(path: string): void {
    if (isDependency(path, this.#home) || this.#isGenerated(path)) return;
    const stem = basename(path).replace(/\.\w+$/, '');
    this.#addNamed(dirname(path), (name) => name.startsWith(`${stem}.`));
    if (this.#walked.has(path) || !exists(path + sep)) return;
    if (exists(join(path, MANIFEST)) && !isInside(path, this.#home)) this.addFolder(path);
    else this.#addNamed(path, (name) => name.startsWith('index.'));
  }

  addImports(file: string, code: string): void {
    const folder = dirname(file);
    for (const [, isPath, specifier] of code.matchAll(IMPORT)) {
      const key = `${folder}\0${specifier}`;
      if (this.#followed.has(key)) continue;
      this.#followed.add(key);
      if (MENTIONS_M4.test(specifier) && !isTyped(specifier)) this.needsClientTypes = true;
      if (isPath || /^\.\.?(?:\/|$)/.test(specifier)) this.addTarget(resolve(folder, specifier));
      else {
        for (const path of this.aliases.flatMap((alias) => alias(specifier))) this.addTarget(resolve(path));
        this.#addPackage(specifier, folder);
      }
    }
  }

  /** The types that `unplugin-m4 types` has written are of one build, and may be stale. */
  #isGenerated(path: string): boolean {
    return [...ancestors(path)].some((folder) => basename(folder) === FOLDER && !isInside(folder, this.#home));
  }

  #addNamed(folder: string, isWanted: (name: string) => boolean): void {
    if (this.#walked.has(folder)) return;
    const names = cached(this.#listings, folder, () =>
      entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? [] : entry.name)),
    );
    for (const name of names) if (isWanted(name)) this.files.add(join(folder, name));
  }

  /** A package counts if it is linked, as in a monorepo, or if the specifier names an m4 file of it. */
  #addPackage(specifier: string, from: string): void {
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    if (name === undefined || name === 'unplugin-m4' || name === 'm4-engine') return;
    const link = findPackage(name, packageOf(from) ?? from);
    const folder = link && canonical(link);
    if (!folder || (isDependency(folder, this.#home) && !MENTIONS_M4.test(specifier))) return;
    this.packages.set(link, folder);
    this.addFolder(folder);
  }
}
