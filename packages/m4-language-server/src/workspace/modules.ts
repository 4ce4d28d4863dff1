import { canonical, extensionOf, filesUnder, hasM4Name, isInside, isRoot } from 'm4-project';
import type { CancellationToken } from 'vscode-languageserver';
import { forEachWithPauses } from '../base/pauses.ts';
import type { Documents } from './documents.ts';
import type { Expansion } from './expansion.ts';
import { EditorProjects, isInstalled } from './projects.ts';
import { type Changes, type Inputs, run, type Texts } from './run.ts';
import { findVariants, type Variant } from './variants.ts';

export type { Forced, Texts } from './run.ts';
export type { Variant };

/** How many expansions of files that are not open are kept whole. */
const MOST_KEPT = 200;

interface Listing {
  /** The folders that were searched, as one string. */
  roots: string;
  modules: string[];
  libraries: string[];
  /** Every file that is not m4. */
  plain: string[];
}

interface Kept {
  /** One that is no longer kept whole is used again for as long as someone else holds it, as TypeScript does. */
  expansion: WeakRef<Expansion>;
  inputs: Inputs;
  dependencies: string[];
  hasConfigError: boolean;
}

/** The m4 files of the client's folders, and what each of them expands to now. */
export class Modules {
  readonly documents: Documents;
  readonly projects = new EditorProjects();
  /** What each file read when it was last expanded. */
  readonly #kept = new Map<string, Kept>();
  /** The expansions themselves, the one that was last asked for last. */
  readonly #expansions = new Map<string, Expansion>();
  #listing: Listing | undefined;

  constructor(documents: Documents) {
    this.documents = documents;
  }

  /** The client's workspace folders. */
  get folders(): string[] {
    return this.projects.folders;
  }

  set folders(folders: string[]) {
    this.projects.folders = folders;
    this.forgetListing();
  }

  /** Says that files may have come or gone. */
  forgetListing(): void {
    this.#listing = undefined;
    this.projects.forgetRoots();
  }

  /** Has the files whose config file failed try it again. */
  retryConfigs(): void {
    this.projects.retry();
    for (const [file, { hasConfigError }] of this.#kept) if (hasConfigError) this.forget(file);
  }

  forget(file: string): void {
    this.#kept.delete(file);
    this.#expansions.delete(file);
  }

  /** Whether the build would expand a file. A macro library is no module. */
  isModule(file: string): boolean {
    return extensionOf(file) !== undefined && this.projects.load(file).matches(file);
  }

  /** Whether a file is a module or a macro library. */
  isM4(file: string): boolean {
    return hasM4Name(file) || this.isModule(file);
  }

  /** Every module in the folders, and every open one. */
  all(): string[] {
    const open = this.documents.openFiles().filter((file) => this.isModule(file));
    return [...new Set([...open, ...this.#list().modules])];
  }

  /** Every other m4 file. */
  libraries(): string[] {
    const open = this.documents.openFiles().filter((file) => hasM4Name(file) && !this.isModule(file));
    return [...new Set([...open, ...this.#list().libraries])];
  }

  /** The plain files that `directives` covers. */
  filesWithDirectives(): string[] {
    return this.#list().plain.filter((file) => {
      const project = this.projects.load(file);
      return project.options.directives !== undefined && project.coversDirectives(file);
    });
  }

  /** The client's folders, and the projects of open files, since a client may name no folder or only part of a project. */
  #list(): Listing {
    const open = this.documents.openFiles().filter((file) => hasM4Name(file) && !isInstalled(file));
    const all = [...new Set([...this.folders, ...open.map((file) => this.projects.of(file).root)])];
    const roots = all.filter((root) => !this.folders.some((folder) => folder !== root && isInside(folder, root)));
    if (this.#listing?.roots === roots.join()) return this.#listing;
    const listing: Listing = { roots: roots.join(), modules: [], libraries: [], plain: [] };
    for (const root of roots) {
      // A file that is in no project may lie in a home folder, which is too much to search.
      const isStray = !this.folders.includes(root) && !isRoot(root);
      for (const file of filesUnder(root, { depth: isStray ? 0 : Infinity })) {
        if (this.isM4(file)) (this.isModule(file) ? listing.modules : listing.libraries).push(canonical(file));
        else listing.plain.push(file);
      }
    }
    return (this.#listing = listing);
  }

  /** The same object, until something that it read changes. */
  expansionOf(file: string): Expansion {
    let expansion = this.#kept.get(file)?.expansion.deref();
    if (expansion === undefined || !this.#isFresh(file)) {
      const { expansion: fresh, inputs } = run(file, this.documents, this.projects);
      expansion = fresh;
      const { dependencies, diagnostics } = expansion;
      const hasConfigError = diagnostics.some(({ code }) => code === 'config');
      this.#kept.set(file, { expansion: new WeakRef(expansion), inputs, dependencies, hasConfigError });
    }
    this.#expansions.delete(file);
    this.#expansions.set(file, expansion);
    for (const oldest of this.#expansions.keys()) {
      if (this.#expansions.size <= MOST_KEPT) break;
      if (!this.documents.isOpen(oldest)) this.#expansions.delete(oldest);
    }
    return expansion;
  }

  #isFresh(file: string): boolean {
    const inputs = this.#kept.get(file)?.inputs;
    if (inputs?.app !== this.projects.of(file)) return false;
    return this.documents.isCurrent(inputs.read, 'shown') && this.documents.isCurrent(inputs.configFiles, 'saved');
  }

  /** Whether an expansion is still what `expansionOf` would give. */
  isCurrent(expansion: Expansion): boolean {
    return this.#expansions.get(expansion.file) === expansion && this.#isFresh(expansion.file);
  }

  /** Brings every module up to date, with pauses, since an edit of the prelude may have outdated a thousand. */
  catchUp(token: CancellationToken): Promise<void> {
    return forEachWithPauses(this.all(), token, (module) => {
      if (!this.#isFresh(module)) this.expansionOf(module);
    });
  }

  #reads(module: string, library: string): boolean {
    return (this.#isFresh(module) ? this.#kept.get(module)! : this.expansionOf(module)).dependencies.includes(library);
  }

  /** A module's own expansion, or those of the modules that read a library. */
  expansionsUsing(file: string): Expansion[] {
    if (this.isModule(file)) return [this.expansionOf(file)];
    return this.all().flatMap((module) => (this.#reads(module, file) ? this.expansionOf(module) : []));
  }

  /**
   * The runs by which a file is judged, of which there is at least one. A library may rely on the quotes and the macros
   * of whoever includes it, so it is seen through the open modules that do, or else through any one, and only failing
   * that by itself.
   */
  contextsOf(file: string): Expansion[] {
    if (this.isModule(file)) return [this.expansionOf(file)];
    const reads = (module: string) => this.#reads(module, file);
    const open = this.documents.openFiles().filter((each) => this.isModule(each) && reads(each));
    if (open.length > 0) return open.map((module) => this.expansionOf(module));
    const all = this.all();
    const likely = all.filter((module) => this.#kept.get(module)?.dependencies.includes(file));
    return [this.expansionOf(likely.find(reads) ?? all.find(reads) ?? file)];
  }

  /** The expansions of every module, and of each library that none of them reads. */
  everyExpansion(): Expansion[] {
    const expansions = this.all().map((module) => this.expansionOf(module));
    const read = new Set(expansions.flatMap(({ dependencies }) => dependencies));
    const unread = this.libraries().filter((file) => !read.has(file));
    const alone = unread.map((file) => this.expansionOf(file));
    // One that another of them includes is better seen through that one, unless they include each other.
    const isIncluded = (inner: Expansion) =>
      alone.some((outer) => outer.dependencies.includes(inner.file) && !inner.dependencies.includes(outer.file));
    return [...expansions, ...alone.filter((each) => !isIncluded(each))];
  }

  /** The real run, and then runs with dead branches forced, until each branch has been taken once. */
  variantsOf(file: string, texts?: Texts): Variant[] {
    const real = texts ? this.expandWith(file, { texts }) : this.expansionOf(file);
    return findVariants(real, (forced) => this.expandWith(file, { texts, forced }));
  }

  /** Expands a file as it would be after some changes. Nothing is kept. */
  expandWith(file: string, changes: Changes): Expansion {
    return run(file, this.documents, this.projects, changes).expansion;
  }
}
