import type { Compiler } from '@farmfe/core';
import { type Inputs, Subscription } from 'm4-project';
import { RebuildTrigger } from '../rebuild-trigger.ts';

/**
 * Farm's watcher sees only edits to files that exist, and never lets go of one. So the workspace follows what the
 * modules read and missed, and Farm watches a trigger. The update for the trigger is then turned to those modules.
 * That replaces the compiler's `update` method, which is no hook: tried with Farm 1.7.
 */
export class FarmWatch {
  readonly #compiler: Compiler;
  readonly #trigger = new RebuildTrigger();
  readonly #subscription = new Subscription((changes) => this.#markStale(changes.flatMap(({ keys }) => keys)));
  readonly #stale = new Set<string>();
  /** A failed update changes nothing, so its paths are tried again with the next. */
  readonly #failed = new Set<string>();

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
    // Farm wants the name of a module that depends on the trigger, and needs no real one.
    compiler.addExtraWatchFile(`${this.#trigger.file}-reader`, [this.#trigger.file]);
    // The updateModules hook can add to an update, but can neither take the trigger out nor learn of a failure.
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

  add(module: string, inputs: Inputs): void {
    this.#subscription.follow(module, inputs, (path) => path === module);
  }

  close(): void {
    this.#subscription.clear();
    this.#trigger.settle();
  }

  #start(given: string[]): string[] {
    const paths = given.filter((path) => path !== this.#trigger.file);
    this.#markStale(paths.flatMap((path) => this.#subscription.acknowledge(path)));
    if (paths.length < given.length) {
      paths.push(...[...this.#stale, ...this.#failed].filter((path) => this.#compiler.hasModule(path)));
      this.#stale.clear();
      this.#failed.clear();
    }
    for (const path of paths) this.#stale.delete(path);
    if (this.#stale.size === 0) this.#trigger.settle();
    return [...new Set(paths)];
  }

  #succeed(paths: string[]): void {
    this.#markStale([...this.#failed].filter((path) => !paths.includes(path)));
    this.#failed.clear();
    // Farm drops a change that comes while it is updating for the same file.
    if (this.#stale.size > 0) return this.#trigger.request();
    for (const module of this.#subscription.keys())
      if (!this.#compiler.hasModule(module)) this.#subscription.forget(module);
  }

  #markStale(modules: string[]): void {
    for (const module of modules) this.#stale.add(module);
    if (modules.length > 0) this.#trigger.request();
  }
}
