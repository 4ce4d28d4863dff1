import { basename, isAbsolute, resolve } from 'node:path';
import type { Options } from 'm4-project/public';
import type { Plugin as RollupPlugin } from 'rollup';
import type { Plugin, ViteDevServer } from 'vite';
import {
  aliasOf,
  hasM4Name,
  isInside,
  MENTIONS_M4,
  plainNameOf,
  Project,
  textWithDirective,
  type Tool,
  validateOptions,
} from 'm4-project';
import { rollupHooks } from '../rollup/index.ts';
import { codeOf, NAME } from '../rollup/modules.ts';
import { announce, refusingPlugin } from './guards.ts';
import { checksOf, placesOf } from './nuxt-checks.ts';
import { publicFilesPlugin } from './places.ts';
import type { Checker } from './raw-reads.ts';

export interface Layer {
  rootDir: string;
  srcDir: string;
  serverDir?: string;
  dir?: Record<string, string | undefined>;
}

/** The part of Nuxt's API that we use, so that its types need not be installed. */
export interface Nuxt {
  options: Layer & {
    m4?: Options;
    dev: boolean;
    envName?: string;
    vite: { mode?: string };
    experimental: { buildCache?: boolean };
    appDir: string;
    buildDir: string;
    builder?: unknown;
    modules: unknown[];
    extensions: string[];
    _layers: readonly { config: object }[];
  };
  hook(name: any, handler: (subject: any) => unknown): unknown;
  callHook(name: any): unknown;
}

interface Component {
  filePath: string;
  pascalName: string;
  kebabName: string;
  chunkName: string;
  mode: string;
  global?: boolean;
  island?: boolean;
}

interface ComponentFolder {
  path: string;
  pattern?: string | string[];
  extensions?: string[];
  extendComponent?: (component: Component) => Component | void | Promise<Component | void>;
}

/** Nuxt has named `Card.client.vue.m4` as `CardClientVue`. This gives it what `Card.client.vue` would have had. */
function asPlain(component: Component): Component {
  const { filePath, pascalName, kebabName } = component;
  const [, stem, marks] = /^(.*?)((?:\.(?:client|server|global|island))*)\.\w+$/.exec(basename(plainNameOf(filePath)))!;
  const surplus = basename(filePath)
    .slice(stem.length + 1)
    .split('.')
    .slice(0, -1);
  if (stem.toLowerCase() === 'index') surplus.unshift(stem);
  const island = component.island || marks.includes('.island');
  return {
    ...component,
    filePath: aliasOf(filePath),
    pascalName: pascalName.slice(0, -surplus.join('').length),
    kebabName: kebabName.slice(0, -surplus.join('-').length - 1),
    mode: island ? 'server' : (/client|server/.exec(marks)?.[0] ?? 'all'),
    global: component.global || marks.includes('.global'),
    island,
  };
}

function withM4Components(given: ComponentFolder | string, extensions: string[]): ComponentFolder {
  const folder = typeof given === 'string' ? { path: given } : given;
  return {
    ...folder,
    extensions: (folder.extensions ?? extensions).flatMap((extension) => [extension, `${extension}.m4`]),
    async extendComponent(found) {
      const component = hasM4Name(found.filePath) ? asPlain(found) : found;
      return (await folder.extendComponent?.(component)) ?? component;
    },
  };
}

/** Nuxt has no `--mode`. Its own name for a kind of build is `envName`, which is Vite's mode unless one of them is set. */
function toolOf({ options: { dev, envName, vite } }: Nuxt): Tool {
  const usual = dev ? 'development' : 'production';
  const mode = [envName, vite.mode].find((name) => name && name !== usual) ?? usual;
  return { kind: 'bundler', name: 'Nuxt', mode, modeFlag: '--envName', dev, loadedEnvFiles: ['.env'] };
}

/** Nitro's ids for a file that is imported as text, and for the copy of a handler in which it finds `defineRouteMeta`. */
const READ_BY_NITRO = /^\0(?:raw|nitro-handler-meta):(.*)$/s;

const nitroReadsPlugin = (project: Project): RollupPlugin => ({
  name: NAME,
  load: {
    order: 'pre',
    filter: { id: READ_BY_NITRO },
    async handler(id) {
      const file = READ_BY_NITRO.exec(id)?.[1];
      if (!file || !isAbsolute(file)) return null;
      await project.load();
      const compiled = await project.compilePlainAsync(file);
      if (!compiled) return null;
      for (const dependency of compiled.dependencies) this.addWatchFile(dependency);
      return codeOf(this, compiled);
    },
  },
});

/**
 * Nuxt takes the leading calls of `useHead` out of `app.vue` as it is on the disk, so those of every branch. It leaves
 * them where they are in an app with a root component of its own, and its own under another name counts as that.
 */
async function keepHeadInApp({ options }: Nuxt, project: Project, app: Record<string, string | undefined>) {
  const { mainComponent: main, rootComponent: root } = app;
  if (!main || !root || resolve(root) !== resolve(options.appDir, 'components/nuxt-root.vue')) return;
  await project.load();
  // A dev server does not ask again after an edit.
  if (project.coversDirectives(main) && (options.dev || textWithDirective(main) !== undefined)) {
    app.rootComponent = '#app/components/nuxt-root.vue';
  }
}

/** After an edit of the config or `.env`, Vite updates the page before Nitro has been rebuilt, so with the old data. */
async function reloadAfterNitro(nuxt: Nuxt, project: Project, restart: () => Promise<void>): Promise<void> {
  let server: ViteDevServer | undefined;
  let isOutdated = false;
  await project.load();
  nuxt.hook('vite:serverCreated', (created: ViteDevServer) => void (server ??= created));
  nuxt.hook('nitro:init', ({ hooks }) => {
    hooks.hook('dev:start', async () => {
      const { selection } = project;
      isOutdated ||= project.hasChanged();
      await project.load();
      // Nitro has decided which files it leaves to Node.
      if (project.selection !== selection) void restart();
    });
    hooks.hook('dev:reload', () => {
      if (isOutdated) server?.ws.send({ type: 'full-reload' });
      isOutdated = false;
    });
  });
}

/** Nuxt's key for a cached build has neither the mode, nor our config file, nor `.env`, and is made before modules run. */
function turnOffBuildCache({ options }: Nuxt, { configFile }: Project): void {
  if (options.dev || !options.experimental.buildCache || !configFile) return;
  options.experimental.buildCache = false;
  console.warn(
    `${NAME} has turned experimental.buildCache off, since that would ignore the mode and ${basename(configFile)}`,
  );
}

export function setUpNuxt(nuxt: Nuxt, given: Options, vitePlugin: (options: Options) => Plugin): void {
  const { rootDir, appDir, buildDir, dir, builder = 'vite', extensions } = nuxt.options;
  if (typeof builder === 'string' && !builder.includes('vite')) {
    throw new Error(`unplugin-m4/nuxt works with Nuxt's Vite builder, and this project uses ${builder}`);
  }
  // Vite's root is app/, and Nitro has none.
  const options = { ...given, root: resolve(rootDir, validateOptions(given).root ?? '.') };
  const tool = toolOf(nuxt);
  const forServer = { ...tool, ssr: true };
  const project = new Project(options, rootDir, forServer);
  const hasContent = nuxt.options.modules.flat().includes('@nuxt/content');
  const layers = nuxt.options._layers.map(({ config }) => config as Layer);
  const guards = {
    places: layers.flatMap((layer) => placesOf(layer, hasContent)),
    checks: layers.flatMap((layer) => checksOf(layer, hasContent, appDir)),
  };
  const pluginsFor = (checker: Checker) => [
    refusingPlugin(checker, guards),
    publicFilesPlugin(checker.project, resolve(rootDir, dir?.public ?? 'public')),
  ];

  // Vite's own restart would not reach the rest of Nuxt, and beside Nuxt's it would leave a second server running.
  let restarted: Promise<void> | undefined;
  const restart = () => (restarted ??= Promise.resolve(nuxt.callHook('restart')).then(() => {}));

  nuxt.hook('vite:extend', ({ config }) => {
    (config.plugins ??= []).push(vitePlugin(options), announce({ tool, pluginsFor, restart }));
  });
  nuxt.hook('nitro:config', (config) => {
    const rollupConfig = (config.rollupConfig ??= {});
    const ours = [{ name: NAME, ...rollupHooks(options, forServer) }, nitroReadsPlugin(project)];
    rollupConfig.plugins = [rollupConfig.plugins ?? [], ours].flat();
    // Nitro would leave some files for Node to load.
    const isCovered = (id: string) =>
      isAbsolute(id) && !isInside(resolve(buildDir), resolve(id)) && project.coversDirectives(id);
    ((config.externals ??= {}).inline ??= []).push(MENTIONS_M4, isCovered);
  });
  nuxt.hook('modules:done', async () => {
    await project.load();
    turnOffBuildCache(nuxt, project);
    if (nuxt.options.dev) await reloadAfterNitro(nuxt, project.fork(), restart);
  });
  nuxt.hook('app:resolve', (app) => keepHeadInApp(nuxt, project, app));
  nuxt.hook('components:dirs', (folders: (ComponentFolder | string)[]) => {
    for (const [index, folder] of folders.entries()) if (folder) folders[index] = withM4Components(folder, extensions);
  });
}
