import { normalize } from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import { languageOf } from '../../core/ids.ts';
import { Lookout } from '../../core/lookout.ts';
import { isInside, toPosix } from '../../core/paths.ts';
import type { Compiled, Project } from '../../core/project.ts';

/** Svelte's plugin takes the changed file for the component, so it must hear of a change under the component's name. */
const isSvelte = (owner: string | null) => Boolean(owner?.endsWith('.svelte'));

/** An m4 file that the server has expanded. Paths have forward slashes, as in Vite's module graph. */
interface Expanded {
  file: string;
  /** What it read, and what it looked for in vain. */
  paths: Set<string>;
  /** The files in the module graph that hold its output. */
  owners: Set<string>;
  /** It is a page, or a file that a page links to, and the module graph does not know it. */
  inPage: boolean;
  failed: boolean;
}

/**
 * Tells a dev server which modules a changed file touches. `addWatchFile` cannot: it takes a missing path for a
 * broken import, and is lost on JSON and on a module that fails.
 */
export class DevWatch {
  readonly #server: ViteDevServer;
  readonly #project: Project;
  readonly #expanded = new Map<string, Expanded>();
  readonly #readers = new Map<string, Set<Expanded>>();
  readonly #lookout = new Lookout((file, exists) => this.#server.watcher.emit(exists ? 'change' : 'unlink', file));
  #selection: string;

  constructor(server: ViteDevServer, project: Project) {
    this.#server = server;
    this.#project = project;
    this.#selection = project.selection;
  }

  record(file: string, { code, dependencies, missingDependencies }: Compiled, owner: string | undefined): void {
    const expanded = this.#expanded.get(file) ?? {
      file,
      paths: new Set(),
      owners: new Set(),
      inPage: false,
      failed: false,
    };
    this.#expanded.set(file, expanded);
    const before = expanded.paths;
    expanded.paths = new Set([...dependencies, ...missingDependencies].map(toPosix));
    expanded.failed = code === undefined;
    if (owner) expanded.owners.add(owner);
    for (const path of before) if (!expanded.paths.has(path)) this.#release(path, expanded);
    for (const path of dependencies) this.#follow(toPosix(path), expanded, true);
    for (const path of missingDependencies) this.#follow(toPosix(path), expanded, false);
  }

  addOwner(file: string, owner: string): void {
    this.#expanded.get(file)?.owners.add(owner);
  }

  addToPage(file: string): void {
    this.#expanded.get(file)!.inPage = true;
  }

  /** Runs for every changed file, before the hot update. */
  async onChange(path: string): Promise<void> {
    this.#lookout.claim(path);
    if (await this.#project.load()) this.#checkSelection();
    // With no hot update to follow, Vite and vitest still act on the watcher's events, but know a module by its alias.
    const isHot = this.#server.config.server.hmr !== false;
    const owners = new Set([...(this.#readers.get(path) ?? [])].flatMap((reader) => [...reader.owners]));
    for (const owner of owners) {
      if (owner !== path && (!isHot || isSvelte(owner))) this.#server.watcher.emit('change', owner);
    }
  }

  /** The modules to hot-update. Reloads the page where no hot update can help. */
  async modulesFor(path: string, environment: DevEnvironment): Promise<EnvironmentModuleNode[]> {
    const { moduleGraph, hot, config } = environment;
    const affected: EnvironmentModuleNode[] = [];
    let mustReload = false;
    // oxlint-disable-next-line unicorn/no-useless-spread -- transforming a component below changes the set
    for (const { file, owners, inPage, failed } of [...(this.#readers.get(path) ?? [])]) {
      const modules = [...owners]
        .flatMap((owner) => [...(moduleGraph.getModulesByFile(owner) ?? [])])
        // An earlier copy of a style sheet has no importer left, and updating it would reload the page.
        .filter(({ id, importers }) => id !== null || importers.size > 0);
      // Vite passes no update through a module that has never loaded, and the overlay would stay.
      const neverLoaded = modules.some(({ id, isSelfAccepting }) => id && isSelfAccepting === undefined);
      const isPage = config.consumer === 'client' && (inPage || (failed && modules.length === 0));
      mustReload ||= isPage || (failed && neverLoaded);
      for (const module of modules) moduleGraph.invalidateModule(module);
      if (languageOf(file) === 'vue') await refreshComponent(environment, modules);
      affected.push(...modules.filter((module) => !isSvelte(module.file)));
    }
    if (mustReload) hot.send({ type: 'full-reload', path: '*' });
    return affected;
  }

  close(): void {
    this.#lookout.clear();
  }

  #follow(path: string, reader: Expanded, exists: boolean): void {
    const readers = this.#readers.get(path);
    if (readers) return void readers.add(reader);
    this.#readers.set(path, new Set([reader]));
    const { watcher, config } = this.#server;
    if (config.server.watch === null) return;
    if (exists && !isInside(normalize(config.root), normalize(path))) watcher.add(path);
    this.#lookout.watch(path, { exists, shared: true });
  }

  #release(path: string, reader: Expanded): void {
    const readers = this.#readers.get(path)!;
    readers.delete(reader);
    if (readers.size > 0) return;
    this.#readers.delete(path);
    this.#lookout.forget(path);
  }

  /** A new `include` or `exclude` concerns modules that have never been ours. */
  #checkSelection(): void {
    if (this.#selection === this.#project.selection) return;
    this.#selection = this.#project.selection;
    void this.#server.restart();
  }
}

/** Vue serves a component's style and script from its last parse of the whole, so the whole must come first. */
async function refreshComponent(environment: DevEnvironment, modules: EnvironmentModuleNode[]): Promise<void> {
  const whole = modules.find(({ id }) => id && !id.includes('?'));
  // An error is reported when the browser asks for the module.
  if (whole) await environment.transformRequest(whole.url).catch(() => {});
}
