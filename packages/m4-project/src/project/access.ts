import { dirname } from 'node:path';
import type { Host, Options } from 'm4-engine';
import { engine } from '../base/lazy.ts';
import { canonical, exists, isInside, pathFrom, portable, resolveFrom } from '../base/paths.ts';
import { denied, type Overlay, read, realPathOf, record, type Snapshot, toBytes, toState } from '../files/contents.ts';
import { isDependency, isInstalled } from '../files/packages.ts';
import { searchPaths } from './search.ts';
import type { Settings } from './settings.ts';

// Most searches miss a few times, and a stack trace for each miss would cost more than the search.
const NOT_FOUND = Object.assign(new Error('No such file or directory'), { code: 'ENOENT' });

export interface Module {
  /** Its canonical path. */
  file: string;
  /** The path that it was asked for by, made absolute. */
  named: string;
  /** The folder of its package, or its own folder if it is in none. */
  folder: string;
  /** A config file that lies nearer to it than the one whose options it gets. */
  ignoredConfig?: string;
  /** It is a plain file, in which only the directives are m4. */
  isPlain?: boolean;
}

/** One module's view of the system. It confines reads, keeps commands from dependencies, and records what it read. */
export class Access implements Host {
  readonly pid = process.pid;
  /** Every path asked for, except temporary files. One that leads through a symlink is here under its real path too. */
  readonly snapshot: Snapshot = new Map();
  /** The module's own package, packages that the search found, and files that `mkstemp` made. */
  readonly granted: string[];
  ranCommand = false;
  /** The output may depend on where a link led, which a bundler's own cache cannot tell. */
  followedLink = false;

  readonly #settings: Settings;
  readonly #module: Module;
  readonly #overlay: Overlay | undefined;
  readonly #realPaths = new Map<string, string>();
  /** The files that a command may have written for the module to read. */
  readonly #readAfterCommand = new Set<string>();
  #dependency: string | undefined;

  constructor(settings: Settings, module: Module, overlay?: Overlay) {
    this.#settings = settings;
    this.#module = module;
    this.#overlay = overlay;
    this.granted = [module.folder];
    this.#noteOwner(module.named, module.file);
    if (module.ignoredConfig) record(this.snapshot, module.ignoredConfig);
  }

  /** All that the engine needs to expand the module. */
  engineOptions(origins: boolean): Options {
    const { searchPaths: search, displayName } = this;
    // With the spread first, V8 would give each of these objects a hidden class of its own, which slows all that reads it.
    return {
      filename: this.#module.file,
      host: this,
      searchPaths: search,
      displayName,
      origins,
      ...this.#settings.engine,
    };
  }

  /** Reads the module itself, which the bundler chose, wherever it is. */
  readModule(): string | Uint8Array {
    const { file } = this.#module;
    const source = this.#overlay?.(file) ?? this.#read(file);
    this.snapshot.set(file, toBytes(source));
    return source;
  }

  readonly searchPaths = (name: string, from: string | undefined): Iterable<string> => {
    const folder = from === undefined ? this.#settings.preludeFolder : dirname(this.realPath(from));
    return searchPaths(portable(name), folder, this.#settings, this);
  };

  /** A path from the root, so that output does not depend on where the checkout lies. */
  readonly displayName = (file: string): string => {
    const { home } = this.#settings;
    const path = this.resolve(file);
    return pathFrom(home, isInside(home, path) ? path : this.realPath(path));
  };

  resolve(path: string): string {
    return resolveFrom(this.#settings.home, path);
  }

  readFile(name: string): Uint8Array {
    const path = this.resolve(name);
    const found = realPathOf(path);
    const real = found ?? path;
    const unsaved = toBytes(this.#overlay?.(real));
    if (found === undefined && !unsaved) {
      this.snapshot.set(path, undefined);
      throw NOT_FOUND;
    }
    if (!this.#mayRead(real)) {
      throw denied(
        `cannot read ${path}${real === path ? '' : ` (a link to ${real})`}: it lies outside the workspace, ` +
          `includePaths and installed packages. To allow it, add its folder to the app's allowRead option`,
      );
    }
    const bytes = unsaved ?? this.#read(real);
    this.snapshot.set(path, toState(path, real, bytes)).set(real, bytes);
    this.#realPaths.set(path, real);
    if (this.ranCommand) this.#readAfterCommand.add(path).add(real);
    this.#noteOwner(path, real);
    return bytes;
  }

  /** The real path of each file that the engine has read. */
  get filesRead(): Set<string> {
    return new Set(this.#realPaths.values());
  }

  realPath(path: string): string {
    const real = this.#realPaths.get(path) ?? path;
    this.followedLink ||= real !== path;
    return real;
  }

  run(command: string): ReturnType<NonNullable<Host['run']>> {
    this.#beforeCommand();
    const result = engine().nodeHost.run(command, { cwd: this.#settings.home });
    // A temporary file is no input. A watcher would find it gone after each build, and build again.
    for (const path of this.#readAfterCommand) {
      if (exists(path)) continue;
      this.snapshot.delete(path);
      this.#readAfterCommand.delete(path);
    }
    return result;
  }

  createFile(path: string): void {
    this.#beforeCommand();
    engine().nodeHost.createFile(this.resolve(path));
    this.granted.push(this.resolve(path));
  }

  appendFile(path: string, bytes: Uint8Array): void {
    this.#beforeCommand();
    engine().nodeHost.appendFile(this.resolve(path), bytes);
  }

  #read(file: string): Uint8Array {
    const { limits } = this.#settings.engine;
    try {
      return read(file, limits === false ? Infinity : Object(limits).memory);
    } catch (error) {
      // A watcher must try again once the file has been mended. A folder is only a place where the search missed.
      if (Object(error).code !== 'EISDIR') this.snapshot.set(file, undefined);
      throw error;
    }
  }

  #mayRead(real: string): boolean {
    const { readable, root } = this.#settings.app;
    const { file } = this.#module;
    // A real path under a folder's own name proves that the name has no symlink in it, which saves resolving it.
    if (real === file || readable.some((folder) => isInside(folder, real))) return true;
    if ([...readable, ...this.granted].some((folder) => isInside(canonical(folder), real))) return true;
    return isInstalled(real, [root, dirname(file)]);
  }

  #noteOwner(named: string, real: string): void {
    const { home } = this.#settings.app;
    if (isDependency(named, home)) this.#dependency ??= named;
    else if (isDependency(real, home)) this.#dependency ??= real;
  }

  /** A dependency can redefine any macro, so once one is read no later command is known to be the project's own. */
  #beforeCommand(): void {
    if (this.#dependency) {
      throw denied(
        `commands are refused once a file under node_modules has been read, whatever allowCommands says, and this ` +
          `module has read ${this.#dependency}. Run the command before that, or pass its result in as a define`,
      );
    }
    this.ranCommand = true;
  }
}
