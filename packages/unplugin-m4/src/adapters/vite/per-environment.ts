/**
 * For a plugin that `perEnvironmentPlugin` or `applyToEnvironment` has returned. Vite calls none of its hooks for the
 * config, the server or pages, so all that those would have done is done from `options`, the first that it does call.
 */
import type { Environment, Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { cached, type Options } from 'm4-project';
import { type Context, NAME } from '../rollup/modules.ts';
import { App } from './app.ts';
import { addToScan, insertPlugins, type Placed, pluginsOfClient, withEnvironment } from './internals.ts';
import { redirectAttributes } from './references.ts';
import { scanOptions } from './scan.ts';
import { appliesTo, guardStyleReads, pluginsOf, setUpConfig, setUpServer } from './set-up.ts';
import { beforePageHooks } from './pages.ts';

type HookContext = { meta: object };

/** By the `options` hook of each one's plugin, which a copy of the plugin has too. */
const instances = new WeakMap<object, PerEnvironment>();

export class PerEnvironment {
  readonly #options: Options;
  readonly #apps = new WeakMap<ResolvedConfig, App>();
  readonly #plugins = new WeakMap<Environment, Promise<Placed[]>>();

  constructor(options: Options) {
    this.#options = options;
  }

  register({ options }: Partial<Plugin>): void {
    instances.set(options!, this);
  }

  appOf(config: ResolvedConfig): App | undefined {
    return this.#apps.get(config);
  }

  /** Gives the input options that the environment is to use. Rollup's watcher asks again before each build. */
  async setUp<Input extends { plugins?: unknown }>(environment: Environment, input: Input, context: HookContext) {
    const placed = await cached(this.#plugins, environment, () => this.#pluginsFor(environment, context));
    const config = environment.getTopLevelConfig();
    const all = config.plugins;
    if (environment.mode !== 'build') {
      insertPlugins(environment.plugins as Plugin[], placed, all);
      guardStyleReads(this.appOf(config)!, environment.plugins as Plugin[]);
      return input;
    }
    const plugins = [input.plugins].flat(2) as Plugin[];
    insertPlugins(
      plugins,
      placed.map(([place, plugin]) => [place, withEnvironment(plugin, environment)]),
      all,
    );
    guardStyleReads(this.appOf(config)!, plugins);
    return { ...input, plugins };
  }

  #appFor(config: ResolvedConfig, context: HookContext): App {
    return cached(this.#apps, config, () => {
      const app = new App(this.#options, config, context, true);
      setUpConfig(app);
      const configureServer = (server: ViteDevServer) => {
        if (app.environments.has('client'))
          beforePageHooks(server, (html, page) => redirectAttributes(app.client, html, page));
        return setUpServer(app, server);
      };
      (config.plugins as Plugin[]).unshift({ name: `${NAME}:server`, configureServer });
      return app;
    });
  }

  async #pluginsFor(environment: Environment, context: HookContext): Promise<Placed[]> {
    const config = environment.getTopLevelConfig();
    const app = this.#appFor(config, context);
    const session = app.side(environment.config.consumer);
    app.adopt(environment.name);
    await app.load();
    // The client's plugin expands workers and tells which assets are public, also where only a server is being built.
    const forClient = pluginsOfClient(config).flatMap(({ options }) => (options && instances.get(options)) ?? []);
    for (const other of forClient) await other.#appFor(config, context).adopt('client').load();
    if (environment.mode === 'dev')
      addToScan(
        environment,
        scanOptions(() => app, environment.name, app.hasRolldown),
      );

    const placed: Placed[] = [];
    for (const [place, plugin] of await pluginsOf(session)) {
      if (await appliesTo(plugin, environment)) placed.push([place, plugin]);
    }
    if (environment.mode !== 'build') return placed;
    const forPages = {
      filter: { id: /\.html$/ },
      async handler(this: Context, html: string, id: string) {
        return id.endsWith('.html') ? { code: await redirectAttributes(session, html, id), map: null } : null;
      },
    };
    return [...placed, ['beforeResolver', { name: NAME, transform: forPages as never }]];
  }
}
