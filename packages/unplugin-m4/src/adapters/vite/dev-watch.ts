import { normalize, resolve } from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode, HmrContext, ViteDevServer } from 'vite';
import {
  type Change,
  type Compiled,
  envFilesOf,
  hasDirective,
  type Inputs,
  isInside,
  isScript,
  messageOf,
  Subscription,
  toPosix,
} from 'm4-project';
import { frameworkIn } from '../frameworks/guards.ts';
import { NAME } from '../rollup/modules.ts';
import type { App, Side } from './app.ts';
import type { Placed } from './internals.ts';
import type { Session } from './session.ts';

/** The owner of a page, and of a file that a page links to. The module graph knows neither. */
export const PAGE = 'page';

/** How long Vite's own watcher has to notice a `.env` file, on a busy machine too. */
const ENV_GRACE_MS = 2000;

/** Svelte's plugin takes the changed file for the component, so it must hear of a change under the component's name. */
const isSvelte = (owner: string | null) => Boolean(owner?.endsWith('.svelte'));

/** A subscription's key: an m4 file, the file in the module graph that holds its output, how it last ended, and for whom. */
const keyOf = (file: string, owner: string, failed: boolean, side: string) =>
  JSON.stringify([file, owner, failed, side]);
const parseKey = (key: string) => JSON.parse(key) as Parameters<typeof keyOf>;

const selectionOf = ({ projects }: App) => projects.map(({ selection }) => selection).join();

/** Restarts take turns. Vite 6 and 7 let a server begin one in the middle of the restart that made it. */
let lastRestart = Promise.resolve();

/**
 * Turns the workspace's news of a changed file into a dev server's updates. `addWatchFile` cannot: it takes a missing
 * path for a broken import, and is lost on JSON and on a module that fails.
 */
export class DevWatch {
  readonly #server: ViteDevServer;
  readonly #app: App;
  readonly #subscription: Subscription<string>;
  readonly #echoed = new Set<string>();
  /** The `.env` files for which Vite has begun a restart. */
  readonly #heardByVite = new Set<string>();
  #selection: string;
  /** What is wrong with the config file, or nothing. */
  #configError = '';
  /** A page that reloads meanwhile may be rendered by the closing server, as an error that nothing then replaces. */
  #isRestarting = false;
  #isClosed = false;

  constructor(server: ViteDevServer, app: App) {
    this.#server = server;
    this.#app = app;
    this.#selection = selectionOf(app);
    this.#subscription = new Subscription((changes) => changes.forEach((change) => this.#report(change)), {
      poll: server.config.server.watch !== null,
    });
    this.#followConfig();
    server.ws.on('connection', () => this.#showConfigError());
  }

  follow(file: string, inputs: Inputs | Compiled, side: Side, owner = ''): void {
    const failed = 'code' in inputs && inputs.code === undefined;
    const root = normalize(this.#server.config.root);
    this.#subscription.forget(keyOf(file, owner, !failed, side));
    this.#subscription.follow(keyOf(file, toPosix(owner), failed, side), inputs, (path) => isInside(root, path));
  }

  /** For an owner that another plugin keeps track of by itself. A change of its inputs is then told as one of its own. */
  echo(owner: string): void {
    this.#echoed.add(owner);
  }

  /** Runs for every changed file, before the hot update. */
  async onChange(path: string): Promise<void> {
    if (this.#restartsVite(path)) this.#heardByVite.add(normalize(path));
    const owners = new Set(this.#subscription.acknowledge(path).map((key) => parseKey(key)[1]));
    await this.#app.load();
    this.#followConfig();
    if (this.#isRestarting) return;
    // With no hot update to follow, Vite and vitest still act on the watcher's events, but know a module by its alias.
    const isHot = this.#server.config.server.hmr !== false;
    for (const owner of owners) {
      if (['', PAGE, path].includes(owner)) continue;
      if (!isHot || isSvelte(owner) || this.#echoed.has(owner)) this.#server.watcher.emit('change', owner);
    }
  }

  /** The modules to hot-update. Reloads the page where no hot update can help. */
  async modulesFor(path: string, environment: DevEnvironment): Promise<EnvironmentModuleNode[]> {
    if (this.#isRestarting) return [];
    const { moduleGraph, hot, config } = environment;
    const affected: EnvironmentModuleNode[] = [];
    const readers = this.#subscription.readersOf(path).map(parseKey);
    const modulesOf = (owner: string) =>
      // An earlier copy of a style sheet has no importer left, and updating it would reload the page.
      [...(moduleGraph.getModulesByFile(owner) ?? [])].filter(({ id, importers }) => id !== null || importers.size > 0);
    let mustReload = false;
    for (const [file, owner, failed] of readers) {
      // The plugin of a plain file's language knows best what an edit of that file calls for in the browser.
      if (owner === path && file === path && !failed && config.consumer === 'client' && !this.#app.client.owns(file))
        continue;
      const modules = modulesOf(owner);
      // Vite passes no update through a module that has never loaded, and the overlay would stay.
      const neverLoaded = modules.some(({ id, isSelfAccepting }) => id && isSelfAccepting === undefined);
      const isUnknown = failed && !readers.some(([other, its]) => other === file && modulesOf(its).length > 0);
      // Svelte sends no update for a component that is as it was before its error.
      const isStuck = isUnknown || (failed && isSvelte(owner));
      mustReload ||= (config.consumer === 'client' && (owner === PAGE || isStuck)) || (failed && neverLoaded);
      for (const module of modules) moduleGraph.invalidateModule(module);
      if (/\.(?:vue|astro)$/.test(owner)) await refreshComponent(environment, modules);
      affected.push(...modules.filter((module) => !isSvelte(module.file)));
    }
    if (mustReload) hot.send({ type: 'full-reload', path: '*' });
    return affected;
  }

  close(): void {
    this.#isClosed = true;
    this.#subscription.clear();
  }

  #restartsVite(path: string): boolean {
    const { envDir, mode, server } = this.#app.config;
    const files = envDir && server.hmr !== false ? envFilesOf(mode).map((name) => resolve(envDir, name)) : [];
    return files.includes(normalize(path));
  }

  /** Vite restarts each time that it hears of a `.env` file, so it is told only of a change that it has missed. */
  #report({ path, exists }: Change<string>): void {
    const emit = () => this.#server.watcher.emit(exists ? 'change' : 'unlink', path);
    if (!this.#restartsVite(path)) emit();
    else setTimeout(() => this.#isClosed || this.#heardByVite.has(path) || emit(), ENV_GRACE_MS).unref();
  }

  /** A new `include` or `exclude` concerns modules that have never been ours. */
  #followConfig(): void {
    const { projects } = this.#app;
    for (const [index, { configInputs }] of projects.entries()) {
      this.#subscription.follow(keyOf('', '', false, String(index)), configInputs, true);
    }
    // The next server follows the config for itself. Asking twice would close it under the page that it is rendering.
    if (this.#isRestarting) return;
    if (this.#selection === selectionOf(this.#app)) return this.#reportConfigError();
    this.#selection = selectionOf(this.#app);
    this.#isRestarting = true;
    const restart = frameworkIn(this.#app.config.plugins)?.restart ?? (() => this.#server.restart());
    const takeTurn = () => (this.#isClosed ? undefined : restart());
    lastRestart = lastRestart.then(takeTurn, takeTurn).finally(() => (this.#isRestarting = false));
  }

  /** No module need fail of it: a broken config file cannot say which files it would have selected. */
  #reportConfigError(): void {
    const error = this.#app.projects.find(({ configError }) => configError)?.configError;
    const message = error ? messageOf(error) : '';
    if (message === this.#configError) return;
    this.#configError = message;
    if (message) this.#server.config.logger.error(message);
    else this.#server.ws.send({ type: 'full-reload', path: '*' });
    this.#showConfigError();
  }

  #showConfigError(): void {
    const message = this.#configError;
    if (message) this.#server.ws.send({ type: 'error', err: { message, stack: '', plugin: NAME } });
  }
}

/** A component's plugin compares a changed file with its last text, so it must be given the new one as `transform` is. */
export function hotReadHooks(session: Session): Placed[] {
  const { config } = session;
  if (config.command !== 'serve') return [];
  function handler(update: Pick<HmrContext, 'file' | 'read'>): void {
    const { file, read } = update;
    // React Router hands a route's text to the server's plugins, which need all of it.
    if (isScript(file)) return;
    update.read = async () => {
      const source = await read();
      return (hasDirective(source) && !session.owns(file) ? await session.peek(file, { source }) : undefined) ?? source;
    };
  }
  const hook = { order: 'pre', handler } as const;
  const hasOlderHook = config.plugins.some((plugin) => plugin.handleHotUpdate && !plugin.hotUpdate);
  const names = hasOlderHook && session.side === 'client' ? ['hotUpdate', 'handleHotUpdate'] : ['hotUpdate'];
  return names.map((name) => ['first', { name: `${NAME}:${name}`, [name]: hook }]);
}

/** Vue and Astro serve a component's style and script from their last parse of the whole, so the whole must come first. */
async function refreshComponent(environment: DevEnvironment, modules: EnvironmentModuleNode[]): Promise<void> {
  const whole = modules.find(({ id }) => id && !id.includes('?'));
  // An error is reported when the browser asks for the module.
  if (whole) await environment.transformRequest(whole.url).catch(() => {});
}
