/** Gives a config, its workers and its dev server the plugins and middlewares of an app. */
import type { Plugin, ViteDevServer } from 'vite';
import { NAME } from '../rollup/modules.ts';
import type { App, Side } from './app.ts';
import { DevWatch, hotReadHooks } from './dev-watch.ts';
import { frameworkPlugins } from './frameworks.ts';
import { addToClient, insertPlugins, mendVite6, onStyleReads, onWorker, type Placed } from './internals.ts';
import { moduleHooks } from './module-hooks.ts';
import { beforePageHooks, redirectToPage, servePages } from './pages.ts';
import { carryOutInPage, plainFileHooks, redirectToCopy, refuseRawSheets } from './plain-files.ts';
import { guardFiles, redirectToAlias, servingRules } from './serving.ts';
import type { Session } from './session.ts';
import { vueHooks } from './vue.ts';

type Applies = NonNullable<Plugin['applyToEnvironment']>;

/** None of our own plugins answers with other plugins. */
export const appliesTo = async (plugin: Plugin, environment: Parameters<Applies>[0]): Promise<boolean> =>
  !plugin.applyToEnvironment || Boolean(await plugin.applyToEnvironment(environment));

const hooksOf = (session: Session, isWorker = false): Placed[] => [
  ...plainFileHooks(session, isWorker),
  ...(isWorker ? [] : vueHooks(session)),
  ...moduleHooks(session, isWorker),
];

/** Refuses the style sheets with directives that the plugins in a list read past our resolvers. */
export function guardStyleReads(app: App, plugins: Plugin[]): void {
  onStyleReads(plugins, (context, files, id) => {
    const { name, config } = context.environment;
    if (app.environments.has(name)) refuseRawSheets(app.side(config.consumer), context, files, id);
  });
}

/** The plugins of one side, whose project has been loaded. */
export async function pluginsOf(session: Session): Promise<Placed[]> {
  const forFrameworks = (await frameworkPlugins(session)).map((plugin): Placed => ['beforeResolver', plugin]);
  // A server is configured once, and not for each side.
  return [...hooksOf(session), ...hotReadHooks(session), ...forFrameworks].map(([place, plugin]) => [
    place,
    session.side === 'client' ? plugin : { ...plugin, configureServer: undefined },
  ]);
}

export function setUpConfig(app: App): void {
  if (app.isVite6) mendVite6(app.config);
  onWorker(app.config, () => (app.hasWorkers ? hooksOf(app.client, true) : []));
}

/** For a plugin in the config's own list. `isWanted` is an `applyToEnvironment` that the user has put on it. */
export async function setUpApp(app: App, isWanted: Applies | undefined): Promise<void> {
  const { config } = app;
  const sides = new Set<Side>(Object.values(config.environments).map(({ consumer }) => consumer));
  const sessions = [...sides].map((side) => app.side(side));
  await app.load();
  for (const session of sessions) {
    const forSide = (plugin: Plugin): Plugin => ({
      ...plugin,
      async applyToEnvironment(environment): Promise<boolean> {
        if (environment.config.consumer !== session.side || (isWanted && !(await isWanted(environment)))) return false;
        app.adopt(environment.name);
        return appliesTo(plugin, environment);
      },
    });
    const placed = (await pluginsOf(session)).map(([place, plugin]): Placed => [place, forSide(plugin)]);
    insertPlugins(config.plugins as Plugin[], placed);
  }
  guardStyleReads(app, config.plugins as Plugin[]);
  setUpConfig(app);
}

/** A `configureServer` hook. */
export async function setUpServer(app: App, server: ViteDevServer): Promise<(() => void) | undefined> {
  const { client } = app;
  app.rules = await servingRules(server.environments.client);
  app.devWatch = new DevWatch(server, app);
  addToClient(server, { name: NAME, watchChange: (path) => app.onChange(path) });
  server.middlewares.use(guardFiles(client));
  if (!app.environments.has('client')) return undefined;
  server.middlewares.use(redirectToPage).use(redirectToAlias(client)).use(redirectToCopy(client));
  beforePageHooks(server, (html, path) => carryOutInPage(client, html, path));
  if (server.config.appType === 'custom') return undefined;
  return () => void server.middlewares.use(servePages(client, server));
}
