import type { InputOptions, PluginContext } from 'rollup';
import { type Compiled, type Inputs, Subscription, toArray } from 'm4-project';
import { RebuildTrigger } from '../rebuild-trigger.ts';

type Context = Pick<PluginContext, 'addWatchFile' | 'meta'>;

/** Rolldown itself, or Vite 8 and later. Vite 6 passes no context. */
export const hasRolldown = (context?: { meta?: object }): boolean => 'rolldownVersion' in (context?.meta ?? {});

/**
 * Has one Rollup or Rolldown build repeated when its m4 files go stale. Those watchers miss most new files, and a
 * plugin cannot ask for a rebuild. So they watch a trigger file, which is written when the workspace sees a change.
 */
export class BuildWatch {
  readonly #trigger = new RebuildTrigger();
  readonly #subscription = new Subscription<string>(() => this.#trigger.request(this.#buildDelay));
  #buildDelay = 0;

  configure({ watch }: InputOptions): void {
    if (!watch) return;
    this.#buildDelay = watch.buildDelay ?? 0;
    // Rolldown's watcher would drop the trigger if it has an `include` filter.
    if (watch.include) watch.include = [...new Set([...toArray(watch.include), this.#trigger.file])];
  }

  /** Every module is loaded again in each build, so what is no longer used drops out here. */
  start(context: Context): void {
    this.#subscription.clear();
    this.#trigger.settle();
    if (context.meta.watchMode) context.addWatchFile(this.#trigger.file);
  }

  /** Follows a module of the build. Without a watcher, its files are only listed. */
  add(context: Context, file: string, compiled: Compiled): void {
    const { dependencies, missingDependencies } = compiled;
    if (!context.meta.watchMode) return list(context, dependencies);
    // Rolldown's watcher never lets go of a file, so an include that is no longer used would go on causing rebuilds.
    // Rollup's follows even a missing file in a folder that exists, also where its `include` filter drops the trigger.
    const listed = hasRolldown(context) ? [file] : [...dependencies, ...missingDependencies];
    list(context, listed);
    this.#subscription.follow(file, compiled, (path) => listed.includes(path));
  }

  /** A change of options may concern modules that have never been ours. */
  addConfig(context: Context, inputs: Inputs): void {
    if (context.meta.watchMode) this.#subscription.follow('', inputs);
  }

  /** For a build inside the build, which is repeated only when one of its own files has changed. */
  addNested(context: Context, file: string, compiled: Compiled): void {
    list(context, [...compiled.dependencies, this.#trigger.file]);
    this.#subscription.follow(file, compiled, true);
  }

  /** The watcher has seen a change. No `start` need follow: a nested build has none, and another plugin may fail first. */
  onChange(path: string): void {
    if (this.#trigger.is(path)) this.#trigger.settle();
  }

  /** For a file that is read where no hook can tell the bundler's watcher of it. */
  addUnlisted(file: string, inputs: Inputs): void {
    this.#subscription.follow(file, inputs);
  }

  close(): void {
    this.#subscription.clear();
    this.#trigger.settle();
    this.#trigger.remove();
  }
}

function list(context: Context, paths: string[]): void {
  for (const path of paths) context.addWatchFile(path);
}
