import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Documents } from './documents.ts';
import type { Expansion } from './expansion.ts';
import { hasM4Name, languageOf, Projects } from './projects.ts';

/** The branches that a run takes whatever their conditions say. Only `variantsOf` makes one. */
export type Forced = ReadonlyMap<string, number>;

export interface Variant {
  forced: Forced;
  expansion: Expansion;
}

/** Text to read in place of some files. */
export type Texts = ReadonlyMap<string, string>;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function* filesUnder(folder: string): Generator<string> {
  for (const entry of entriesOf(folder)) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name));
    else yield join(folder, entry.name);
  }
}

/** The m4 files of the client's folders, and what each of them expands to now. */
export class Modules {
  folders: string[] = [];
  readonly documents: Documents;
  readonly projects = new Projects();
  readonly #kept = new Map<string, { expansion: Expansion; stamps: [string, string][] }>();

  constructor(documents: Documents) {
    this.documents = documents;
  }

  /** Whether the build would expand a file. A macro library is no module. */
  isModule(file: string): boolean {
    return languageOf(file) !== undefined && this.projects.selects(file);
  }

  /** Whether a file is a module or a macro library. */
  isM4(file: string): boolean {
    return hasM4Name(file) || this.isModule(file);
  }

  /** Every module in the folders, and every open one. */
  all(): string[] {
    const files = new Set([...this.documents.openFiles(), ...this.folders.flatMap((each) => [...filesUnder(each)])]);
    return [...files].filter((file) => this.isModule(file));
  }

  /** The same object, until something that it read changes. */
  expansionOf(file: string): Expansion {
    const { documents } = this;
    const kept = this.#kept.get(file);
    if (kept?.stamps.every(([path, stamp]) => documents.stampOf(path) === stamp)) return kept.expansion;
    const [expansion, paths] = this.projects.expand(file, (path) => documents.textOf(path));
    this.#kept.set(file, { expansion, stamps: paths.map((path) => [path, documents.stampOf(path)]) });
    return expansion;
  }

  /** A module's own expansion, or those of the modules that read a library. */
  expansionsUsing(file: string): Expansion[] {
    if (this.isModule(file)) return [this.expansionOf(file)];
    const expansions = this.all().map((module) => this.expansionOf(module));
    return expansions.filter(({ dependencies }) => dependencies.includes(file));
  }

  /** The real run first. */
  variantsOf(file: string, texts?: Texts): Variant[] {
    return [{ forced: new Map(), expansion: texts ? this.expandWith(file, { texts }) : this.expansionOf(file) }];
  }

  /** Expands a file as it would be after some edits. Nothing is kept. */
  expandWith(file: string, { texts }: { texts?: Texts; forced?: Forced }): Expansion {
    return this.projects.expand(file, (path) => texts?.get(path) ?? this.documents.textOf(path))[0];
  }
}
