/** Has webpack or Rspack build again after the changes that their own watchers miss. */
import { canonical, type Inputs, isSame, memoize, type Snapshot, statesAtOnce, Subscription } from 'm4-project';
import type { Compiler } from 'webpack';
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
    compiler.hooks.done.tap(NAME, () => this.#recheck(compiler));
    compiler.hooks.watchRun.tap(NAME, () => {
      if (this.#changed.size === 0) return;
      markChanged(compiler, this.#changed);
      this.#changed.clear();
    });
    compiler.hooks.watchClose.tap(NAME, () => {
      this.#links.clear();
      this.#trigger.settle();
      this.#trigger.remove();
    });
  }

  /**
   * The watcher misses a link that is pointed elsewhere. So a module that has read through a link must also depend on
   * the trigger file that this gives, which is written when that happens.
   */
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

  #recheck(compiler: Compiler): void {
    const stateNow = statesAtOnce();
    for (const snapshot of this.#read.splice(0)) {
      for (const [path, state] of snapshot) if (!isSame(state, stateNow(path))) this.#changed.add(path);
    }
    // The watcher starts again after this hook. If it has begun a build by then, that one will do.
    setImmediate(() => this.#changed.size > 0 && compiler.watching?.invalidate());
  }
}

const watches = memoize((compiler: Compiler) => new Watch(compiler));

/** Undefined unless the compiler is watching. */
export const watchOf = (compiler: Compiler | undefined): Watch | undefined =>
  compiler?.watchMode ? watches(compiler) : undefined;
