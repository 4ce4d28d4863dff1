import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { InputOptions, PluginContext } from 'rollup';
import { toArray } from '../core/options.ts';
import type { Compiled } from '../core/project.ts';
import { Lookout } from './lookout.ts';

type Context = Pick<PluginContext, 'addWatchFile' | 'meta'>;

/**
 * Has a Rollup or Rolldown watcher follow what modules read, and what they looked for in vain. Those watchers miss
 * most new files, and a plugin cannot ask for a rebuild. So they are given a temporary file, the bell, which
 * is written to when the lookout sees a change.
 */
export class BuildWatch {
  readonly #lookout = new Lookout(() => this.#ring());
  #bell: string | undefined;
  #rings = 0;

  /** Rolldown's watcher would drop the bell if it has an `include` filter. */
  admitBell({ watch }: InputOptions): void {
    if (watch && watch.include) watch.include = [...new Set([...toArray(watch.include), this.#bellFile()])];
  }

  /** Every module is loaded again in each build, so what is no longer used drops out here. */
  start(context: Context): void {
    this.#lookout.clear();
    if (context.meta.watchMode) context.addWatchFile(this.#bellFile());
  }

  add(context: Context, file: string, compiled: Compiled): void {
    const { watchMode } = context.meta;
    // Rolldown's watcher never lets go of a file, so an include that is no longer used would go on causing rebuilds.
    const shared = !(watchMode && 'rolldownVersion' in context.meta);
    for (const path of shared ? compiled.dependencies : [file]) context.addWatchFile(path);
    if (!watchMode) return;
    this.#lookout.watch(file, { exists: compiled.dependencies.includes(file), shared: true });
    // Rollup does follow a missing file in a folder that exists, also where its `include` filter drops the bell.
    if (shared) for (const path of compiled.missingDependencies) context.addWatchFile(path);
    this.poll(compiled, shared);
  }

  /** For a build inside the build, which is repeated only when one of its own files has changed. */
  addNested(context: Context, compiled: Compiled): void {
    for (const path of compiled.dependencies) context.addWatchFile(path);
    context.addWatchFile(this.#bellFile());
    this.poll(compiled, true);
  }

  poll({ dependencies, missingDependencies }: Compiled, shared: boolean): void {
    for (const path of dependencies) this.#lookout.watch(path, { exists: true, shared });
    for (const path of missingDependencies) this.#lookout.watch(path, { exists: false, shared });
  }

  readonly close = (): void => {
    this.#lookout.clear();
    if (this.#bell) rmSync(dirname(this.#bell), { recursive: true, force: true });
    this.#bell = undefined;
    process.off('exit', this.close);
  };

  #bellFile(): string {
    if (!this.#bell) {
      this.#bell = join(realpathSync(mkdtempSync(join(tmpdir(), 'unplugin-m4-'))), 'bell');
      writeFileSync(this.#bell, '');
      process.once('exit', this.close);
    }
    return this.#bell;
  }

  #ring(): void {
    try {
      writeFileSync(this.#bellFile(), String(++this.#rings));
    } catch {
      // The system has cleaned its temporary folder. The next build makes a new bell.
      this.close();
    }
  }
}
