import type { InputOptions, PluginContext } from 'rollup';
import { Lookout } from '../../core/lookout.ts';
import { toArray } from '../../core/options.ts';
import type { Compiled } from '../../core/project.ts';
import { Bell } from '../bell.ts';

type Context = Pick<PluginContext, 'addWatchFile' | 'meta'>;

/** Rolldown itself, or Vite 8 and later. */
export const hasRolldown = ({ meta }: { meta: object }): boolean => 'rolldownVersion' in meta;

/**
 * Has a Rollup or Rolldown watcher follow what modules read, and what they looked for in vain. Those watchers miss
 * most new files, and a plugin cannot ask for a rebuild. So they are given a temporary file, the bell, which
 * is written to when the lookout sees a change.
 */
export class BuildWatch {
  readonly #listed = new Set<string>();
  readonly #bell = new Bell();
  readonly #lookout = new Lookout(() => this.#bell.ring());

  /** Rolldown's watcher would drop the bell if it has an `include` filter. */
  admitBell({ watch }: InputOptions): void {
    if (watch && watch.include) watch.include = [...new Set([...toArray(watch.include), this.#bell.file])];
  }

  /** Every module is loaded again in each build, so what is no longer used drops out here. */
  start(context: Context): void {
    this.#lookout.clear();
    this.#listed.clear();
    if (context.meta.watchMode) context.addWatchFile(this.#bell.file);
  }

  add(context: Context, file: string, compiled: Compiled): void {
    if (!context.meta.watchMode) return this.#list(context, compiled);
    // Rolldown's watcher never lets go of a file, so an include that is no longer used would go on causing rebuilds.
    const shared = !hasRolldown(context);
    for (const path of shared ? compiled.dependencies : [file]) context.addWatchFile(path);
    this.#lookout.watch(file, { exists: compiled.dependencies.includes(file), shared: true });
    // Rollup does follow a missing file in a folder that exists, also where its `include` filter drops the bell.
    if (shared) for (const path of compiled.missingDependencies) context.addWatchFile(path);
    this.poll(compiled, shared);
  }

  /** For a build inside the build, which is repeated only when one of its own files has changed. */
  addNested(context: Context, compiled: Compiled): void {
    for (const path of compiled.dependencies) context.addWatchFile(path);
    context.addWatchFile(this.#bell.file);
    this.poll(compiled, true);
  }

  poll({ dependencies, missingDependencies }: Compiled, shared: boolean): void {
    for (const path of dependencies) this.#lookout.watch(path, { exists: true, shared });
    for (const path of missingDependencies) this.#lookout.watch(path, { exists: false, shared });
  }

  readonly close = (): void => {
    this.#lookout.clear();
    this.#bell.remove();
  };

  /** A plain build only lists its files. Once each is enough, and each call into Rolldown has a cost. */
  #list(context: Context, { dependencies }: Compiled): void {
    for (const path of dependencies) {
      if (!this.#listed.has(path)) context.addWatchFile(path);
      this.#listed.add(path);
    }
  }
}
