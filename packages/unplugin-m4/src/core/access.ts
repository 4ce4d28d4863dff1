import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, relative, resolve, sep } from 'node:path';
import { type Host, nodeHost } from 'm4-engine';
import type { Includes } from './includes.ts';
import { isInstalled } from './packages.ts';
import { isInside, portable, realPath, resolveFrom, toPosix } from './paths.ts';
import { searchPaths } from './search.ts';
import type { Settings } from './settings.ts';
import type { Snapshot } from './snapshot.ts';

const NODE_MODULES = `${sep}node_modules${sep}`;

// Most searches miss a few times, and a stack trace for each miss would cost more than the search.
const NOT_FOUND = Object.assign(new Error('No such file or directory'), { code: 'ENOENT' });

const denied = (message: string) => Object.assign(new Error(message), { code: 'M4_DENIED' });

/** One module's view of the system. It confines reads, keeps commands from dependencies, and records what it read. */
export class Access implements Host {
  readonly pid = process.pid;
  /** Every path asked for. One that leads through a symlink is here under its real path too. */
  readonly snapshot: Snapshot = new Map();
  ranCommand = false;

  readonly #settings: Settings;
  readonly #includes: Includes;
  readonly #module: string;
  readonly #realPaths = new Map<string, string>();
  /** Packages that the search found, and files that `mkstemp` made. */
  readonly #granted: string[] = [];
  #dependency: string | undefined;

  constructor(settings: Settings, includes: Includes, module: string) {
    this.#settings = settings;
    this.#includes = includes;
    this.#module = module;
    this.#noteOwner(module);
  }

  /** Reads the module itself, which the bundler chose, wherever it is. */
  readModule(): Uint8Array {
    this.snapshot.set(this.#module, undefined);
    const bytes = readFileSync(this.#module);
    this.snapshot.set(this.#module, bytes);
    return bytes;
  }

  readonly searchPaths = (name: string, from: string | undefined): Iterable<string> => {
    const folder = from === undefined ? undefined : dirname(this.#realPaths.get(from) ?? from);
    return searchPaths(portable(name), folder, this.#settings, (home) => this.#granted.push(home));
  };

  /** A path from the root, so that output does not depend on where the checkout lies. */
  readonly displayName = (file: string): string => {
    const { root, realRoot } = this.#settings;
    const path = resolve(root, file);
    return toPosix(isInside(root, path) ? relative(root, path) : relative(realRoot, this.#realPaths.get(path) ?? path));
  };

  resolve(path: string): string {
    return resolveFrom(this.#settings.root, path);
  }

  readFile(name: string): Uint8Array {
    const path = this.resolve(name);
    const real = this.#includes.find(path);
    if (real === undefined) {
      this.snapshot.set(path, undefined);
      throw NOT_FOUND;
    }
    if (!this.#mayRead(real)) {
      throw denied(
        `cannot read ${path}${real === path ? '' : ` (a link to ${real})`}: it lies outside the workspace, ` +
          `includePaths and installed packages. To allow it, add its folder to the allowRead option`,
      );
    }
    const bytes = this.#includes.read(real);
    this.snapshot.set(path, bytes).set(real, bytes);
    this.#realPaths.set(path, real);
    this.#noteOwner(path);
    if (real !== path) this.#noteOwner(real);
    return bytes;
  }

  run(command: string): ReturnType<NonNullable<Host['run']>> {
    this.#beforeCommand();
    const { error, status, signal, stdout, stderr } = spawnSync(command || 'exit', {
      shell: true,
      cwd: this.#settings.root,
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: 1 << 28,
    });
    if (error) throw error;
    // sysval gives a signal's number times 256.
    return { status: signal ? constants.signals[signal] << 8 : (status ?? 0), stdout, stderr };
  }

  createFile(path: string): void {
    this.#beforeCommand();
    nodeHost.createFile!(this.resolve(path));
    this.#granted.push(this.resolve(path));
  }

  appendFile(path: string, bytes: Uint8Array): void {
    this.#beforeCommand();
    nodeHost.appendFile!(this.resolve(path), bytes);
  }

  #mayRead(real: string): boolean {
    const { readable, realRoot } = this.#settings;
    // A real path under a folder's own name proves that the name has no symlink in it, which saves resolving it.
    if (real === this.#module || readable.some((folder) => isInside(folder, real))) return true;
    if ([...readable, ...this.#granted].some((folder) => isInside(realPath(folder), real))) return true;
    return isInstalled(real, [realRoot, dirname(this.#module)]);
  }

  #noteOwner(file: string): void {
    if (!file.includes(NODE_MODULES)) return;
    // A project that itself lies under node_modules is not its own dependency.
    const root = [this.#settings.root, this.#settings.realRoot].find((folder) => isInside(folder, file));
    if (file.includes(NODE_MODULES, root ? root.length - 1 : 0)) this.#dependency ??= file;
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
