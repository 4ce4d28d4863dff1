import { basename, dirname } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import { extensionOf, isScript } from 'm4-engine/internal';
import { createFilter, createList } from '../options/filter.ts';
import { type BuildOptions, type Config, mergeOptions, type Options, toArray } from '../options/options.ts';
import { canonical } from '../base/paths.ts';
import { libraryImported } from '../base/report.ts';
import { type Build, type BuildRequest, chooseBuild, INSPECTOR, type Tool } from '../config/build.ts';
import { complete, completeSync } from '../config/load-config.ts';
import { findAppConfig, isUnchanged, type LoadedConfig } from '../config/config.ts';
import type { Overlay } from '../files/contents.ts';
import { hasDirective, isSourceFile, readRaw, textWithDirective } from './directives.ts';
import { fingerprint } from './fingerprint.ts';
import { isDependency, MANIFEST } from '../files/packages.ts';
import { type LocatedModule, OtherPackages, type Owner } from './owners.ts';
import { type Compiled, type CompileOptions, type Prepared, Scope } from './scope.ts';
import { appSettings, packageSettings, type Settings } from './settings.ts';
import type { Inputs } from '../files/subscription.ts';

const READ_BY_CONFIG =
  'the config file imports it, and runs before there are any defines. Move what the config needs to a file with no directives';

const UNLOADED: LoadedConfig = { snapshot: new Map() };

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
  readonly #request: BuildRequest;
  #app: Owner = { loaded: UNLOADED, config: undefined, isStale: true };
  #options!: Config;
  #filter: ((file: string) => boolean) | undefined;
  #fingerprint: string | undefined;
  readonly #others = new OtherPackages(this);

  /** Takes options that have been validated. Until the first load, they are all that counts. */
  constructor({ root = '.', mode, ssr, dev, ...inline }: Options, bundlerRoot = '.', tool = INSPECTOR) {
    this.root = canonical(root, bundlerRoot);
    this.#inline = inline;
    this.#request = { inline: { mode, ssr, dev }, tool };
    this.#options = mergeOptions({}, inline);
  }

  /**
   * Reads the config file, or reads it again if it has changed, and tells whether any package's options may have. Call
   * it before each build. It never throws: with a broken config file, every `compile` gives that error.
   */
  async load(): Promise<boolean> {
    const hasChanged = this.#review();
    if (this.#app.isStale) this.#adopt(await complete(findAppConfig(this.root), this.#request));
    return hasChanged;
  }

  loadSync(): boolean {
    const hasChanged = this.#review();
    if (this.#app.isStale) this.#adopt(completeSync(findAppConfig(this.root), this.#request));
    return hasChanged;
  }

  get isLoaded(): boolean {
    return this.#app.loaded !== UNLOADED;
  }

  /** Whether a load would find anything new. Unlike a load, this does not count a failure as worth another try. */
  hasChanged(): boolean {
    const owners = [this.#app, ...this.#others.owners];
    return !this.isLoaded || owners.some(({ loaded, isStale }) => !isStale && !isUnchanged(loaded));
  }

  /** Another project with the same inline options, which is loaded on its own. It may be for another side or mode. */
  fork(tool: Partial<Tool> = {}, inline: BuildOptions = {}): Project {
    const options = { ...this.#inline, ...this.#request.inline, ...inline };
    return new Project(options, this.root, { ...this.#request.tool, ...tool });
  }

  /** The config file's export `modes`. It is known even where the mode that was chosen is not among them. */
  get modes(): readonly string[] | undefined {
    return this.#app.loaded.modes;
  }

  /** What a config function is told, or would be. */
  get build(): Build {
    return this.#app.loaded.build ?? chooseBuild(this.#request);
  }

  /** Whether the app's config has read `ssr`, so that the other side may have other code. */
  get readsSide(): boolean {
    return this.#app.loaded.readsSide ?? false;
  }

  /** Another package is built in the app's mode, also where that is only the first of the app's `modes`. */
  get packageRequest(): BuildRequest {
    const { inline, tool } = this.#request;
    return { inline, tool: this.modes ? { ...tool, mode: this.build.mode } : tool };
  }

  /** The same for the config of any package that has had a module so far. */
  get anyReadsSide(): boolean {
    return [this.#app, ...this.#others.owners].some(({ loaded }) => loaded.readsSide);
  }

  /** Whether this is the browser's side of an app with two, whose source maps must not show the server's branches. */
  get hidesUntaken(): boolean {
    return (this.readsSide || this.#request.tool.hasOwnOptions === true) && !this.build.ssr;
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

  /** Whether that error is only that `loadSync` cannot wait for the config file, as `load` can. */
  get needsAwait(): boolean {
    return this.#app.loaded.needsAwait ?? false;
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

  /** Text that changes whenever `include`, `directives` or `exclude` does. */
  get selection(): string {
    const lists = [this.#options.include, this.#options.directives, this.#options.exclude];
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
    return this.#compile(this.#others.moduleAt(path), options);
  }

  /** As `compile`, but it can wait for a config file of another package that uses top-level `await`. */
  async compileAsync(path: string, options: CompileOptions = {}): Promise<Compiled> {
    const module = this.#others.moduleAt(path);
    if (module.isForeign && !this.configError) await this.#others.awaitOwnerOf(module);
    return this.#compile(module, options);
  }

  /**
   * Whether `directives` covers a plain file, by its path alone: the app's option, or that of the file's own package
   * unless it is an installed one. After an error in a config file, any source file may be covered.
   */
  coversDirectives(path: string): boolean {
    if (this.matches(path)) return false;
    if (isDependency(path, this.home)) return this.#lists(this.#app, path, 'directives');
    return this.#covers(this.#others.moduleAt(path));
  }

  /**
   * Carries out the directives of a plain file, or gives its text with a warning if `directives` does not cover it.
   * Gives undefined, and loads no engine, for a file that has no directive or is none of our business. Lines and columns
   * do not move, so no source map is needed. Never throws.
   */
  compilePlain(path: string, options: CompileOptions = {}): Compiled | undefined {
    const text = this.#textWithDirective(path, options);
    return text === undefined ? undefined : this.#compilePlain(this.#others.moduleAt(path), text, options);
  }

  /** As `compilePlain`, but it can wait as `compileAsync` does. */
  async compilePlainAsync(path: string, options: CompileOptions = {}): Promise<Compiled | undefined> {
    const text = this.#textWithDirective(path, options);
    if (text === undefined) return undefined;
    const module = this.#others.moduleAt(path);
    if (module.isForeign && !this.configError) await this.#others.awaitOwnerOf(module);
    return this.#compilePlain(module, text, options);
  }

  /**
   * For files that a tool takes from the disk, past the plugin: an error for each that has directives to carry out, and a
   * warning for each whose directives are not covered. `reason` follows "because", and says what to do.
   */
  checkRawReads(paths: Iterable<string>, reason: string): Diagnostic[] {
    return [...paths].flatMap((path) => {
      if (isDependency(path, this.home) || !(isSourceFile(path) || this.coversDirectives(path))) return [];
      const text = this.#textWithDirective(path, {});
      if (text === undefined) return [];
      const module = this.#others.moduleAt(path);
      if (this.#covers(module)) return this.configError ?? readRaw(module.file, text, reason);
      return this.#compilePlain(module, text, {})?.diagnostics ?? [];
    });
  }

  /** For any file, a macro library too. */
  setupFor(path: string, { overlay }: { overlay?: Overlay } = {}): Setup {
    const module = this.#others.moduleAt(path);
    const owner = this.#ownerOf(module);
    const { file = this.configFile, error = this.configError } = owner.loaded;
    return { ...this.#scopeOf(owner).setUp(module, overlay), configFile: file, configError: error };
  }

  #compile(module: LocatedModule, options: CompileOptions): Compiled {
    const owner = this.configError ? this.#app : this.#ownerOf(module);
    const isLibrary = !options.anyName && extensionOf(module.named) === undefined;
    const error = owner.loaded.error ?? (isLibrary ? libraryImported(module.file) : undefined);
    const scope = this.#scopeOf(owner);
    return error ? scope.refuse(module, error) : scope.compile(module, options);
  }

  #textWithDirective(path: string, { source }: CompileOptions): string | undefined {
    if (source !== undefined && !hasDirective(source)) return undefined;
    const text = typeof source === 'object' ? new TextDecoder().decode(source) : (source ?? textWithDirective(path));
    return text === undefined || this.matches(path) ? undefined : text;
  }

  #compilePlain(module: LocatedModule, text: string, options: CompileOptions): Compiled | undefined {
    if (this.#covers(module)) return this.#compile({ ...module, isPlain: true }, { ...options, anyName: true });
    const { named } = module;
    const owner = this.#ownerOf(module);
    const isExcluded = [this.#app, owner].some((each) => this.#lists(each, named, 'exclude'));
    if (isExcluded || !isSourceFile(named) || isDependency(module.file, this.home)) return undefined;
    return this.#scopeOf(owner).leave(module, text);
  }

  #covers(module: LocatedModule): boolean {
    const { named } = module;
    const owners = this.configError || !module.isForeign ? [this.#app] : [this.#app, this.#ownerOf(module)];
    if (owners.some((owner) => this.#lists(owner, named, 'exclude'))) return false;
    const mayBeAny = (owner: Owner) => owner.loaded.error !== undefined && !isDependency(module.file, this.home);
    return owners.some((owner) => mayBeAny(owner) || this.#lists(owner, named, 'directives'));
  }

  /** Whether an option of the app or of another package lists a file. */
  #lists(owner: Owner, file: string, option: 'directives' | 'exclude'): boolean {
    const listOf = (name: typeof option) =>
      owner === this.#app
        ? createList(this.#options[name], this.folderOf(name))
        : createList(owner.config?.[name], dirname(owner.loaded.file ?? '.'));
    return (owner.lists ??= { directives: listOf('directives'), exclude: listOf('exclude') })[option](file);
  }

  /** Marks what has changed since the last load, and tells whether anything has. */
  #review(): boolean {
    this.#others.forgetFolders();
    const owners = [this.#app, ...this.#others.owners];
    for (const owner of owners) owner.isStale ||= owner.loaded.error !== undefined || !isUnchanged(owner.loaded);
    return owners.some(({ isStale }) => isStale);
  }

  #adopt(loaded: LoadedConfig): void {
    const { mode } = this.build;
    this.#app = { loaded, config: loaded.error ? this.#app.config : loaded.config };
    this.#options = mergeOptions(this.#app.config ?? {}, this.#inline);
    this.#filter = this.#fingerprint = undefined;
    this.#others.onAppLoaded(this.build.mode !== mode);
    if (loaded.error || this.#options.directives === undefined) return;
    const imports = [...loaded.snapshot.keys()].filter((file) => isScript(file) && file !== loaded.file);
    const error = this.checkRawReads(imports, READ_BY_CONFIG).find(({ severity }) => severity === 'error');
    if (error) this.#app.loaded = { ...loaded, error };
  }

  #ownerOf(module: LocatedModule): Owner {
    return module.isForeign ? this.#others.ownerOf(module) : this.#app;
  }

  #settings(): Settings {
    return appSettings(this, this.#inline, this.hidesUntaken);
  }

  #scopeOf(owner: Owner): Scope {
    if (owner.scope) return owner.scope;
    const { loaded, config } = owner;
    const file = owner === this.#app ? undefined : loaded.file;
    const settings = config && file ? packageSettings(config, file, this.#settings()) : this.#settings();
    const configFiles = new Map([...loaded.snapshot, ...this.configInputs.snapshot]);
    const isVolatile = file !== undefined && basename(file) !== MANIFEST;
    return (owner.scope = new Scope(settings, configFiles, isVolatile, this.#others.configOfLibrary));
  }
}
