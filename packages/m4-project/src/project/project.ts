import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import { cached, extensionOf } from 'm4-engine/internal';
import { configIn } from '../config/roots.ts';
import { createFilter } from '../options/filter.ts';
import { type Config, mergeOptions, type Options, toArray } from '../options/options.ts';
import { canonical, exists, followLinks, isInside, resolveFrom } from '../base/paths.ts';
import { libraryImported } from '../base/report.ts';
import type { Module } from './access.ts';
import { complete, completeSync, findAppConfig, findConfig, isUnchanged, type LoadedConfig } from '../config/config.ts';
import type { Overlay } from '../files/contents.ts';
import { fingerprint } from './fingerprint.ts';
import { dependencyOf, isDependency, MANIFEST } from '../files/packages.ts';
import { type Compiled, type CompileOptions, type Prepared, Scope } from './scope.ts';
import { appSettings, packageSettings, type Settings } from './settings.ts';
import type { Inputs } from '../files/subscription.ts';

const UNLOADED: LoadedConfig = { snapshot: new Map() };

/** The app, or another package that has modules in it. */
interface Owner {
  loaded: LoadedConfig;
  /** Its options, or after an error its last good ones. */
  config: Config | undefined;
  isStale?: boolean;
  /** Made for its first module. */
  scope?: Scope;
}

/** What a tool needs to run the engine on a file as a bundler would. */
export interface Setup extends Prepared {
  /** The config file or manifest that gave the options. */
  configFile: string | undefined;
  /** If there is one, the options are the last that were good. */
  configError: Diagnostic | undefined;
}

/** One app's view of the workspace: its options, and the one way from an m4 file to code. It knows no bundler. */
export class Project {
  /** Canonical. */
  readonly root: string;
  readonly #inline: Config;
  #app: Owner = { loaded: UNLOADED, config: undefined, isStale: true };
  #options!: Config;
  #filter: ((file: string) => boolean) | undefined;
  #fingerprint: string | undefined;
  /** The other packages, by their folders. */
  readonly #owners = new Map<string, Owner>();
  /** The package and the nearest config file of each folder, as they have been since the last load. */
  readonly #folders = new Map<string, { packageFolder?: string; config?: string }>();
  /** What the packages state whose libraries have been included, by their folders. */
  readonly #libraryConfigs = new Map<string, LoadedConfig>();

  /** Takes options that have been validated. Until the first load, they are all that counts. */
  constructor({ root = '.', ...inline }: Options, bundlerRoot = '.') {
    this.root = canonical(root, bundlerRoot);
    this.#inline = inline;
    this.#options = mergeOptions({}, inline);
  }

  /**
   * Reads the config file, or reads it again if it has changed, and tells whether any package's options may have. Call
   * it before each build. It never throws: with a broken config file, every `compile` gives that error.
   */
  async load(): Promise<boolean> {
    const hasChanged = this.#review();
    if (this.#app.isStale) this.#adopt(await complete(findAppConfig(this.root)));
    return hasChanged;
  }

  loadSync(): boolean {
    const hasChanged = this.#review();
    if (this.#app.isStale) this.#adopt(completeSync(findAppConfig(this.root)));
    return hasChanged;
  }

  get isLoaded(): boolean {
    return this.#app.loaded !== UNLOADED;
  }

  /** Whether a load would find anything new. Unlike a load, this does not count a failure as worth another try. */
  hasChanged(): boolean {
    const owners = [this.#app, ...this.#owners.values()];
    return !this.isLoaded || owners.some(({ loaded, isStale }) => !isStale && !isUnchanged(loaded));
  }

  /** Another project with the same inline options, which is loaded on its own. */
  fork(): Project {
    return new Project(this.#inline, this.root);
  }

  /** The inline options over the config file's. */
  get options(): Config {
    return this.#options;
  }

  get configFile(): string | undefined {
    return this.#app.loaded.file;
  }

  /** The config file's folder, or else the root. */
  get home(): string {
    return this.configFile ? dirname(this.configFile) : this.root;
  }

  /** Why the config file cannot be used, if it cannot. */
  get configError(): Diagnostic | undefined {
    return this.#app.loaded.error;
  }

  /** The config file and its imports, and the names that it could have had. */
  get configInputs(): Inputs {
    return this.#app.loaded;
  }

  /** Those same paths, each with whether it exists. */
  get configFiles(): [file: string, exists: boolean][] {
    return [...this.configInputs.snapshot].map(([file, bytes]) => [file, bytes !== undefined]);
  }

  /** The key for persistent caches: it changes with any option that output depends on, and with our version. */
  get fingerprint(): string {
    return (this.#fingerprint ??= fingerprint(this.#settings()));
  }

  /** There is no `include` option, so only a file with `.m4` in its name can match. */
  get selectsByName(): boolean {
    return this.#options.include === undefined;
  }

  /** Text that changes whenever `include` or `exclude` does. */
  get selection(): string {
    const lists = [this.#options.include, this.#options.exclude];
    return JSON.stringify(
      lists.map((list) => list && toArray(list).map((pattern) => [typeof pattern, String(pattern)])),
    );
  }

  /** Whether `include` and `exclude` select a file. Takes the absolute path on disk, with no alias or query. */
  matches(file: string): boolean {
    this.#filter ??= createFilter(this.#options, this.folderOf('include'), this.folderOf('exclude'));
    return this.#filter(file);
  }

  /** Like `matches`, but a broken config file may have selected any file, and `compile` is there to report it. */
  mayMatch(file: string): boolean {
    return this.matches(file) || this.configError !== undefined;
  }

  /** Where an option's relative paths start: at the root if it is inline, or else beside the config file. */
  folderOf(option: keyof Config): string {
    return this.#inline[option] === undefined ? this.home : this.root;
  }

  /** Never throws. Register the dependencies, the missing ones too, before reporting the diagnostics. */
  compile(path: string, options: CompileOptions = {}): Compiled {
    return this.#compile(this.#moduleAt(path), options);
  }

  /** As `compile`, but it can wait for a config file of another package that uses top-level `await`. */
  async compileAsync(path: string, options: CompileOptions = {}): Promise<Compiled> {
    const module = this.#moduleAt(path);
    const known = this.#owners.get(module.folder);
    const isMissing = () => !known || known.isStale || known.loaded.needsAwait;
    if (module.isForeign && !this.configError && isMissing()) {
      const loaded = await complete(this.#findConfig(module));
      // Another module of the package may have been waiting too.
      if (this.#owners.get(module.folder) === known) this.#admit(module, loaded);
    }
    return this.#compile(module, options);
  }

  /** For any file, a macro library too. */
  setupFor(path: string, { overlay }: { overlay?: Overlay } = {}): Setup {
    const module = this.#moduleAt(path);
    const owner = this.#ownerOf(module);
    const { file = this.configFile, error = this.configError } = owner.loaded;
    return { ...this.#scopeOf(owner).setUp(module, overlay), configFile: file, configError: error };
  }

  #compile(module: Module & { isForeign: boolean }, options: CompileOptions): Compiled {
    const owner = this.configError ? this.#app : this.#ownerOf(module);
    const isLibrary = !options.anyName && extensionOf(module.named) === undefined;
    const error = owner.loaded.error ?? (isLibrary ? libraryImported(module.file) : undefined);
    const scope = this.#scopeOf(owner);
    return error ? scope.refuse(module, error) : scope.compile(module, options);
  }

  /** Marks what has changed since the last load, and tells whether anything has. */
  #review(): boolean {
    this.#folders.clear();
    const owners = [this.#app, ...this.#owners.values()];
    for (const owner of owners) owner.isStale ||= owner.loaded.error !== undefined || !isUnchanged(owner.loaded);
    return owners.some(({ isStale }) => isStale);
  }

  #adopt(loaded: LoadedConfig): void {
    this.#app = { loaded, config: loaded.error ? this.#app.config : loaded.config };
    this.#options = mergeOptions(this.#app.config ?? {}, this.#inline);
    this.#filter = this.#fingerprint = undefined;
    for (const owner of this.#owners.values()) owner.scope = undefined;
  }

  #surroundingsOf(folder: string): { packageFolder?: string; config?: string } {
    return cached(this.#folders, folder, () => {
      // A package's own config file is never ignored.
      if (exists(join(folder, MANIFEST))) return { packageFolder: folder };
      const above = dirname(folder) === folder ? {} : this.#surroundingsOf(dirname(folder));
      return { ...above, config: configIn(folder) ?? above.config };
    });
  }

  /** This is where a module's path enters the workspace. */
  #moduleAt(path: string): Module & { isForeign: boolean } {
    const named = resolveFrom(this.root, path);
    const file = followLinks(named);
    const { packageFolder, config } = isDependency(file, this.home)
      ? { packageFolder: dependencyOf(file) }
      : this.#surroundingsOf(dirname(file));
    const isForeign = packageFolder !== undefined && packageFolder !== this.#surroundingsOf(this.root).packageFolder;
    // A config file above the one in use may be a base that the latter imports.
    const ignoredConfig = config && !(this.configFile && isInside(dirname(config), this.home)) ? config : undefined;
    return { file, named, folder: packageFolder ?? dirname(file), isForeign, ignoredConfig };
  }

  /** A dependency's config file is never run. */
  #findConfig({ file, folder }: Module): LoadedConfig {
    return findConfig(isDependency(file, this.home) ? [] : [folder], { folder, isTracked: true });
  }

  #admit({ folder }: Module, loaded: LoadedConfig): Owner {
    const owner = { loaded, config: loaded.error ? this.#owners.get(folder)?.config : loaded.config };
    this.#owners.set(folder, owner);
    return owner;
  }

  #ownerOf(module: Module & { isForeign: boolean }): Owner {
    if (!module.isForeign) return this.#app;
    const known = this.#owners.get(module.folder);
    return known && !known.isStale ? known : this.#admit(module, completeSync(this.#findConfig(module)));
  }

  /** The options of a library's package, unless that is the app or the package of the module that includes it. */
  #configOfLibrary(path: string, includer: Module): LoadedConfig | undefined {
    const library = this.#moduleAt(path);
    if (!library.isForeign || library.folder === includer.folder) return undefined;
    const known = this.#libraryConfigs.get(library.folder);
    const loaded = known && isUnchanged(known) ? known : completeSync(this.#findConfig(library));
    this.#libraryConfigs.set(library.folder, loaded);
    return loaded;
  }

  #settings(): Settings {
    return appSettings(this, this.#inline);
  }

  #scopeOf(owner: Owner): Scope {
    if (owner.scope) return owner.scope;
    const { loaded, config } = owner;
    const file = owner === this.#app ? undefined : loaded.file;
    const settings = config && file ? packageSettings(config, file, this.#settings()) : this.#settings();
    const configFiles = new Map([...loaded.snapshot, ...this.configInputs.snapshot]);
    const isVolatile = file !== undefined && basename(file) !== MANIFEST;
    return (owner.scope = new Scope(settings, configFiles, isVolatile, (...args) => this.#configOfLibrary(...args)));
  }
}
