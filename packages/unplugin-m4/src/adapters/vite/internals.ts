/**
 * The places where we lean on more than Vite promises. Tried with Vite 6.4, 7.3 and 8.4. The tests in
 * test/vite/internals.test.ts fail if one changes.
 */
import type { PluginContext, ResolveIdHook } from 'rollup';
import type { Alias, DepOptimizationOptions, Environment, Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { parseId, toPosix } from 'm4-project';
import { missingPart } from '../versions.ts';

/** Places in Vite's list of plugins, each named by the plugin of Vite's own that comes next. */
const PLACES = {
  /** Before every plugin. */
  first: /^/,
  /** After every plugin with `enforce: 'pre'`. */
  beforeResolver: /^vite:resolve/,
  /** Where every module has become JavaScript, and workers have been dealt with. */
  beforeAssetUrls: /^vite:asset-import-meta-url$/,
  /** After every plugin. Only a build has a plugin that reads the disk. */
  beforeDisk: /load-fallback$|^vite:client-inject$/,
};

export type Placed = [place: keyof typeof PLACES, plugin: Plugin];

/**
 * Puts plugins where Vite itself acts, which `enforce` and `order` cannot say. Each environment takes its plugins from the
 * config's list just after `configResolved`, and sorts them for a hook when that is first needed.
 * An environment's list may lack the plugin that marks a place, and then `all`, the config's list, tells what follows it.
 */
export function insertPlugins(plugins: Plugin[], placed: Placed[], all: readonly Plugin[] = plugins): void {
  for (const [place, plugin] of placed) {
    const mark = all.findIndex(({ name }) => PLACES[place].test(name));
    if (mark < 0) throw new Error(missingPart('Vite', `a plugin whose name matches ${PLACES[place]}`));
    const indexOf = ({ name }: Plugin) => plugins.findIndex((each) => each.name === name);
    const own = plugins.findIndex(({ name }) => PLACES[place].test(name));
    const later = all.slice(mark).filter(({ name }) => /^(?:vite|builtin):/.test(name));
    const index = [own, ...later.map(indexOf)].find((each) => each >= 0);
    plugins.splice(index ?? plugins.length, 0, plugin);
  }
}

/** Adds to the plugins of each worker's build. A recent Vite keeps those in the worker's one environment, and 6.0 has none. */
export function onWorker(config: ResolvedConfig, pluginsOf: () => Placed[]): void {
  const create = config.worker.plugins;
  config.worker.plugins = async (chain) => {
    const worker = await create(chain);
    insertPlugins((worker.environments?.client.plugins ?? worker.plugins) as Plugin[], pluginsOf());
    return worker;
  };
}

type OnStyleReads = (context: PluginContext & { environment: Environment }, files: string[], id: string) => void;

/** Vite lists the files that it has read for a style sheet only by having its own plugin watch them. */
export function onStyleReads(plugins: Plugin[], listener: OnStyleReads): void {
  const index = plugins.findIndex(({ name }) => name === 'vite:css');
  const hook = plugins[index]?.transform;
  if (!hook) throw new Error(missingPart('Vite', 'the transform hook of vite:css'));
  const inner = (typeof hook === 'function' ? hook : hook.handler) as Function;
  async function handler(this: Parameters<OnStyleReads>[0], code: string, id: string, options: unknown) {
    const files: string[] = [];
    const addWatchFile = (file: string) => {
      if (toPosix(file) !== parseId(id).path) files.push(file);
      this.addWatchFile(file);
    };
    const context = new Proxy(this, {
      get(target, name) {
        const value = name === 'addWatchFile' ? addWatchFile : Reflect.get(target, name);
        return typeof value === 'function' ? value.bind(target) : value;
      },
      set: (target, name, value) => Reflect.set(target, name, value),
    });
    const result = await inner.call(context, code, id, options);
    listener(this, files, id);
    return result;
  }
  plugins[index] = { ...plugins[index], transform: { ...(typeof hook === 'object' && hook), handler } as never };
}

/** A plugin in `optimizeDeps` serves both the scan for dependencies and the build of their pre-bundle. */
export const isScan = (plugins: unknown): boolean =>
  [plugins].flat(2).some((plugin) => (plugin as Plugin | undefined)?.name?.startsWith('vite:dep-scan'));

/** Vite 6 tells these only once the client is being built or served. */
export const pluginsOfClient = (config: ResolvedConfig): readonly Plugin[] => config.environments.client.plugins ?? [];

/** For hooks that a dev server calls only on the client's plugins, and has not called yet. */
export function addToClient(server: ViteDevServer, plugin: Plugin): void {
  (server.environments.client.plugins as Plugin[]).push(plugin);
}

/** Does what `configEnvironment` would have done. The scan begins when the server listens. */
export function addToScan({ config: { optimizeDeps } }: Environment, added: DepOptimizationOptions): void {
  for (const [bundler, { plugins }] of Object.entries(added)) {
    const options = Reflect.get(optimizeDeps, bundler) ?? {};
    Reflect.set(optimizeDeps, bundler, { ...options, plugins: [options.plugins ?? [], plugins].flat() });
  }
}

/** Vite gives a build's hooks their `environment` before `options`, so a plugin that is added there has none. */
export function withEnvironment(plugin: Plugin, environment: Environment): Plugin {
  const wrap = (hook: Function) =>
    function (this: { environment?: Environment }, ...args: unknown[]) {
      this.environment ??= environment;
      return hook.apply(this, args);
    };
  const hooks = Object.entries(plugin).map(([name, hook]) => {
    if (typeof hook === 'function') return [name, wrap(hook)];
    return [name, hook?.handler ? { ...hook, handler: wrap(hook.handler) } : hook];
  });
  return Object.fromEntries(hooks);
}

/**
 * Vite 8 warns that it ignores these hooks of a plugin that `applyToEnvironment` returns. The plugin makes up for them,
 * so it hides them from that one check. If Vite renames the function, the only harm is that the warning comes back.
 */
export function hideIgnoredHooks(plugin: Plugin): Plugin {
  for (const name of ['config', 'configEnvironment', 'configResolved', 'configureServer'] as const) {
    let hook: unknown = plugin[name];
    const get = () => (/\bat resolveEnvironmentPlugins\b/.test(String(new Error().stack)) ? undefined : hook);
    const set = (value: unknown) => void (hook = value);
    Object.defineProperty(plugin, name, { get, set });
  }
  return plugin;
}

const LEGACY_SASS = "unplugin-m4: Sass's legacy API reads an imported m4 file unexpanded. Use api: 'modern'";

/** Makes up for what Vite 7 has mended. */
export function mendVite6(config: ResolvedConfig): void {
  // Sass reads a relative import from the disk, past Vite's resolver, unless the style sheet has an importer of its own.
  const importer = { canonicalize: () => null, load: () => null };
  const preprocessors = (config.css.preprocessorOptions ??= {}) as Record<string, { api?: string; importers?: [] }>;
  for (const language of ['scss', 'sass']) {
    const { api, importers = [] } = preprocessors[language] ?? {};
    // With one among `importers`, Vite keeps Sass on this thread, where the functions are.
    const added: object = { importer, importers: [...importers, importer] };
    if (api === 'legacy') config.logger.warnOnce(LEGACY_SASS);
    else preprocessors[language] = { ...preprocessors[language], ...added };
  }
}

/** Takes one hook off one plugin, for this config alone. Call it before another plugin's `configResolved` runs. */
export function withdrawHook<Hook extends keyof Plugin>(config: ResolvedConfig, name: Hook, hook: Plugin[Hook]): void {
  const plugins = config.plugins as Plugin[];
  const index = plugins.findIndex((plugin) => plugin[name] === hook);
  if (index >= 0) plugins[index] = { ...plugins[index], [name]: undefined };
}

/** The build can do without a framework's settings, but then nothing refuses an m4 file among its routes. */
function settingsOf<T>(
  config: ResolvedConfig,
  framework: string,
  name: string,
  read: (plugin: Plugin) => T | undefined,
) {
  const plugin = config.plugins.find((each) => each.name === name);
  const settings = plugin && read(plugin);
  if (plugin && !settings) config.logger.warnOnce(missingPart(framework, 'the routes, which it checks for m4 files,'));
  return settings;
}

export interface KitFiles extends Record<'routes' | 'params' | 'serviceWorker' | `${'app' | 'error'}Template`, string> {
  src?: string;
  hooks: Record<string, string>;
}

export const SVELTEKIT = 'vite-plugin-sveltekit-setup';

/** Tried with SvelteKit 3.5, in test/stacks/sveltekit. */
export const svelteKitFilesOf = (config: ResolvedConfig) =>
  settingsOf<KitFiles>(config, 'SvelteKit', SVELTEKIT, ({ api }) => (api?.options?.kit ?? api?.options)?.files);

/** React Router leaves its settings on the config. Tried with React Router 8.5, in test/stacks/react-router. */
export const reactRouterConfigOf = (config: ResolvedConfig) =>
  settingsOf<{ appDirectory: string; routes: Record<string, { file: string }> }>(
    config,
    'React Router',
    'react-router',
    () => Reflect.get(config, '__reactRouterPluginContext')?.reactRouterConfig,
  );

/** React Router lists the exports of routes with a dev server of its own, which in a build watches nothing. */
export const isReactRouterBuildHelper = ({ plugins, server }: ResolvedConfig): boolean =>
  server.watch === null && plugins.some(({ name }) => name === 'react-router:child-compiler-disable-dep-optimization');

type Resolve = (importer: string | undefined) => Promise<string | undefined>;

/**
 * Vite resolves the imports of CSS, Sass and Less with resolvers that run no plugins, and so does Tailwind. They do
 * apply the environment's own list of aliases, which modules never see. So each alias is given a resolver that asks
 * `intercept`, and one more alias catches the rest. A resolver made with `scan` is left as it is.
 */
export function interceptResolvers(
  environment: Pick<Environment, 'getTopLevelConfig' | 'name'>,
  intercept: (resolve: Resolve, importer: string | undefined) => Promise<string | undefined>,
  isVite6: boolean,
): void {
  const options = environment.getTopLevelConfig().environments[environment.name] as unknown as ResolvedConfig;
  const catchAll: Alias = { find: /^/, replacement: '' };
  const wrap = (alias: Alias) => ({
    ...alias,
    customResolver(this: PluginContext, ...[id, importer, extra]: Parameters<ResolveIdHook>) {
      const own = alias.customResolver as ResolveIdHook | { resolveId: ResolveIdHook } | undefined;
      const resolve: Resolve = async (from) => {
        const found = await (own
          ? (typeof own === 'function' ? own : own.resolveId).call(this, id, from, extra)
          : this.resolve(id, from, { ...extra, skipSelf: true }));
        if (found) return typeof found === 'string' ? found : found.id;
        return own || alias === catchAll ? undefined : id;
      };
      return 'scan' in extra && extra.scan ? resolve(importer) : intercept(resolve, importer);
    },
  });
  const alias = [...options.resolve.alias, catchAll].map(wrap);
  // Vite 6 rebases no `url()` in Sass or Less that an alias matches. It iterates for that, where its resolvers map.
  if (isVite6) alias[Symbol.iterator] = () => alias.slice(0, -1).values();
  Object.assign(options, { resolve: { ...options.resolve, alias } });
}
