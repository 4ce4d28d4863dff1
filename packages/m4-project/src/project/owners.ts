/** Whose options a file gets: the app's, or those of another package that has modules in it. */
import { dirname, join, resolve } from 'node:path';
import { cached } from 'm4-engine/internal';
import { exists, followLinks, isInside } from '../base/paths.ts';
import type { BuildRequest } from '../config/build.ts';
import { findConfig, isUnchanged, type LoadedConfig } from '../config/config.ts';
import { complete, completeSync } from '../config/load-config.ts';
import { configIn } from '../config/roots.ts';
import { dependencyOf, isDependency, MANIFEST } from '../files/packages.ts';
import type { Config } from '../options/options.ts';
import type { Module } from './access.ts';
import type { Scope } from './scope.ts';

/** The app, or another package that has modules in it. */
export interface Owner {
  loaded: LoadedConfig;
  /** Its options, or after an error its last good ones. */
  config: Config | undefined;
  isStale?: boolean;
  /** Made for its first module. */
  scope?: Scope;
  /** Made for its first plain file. */
  lists?: Record<'directives' | 'exclude', (file: string) => boolean>;
}

/** `isForeign` says that the module is in another package than the app's. */
export type LocatedModule = Module & { isForeign: boolean };

interface App {
  root: string;
  home: string;
  configFile: string | undefined;
  /** The build that other packages are to be loaded for. */
  packageRequest: BuildRequest;
}

interface Surroundings {
  packageFolder?: string;
  config?: string;
}

/** The owners other than the app. */
export class OtherPackages {
  readonly #app: App;
  /** By their folders. */
  readonly #owners = new Map<string, Owner>();
  /** The package and the nearest config file of each folder, as they have been since the last load. */
  readonly #folders = new Map<string, Surroundings>();
  /** What the packages state whose libraries have been included, by their folders. */
  readonly #libraryConfigs = new Map<string, LoadedConfig>();

  constructor(app: App) {
    this.#app = app;
  }

  get owners(): Owner[] {
    return [...this.#owners.values()];
  }

  /** Says that a config file or a manifest may have come or gone. */
  forgetFolders(): void {
    this.#folders.clear();
  }

  /** Says that the app has new options, and perhaps another mode. */
  onAppLoaded(hasOtherMode: boolean): void {
    if (hasOtherMode) this.#libraryConfigs.clear();
    for (const owner of this.#owners.values()) {
      owner.scope = undefined;
      owner.isStale ||= hasOtherMode;
    }
  }

  /** This is where a module's path enters the workspace. */
  moduleAt(path: string): LocatedModule {
    const named = resolve(this.#app.root, path);
    return this.#locate(followLinks(named), named);
  }

  #locate(file: string, named = file): LocatedModule {
    const { root, home, configFile } = this.#app;
    const { packageFolder, config }: Surroundings = isDependency(file, home)
      ? { packageFolder: dependencyOf(file) }
      : this.#surroundingsOf(dirname(file));
    const isForeign = packageFolder !== undefined && packageFolder !== this.#surroundingsOf(root).packageFolder;
    // A config file above the one in use may be a base that the latter imports.
    const ignoredConfig = config && !(configFile && isInside(dirname(config), home)) ? config : undefined;
    return { file, named, folder: packageFolder ?? dirname(file), isForeign, ignoredConfig };
  }

  /** Takes a foreign module. */
  ownerOf(module: Module): Owner {
    const known = this.#owners.get(module.folder);
    return known && !known.isStale ? known : this.#admit(module, this.#loadSync(module));
  }

  /** Lets `ownerOf` answer for a package whose config file has to be waited for. */
  async awaitOwnerOf(module: Module): Promise<void> {
    const known = this.#owners.get(module.folder);
    if (known && !known.isStale && !known.loaded.needsAwait) return;
    const loaded = await complete(this.#findConfig(module), this.#app.packageRequest);
    // Another module of the package may have been waiting too.
    if (this.#owners.get(module.folder) === known) this.#admit(module, loaded);
  }

  /** By its real path, the options of a library's package, unless that is the app or the package of the module that includes it. */
  readonly configOfLibrary = (path: string, includer: Module): LoadedConfig | undefined => {
    const library = this.#locate(path);
    if (!library.isForeign || library.folder === includer.folder) return undefined;
    const known = this.#libraryConfigs.get(library.folder);
    const loaded = known && isUnchanged(known) ? known : this.#loadSync(library);
    this.#libraryConfigs.set(library.folder, loaded);
    return loaded;
  };

  #surroundingsOf(folder: string): Surroundings {
    return cached(this.#folders, folder, () => {
      // A package's own config file is never ignored.
      if (exists(join(folder, MANIFEST))) return { packageFolder: folder };
      const above = dirname(folder) === folder ? {} : this.#surroundingsOf(dirname(folder));
      return { ...above, config: configIn(folder) ?? above.config };
    });
  }

  /** A dependency's config file is never run. */
  #findConfig({ file, folder }: Module): LoadedConfig {
    return findConfig(isDependency(file, this.#app.home) ? [] : [folder], { folder, isTracked: true });
  }

  #loadSync(module: Module): LoadedConfig {
    return completeSync(this.#findConfig(module), this.#app.packageRequest);
  }

  #admit({ folder }: Module, loaded: LoadedConfig): Owner {
    const owner = { loaded, config: loaded.error ? this.#owners.get(folder)?.config : loaded.config };
    this.#owners.set(folder, owner);
    return owner;
  }
}
