import type { Compiler } from '@farmfe/core';
import { Lookout } from '../../core/lookout.ts';
import type { Compiled } from '../../core/project.ts';
import { Bell } from '../bell.ts';

/** Farm drops a change that comes while its watcher starts, or while it is updating for the same file. */
const RING_AGAIN_MS = 400;

/**
 * Farm's watcher sees only edits to files that exist, and never lets go of one. So a lookout follows what the modules
 * read and missed, and rings a bell that Farm does watch. The update for the bell is then turned to those modules.
 */
export class FarmWatch {
  readonly #compiler: Compiler;
  readonly #bell = new Bell();
  readonly #lookout = new Lookout((file) => this.#changed(file));
  /** The files that each module depends on. */
  readonly #files = new Map<string, Set<string>>();
  readonly #stale = new Set<string>();
  /** A failed update changes nothing, so its paths are tried again with the next. */
  readonly #failed = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
    // Farm wants the name of a module that depends on the bell, and needs no real one.
    compiler.addExtraWatchFile(`${this.#bell.file}-ringer`, [this.#bell.file]);
    // The updateModules hook can add to an update, but can neither take the bell out nor learn of a failure.
    const update = compiler.update.bind(compiler);
    compiler.update = async (given, ...rest) => {
      const paths = this.#start(given);
      try {
        const result = await update(paths, ...rest);
        this.#succeed(paths);
        return result;
      } catch (error) {
        for (const path of paths) this.#failed.add(path);
        throw error;
      }
    };
  }

  add(module: string, { dependencies, missingDependencies }: Compiled): void {
    this.#files.set(module, new Set([...dependencies, ...missingDependencies]));
    for (const file of dependencies) this.#lookout.watch(file, { exists: true, shared: file === module });
    for (const file of missingDependencies) this.#lookout.watch(file, { exists: false, shared: false });
  }

  #start(given: string[]): string[] {
    const paths = given.filter((path) => path !== this.#bell.file);
    for (const path of paths) {
      this.#lookout.claim(path);
      this.#changed(path);
    }
    if (paths.length < given.length) {
      paths.push(...[...this.#stale, ...this.#failed].filter((path) => this.#compiler.hasModule(path)));
      this.#stale.clear();
      this.#failed.clear();
    }
    for (const path of paths) this.#stale.delete(path);
    return [...new Set(paths)];
  }

  #succeed(paths: string[]): void {
    for (const path of this.#failed) if (!paths.includes(path)) this.#stale.add(path);
    this.#failed.clear();
    if (this.#stale.size > 0) return this.#ringIn(0);
    for (const module of this.#files.keys()) if (!this.#compiler.hasModule(module)) this.#files.delete(module);
  }

  #changed(file: string): void {
    const modules = [...this.#files].filter(([, files]) => files.has(file));
    if (modules.length === 0) return this.#lookout.forget(file);
    for (const [module] of modules) this.#stale.add(module);
    this.#ringIn(0);
  }

  /** One ring serves all the changes of a round. */
  #ringIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (this.#stale.size === 0) return;
      this.#bell.ring();
      this.#ringIn(RING_AGAIN_MS);
    }, delay).unref();
  }
}
