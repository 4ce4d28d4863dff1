/**
 * esbuild and Bun let one plugin load a file, so a plugin that compiles `a.tsx` never sees what `a.tsx.m4` expands to.
 * Neither tells a plugin of another's hooks. They are found by setting the other plugin up once more, on a stand-in.
 */
import type { OnLoadArgs, OnLoadOptions, Plugin, PluginBuild } from 'esbuild';
import type { Diagnostic } from 'm4-engine';
import { cached, fileWarning, plainNameOf, type Project } from 'm4-project';
import { CHOOSE_BY_IMPORT } from './loader-directives.ts';
import { requestOf } from './loaders.ts';

export const SKIPPED_PLUGIN = 'skipped-plugin';

type LoadHook = OnLoadOptions & { load: Parameters<PluginBuild['onLoad']>[1] };

export const isOurs = ({ name }: Plugin): boolean => name === 'unplugin-m4';

/** A plugin that shows only other hooks is spared the second set-up, which might start a second server. */
function showsNoLoader({ setup }: Plugin): boolean {
  const hooks = String(setup).match(/\bon(?:Start|Resolve|Load|End)\b/g);
  return hooks !== null && !hooks.includes('onLoad');
}

/** Whether `setup` hands its argument to a function, which may add hooks that its own text does not show. */
function delegates({ setup }: Plugin): boolean {
  const [head, name] = /^[^(=]*?\(?\s*(\w+)\s*(?:\)|=>)/.exec(String(setup)) ?? [];
  return head !== undefined && new RegExp(`[(,]\\s*${name}\\s*[,)]`).test(String(setup).slice(head.length));
}

async function loadHooksOf(plugin: Plugin, build: object): Promise<LoadHook[]> {
  const hooks: LoadHook[] = [];
  const onLoad = (options: OnLoadOptions, load: LoadHook['load']) => hooks.push({ ...options, load });
  try {
    await plugin.setup({ ...build, onStart() {}, onResolve() {}, onEnd() {}, onLoad } as never);
  } catch {
    // The real set-up has passed, so this is no reason to fail the build.
  }
  return hooks.filter(({ namespace }) => !namespace || namespace === 'file');
}

/** A hook that wants a file reads it, and so fails where there is none, or where it has both branches. */
async function wants({ filter, load }: LoadHook, args: OnLoadArgs): Promise<boolean> {
  try {
    const result = filter.test(args.path) ? await load(args) : undefined;
    return result?.contents !== undefined || Boolean(result?.errors?.length);
  } catch {
    return true;
  }
}

export function skippedPlugins(plugins: Plugin[], build: object) {
  const hooks = new Map<Plugin, Promise<LoadHook[]>>();
  const others = plugins.filter((plugin) => !isOurs(plugin));
  const later = others.filter((plugin) => plugins.indexOf(plugin) > plugins.findIndex(isOurs));

  async function firstToLoad(candidates: Plugin[], args: OnLoadArgs): Promise<string | undefined> {
    for (const plugin of candidates) {
      for (const hook of await cached(hooks, plugin, () => loadHooksOf(plugin, build))) {
        if (await wants(hook, args)) return plugin.name;
      }
    }
    return undefined;
  }

  /** The name of the plugin that would load a plain file next. The earlier ones have passed it by. */
  function laterLoaderOf(args: OnLoadArgs): Promise<string | undefined> {
    const candidates = later.filter((plugin) => !showsNoLoader(plugin) || delegates(plugin));
    return firstToLoad(candidates, args);
  }

  return {
    laterLoaderOf,

    /** Warns of the plugin that would have loaded an m4 module, were it plain. */
    async forModule(project: Project, file: string, args: OnLoadArgs): Promise<Diagnostic[]> {
      if (requestOf(args.suffix) || project.options.ignoreWarnings?.includes(SKIPPED_PLUGIN)) return [];
      const candidates = others.filter((plugin) => !showsNoLoader(plugin));
      const name = await firstToLoad(candidates, { ...args, path: plainNameOf(file) });
      if (name === undefined) return [];
      const message =
        `the plugin "${name}" would load this file if it were plain, but cannot be given its expansion. ` +
        'Keep the code that needs that plugin in a plain file, and import the rest from an m4 module';
      return [fileWarning(file, SKIPPED_PLUGIN, message)];
    },

    /** Refuses a plain file with directives that a later plugin would load. */
    async forPlainFile(project: Project, args: OnLoadArgs): Promise<Diagnostic[]> {
      const name = await laterLoaderOf(args);
      if (name === undefined) return [];
      const reason = `the plugin "${name}" loads it from the disk, and only one plugin can. ${CHOOSE_BY_IMPORT}`;
      return project.checkRawReads([args.path], reason);
    },
  };
}
