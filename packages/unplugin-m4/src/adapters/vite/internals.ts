/**
 * The places where we lean on more than Vite promises. Tried with Vite 7.3 and 8.4. The tests in
 * test/vite/internals.test.ts fail if one changes.
 */
import type { PluginContext, ResolveIdHook } from 'rollup';
import type { Alias, Environment, Plugin, ResolvedConfig } from 'vite';

/** Places in Vite's list of plugins, each named by the plugin of Vite's own that comes next. */
const PLACES = {
  /** After every plugin with `enforce: 'pre'`. */
  beforeResolver: /^vite:resolve/,
  /** Where every module has become JavaScript, and workers have been dealt with. */
  beforeAssetUrls: /^vite:asset-import-meta-url$/,
  /** After every plugin. Only a build has a plugin that reads the disk. */
  beforeDisk: /load-fallback$|^vite:client-inject$/,
};

/**
 * Puts a plugin where Vite itself acts, which `enforce` and `order` cannot say. Call it in `configResolved`: each
 * environment takes its plugins from the list just after that.
 */
export function insertPlugin(config: ResolvedConfig, place: keyof typeof PLACES, plugin: Plugin): void {
  const plugins = config.plugins as Plugin[];
  const index = plugins.findIndex(({ name }) => PLACES[place].test(name));
  plugins.splice(index < 0 ? plugins.length : index, 0, plugin);
}

/** The config of the build that a worker's build is part of. */
export const mainConfigOf = (config: ResolvedConfig): ResolvedConfig => Reflect.get(config, 'mainConfig');

/** Takes one hook off one plugin, for this config alone. Call it before another plugin's `configResolved` runs. */
export function withdrawHook<Hook extends keyof Plugin>(config: ResolvedConfig, name: Hook, hook: Plugin[Hook]): void {
  const plugins = config.plugins as Plugin[];
  const index = plugins.findIndex((plugin) => plugin[name] === hook);
  if (index >= 0) plugins[index] = { ...plugins[index], [name]: undefined };
}

/** React Router's settings, which it leaves on the config. Tried with React Router 8.5, in test/stacks/react-router. */
export function reactRouterConfigOf(config: ResolvedConfig) {
  const settings = Reflect.get(config, '__reactRouterPluginContext')?.reactRouterConfig;
  return settings as { appDirectory: string; routes: Record<string, { file: string }> } | undefined;
}

type Resolve = (importer: string | undefined) => Promise<string | undefined>;

/**
 * Vite resolves the imports of CSS, Sass and Less with resolvers that run no plugins, and so does Tailwind. They do
 * apply the environment's own list of aliases, which modules never see. So each alias is given a resolver that asks
 * `intercept`, and one more alias catches the rest. A resolver made with `scan` is left as it is.
 */
export function interceptResolvers(
  environment: Pick<Environment, 'getTopLevelConfig' | 'name'>,
  intercept: (resolve: Resolve, importer: string | undefined) => Promise<string | undefined>,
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
  Object.assign(options, { resolve: { ...options.resolve, alias: [...options.resolve.alias, catchAll].map(wrap) } });
}
