/** What the watchers of webpack and Rspack miss. They also watch a trigger file, which is written when that happens. */
import { canonical, type Inputs, isSame, memoize, type Snapshot, statesAtOnce, Subscription } from 'm4-project';
import type { Compilation, Compiler } from 'webpack';
import { RebuildTrigger } from '../rebuild-trigger.ts';
import { NAME } from './context.ts';
import { markChanged } from './internals.ts';

class Watch {
  readonly #trigger = new RebuildTrigger();
  readonly #links = new Subscription(() => this.#trigger.request());
  /** What the build under way has read. */
  readonly #read: Snapshot[] = [];
  /** The files that the last build read, and that had changed by its end. */
  readonly #changed = new Set<string>();

  constructor(compiler: Compiler) {
    compiler.hooks.done.tap(NAME, ({ compilation }) => this.#recheck(compilation));
    compiler.hooks.watchRun.tap(NAME, () => {
      if (this.#changed.size === 0) return;
      this.#trigger.settle();
      markChanged(compiler, this.#changed);
      this.#changed.clear();
    });
    compiler.hooks.watchClose.tap(NAME, () => {
      this.#links.clear();
      this.#trigger.settle();
      this.#trigger.remove();
    });
  }

  /** The watcher misses a link that is pointed elsewhere. Gives the files that the module must depend on for that. */
  followLinks(module: string, { snapshot }: Inputs): string[] {
    const links = new Map([...snapshot].filter(([path, state]) => state && canonical(path) !== path));
    if (links.size === 0) {
      this.#links.forget(module);
      return [];
    }
    this.#links.follow(module, { snapshot: links }, true);
    this.#trigger.settle();
    return [this.#trigger.file];
  }

  /** The watcher is paused during a build, and misses a file that comes and goes in that time. */
  recheckAfterBuild({ snapshot }: Inputs): void {
    this.#read.push(snapshot);
  }

  #recheck({ fileDependencies }: Compilation): void {
    const stateNow = statesAtOnce();
    for (const snapshot of this.#read.splice(0)) {
      for (const [path, state] of snapshot) if (!isSame(state, stateNow(path))) this.#changed.add(path);
    }
    if (this.#changed.size === 0) return;
    fileDependencies.add(this.#trigger.file);
    this.#trigger.request();
  }
}

const watches = memoize((compiler: Compiler) => new Watch(compiler));

/** Undefined unless the compiler is watching. */
export const watchOf = (compiler: Compiler | undefined): Watch | undefined =>
  compiler?.watchMode ? watches(compiler) : undefined;
