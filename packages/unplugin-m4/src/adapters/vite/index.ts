import { resolve } from 'node:path';
import type { Plugin as RollupPlugin } from 'rollup';
import type { Environment, Plugin, ResolvedConfig, UserConfig } from 'vite';
import { canonical, hasDirective, MENTIONS_M4, type Options, parseId, Project, STYLE_SHEET_ID } from 'm4-project';
import { keepTypes } from '../../types/keep.ts';
import { hasRolldown } from '../rollup/build-watch.ts';
import { isHandled } from '../rollup/directives.ts';
import { isOurs, refuseBadConfig } from '../rollup/modules.ts';
import { callerVersion, requireVersion } from '../versions.ts';
import { App } from './app.ts';
import { isSvelteKit } from './frameworks.ts';
import { withdrawHook } from './internals.ts';
import { sourceOfPage } from './pages.ts';
import { PerEnvironment } from './per-environment.ts';
import { redirectAttributes } from './references.ts';
import { scanOptions } from './scan.ts';
import { WORKERS } from './session.ts';
import { setUpApp, setUpServer } from './set-up.ts';

type CacheKey = (module: { id: string; sourceCode: string }) => false | undefined;

type Hooks = Partial<Plugin> &
  Pick<RollupPlugin, 'shouldTransformCachedModule'> & {
    configureVitest(context: { experimental_defineCacheKeyGenerator?: (key: CacheKey) => void }): void;
  };

export function viteHooks(options: Options): Hooks {
  // One plugin may serve several configs at once: a restarting server, or the environments of an app.
  const apps = new WeakMap<ResolvedConfig, App>();
  let latest: App | undefined;
  const perEnvironment = new PerEnvironment(options);
  const appOf = (context?: { environment?: Environment }): App => {
    const config = context?.environment?.getTopLevelConfig();
    return (config && (apps.get(config) ?? perEnvironment.appOf(config))) ?? latest!;
  };

  const transformIndexHtml: Plugin['transformIndexHtml'] = {
    order: 'pre',
    handler(html, { filename, server }) {
      const app = (server && apps.get(server.config)) ?? appOf(this as never);
      return app.environments.has('client') ? redirectAttributes(app.client, html, filename) : html;
    },
  };

  const hooks: Hooks = {
    async config({ root = '.', optimizeDeps }, { command }) {
      requireVersion('Vite', this?.meta?.viteVersion ?? callerVersion('vite'));
      if (command !== 'serve' || optimizeDeps?.entries) return null;
      // Vite starts its scan from the files named *.html. The project is not loaded, so it needs no tool.
      const page = sourceOfPage(new Project(options, canonical(root)), resolve(root, 'index.html'));
      const additions: UserConfig = { optimizeDeps: { entries: ['*.html', '*.html.m4'], extensions: ['.m4'] } };
      return page?.endsWith('.m4') ? additions : null;
    },

    configEnvironment(name, _config, { command }) {
      return command === 'serve' ? { optimizeDeps: scanOptions(() => latest!, name, hasRolldown(this)) } : null;
    },

    configResolved: {
      order: 'pre',
      async handler(config) {
        const { applyToEnvironment } = config.plugins.find((plugin) => plugin.options === hooks.options) ?? {};
        // SvelteKit has no pages of Vite's kind, and warns of each plugin that would transform one.
        if (isSvelteKit(config)) withdrawHook(config, 'transformIndexHtml', transformIndexHtml);
        apps.set(config, (latest = new App(options, config, this, applyToEnvironment !== undefined)));
        await setUpApp(latest, applyToEnvironment);
      },
    },

    configureServer: (server) => setUpServer(apps.get(server.config) ?? latest!, server),

    async options(given) {
      const { environment } = this as { environment?: Environment };
      // Vite calls no earlier hook of a plugin that `applyToEnvironment` has returned.
      const input = latest ? given : await perEnvironment.setUp(environment!, given, this);
      const app = appOf({ environment });
      const builds = app.config.build.watch ? [environment?.name, WORKERS] : [];
      for (const build of builds) app.watchOf(build).configure(input as never);
      return input === given ? null : input;
    },

    perEnvironmentStartEndDuringDev: true,

    async buildStart() {
      const app = appOf(this);
      const { name, config } = this.environment;
      const isBuild = app.config.command === 'build';
      // Vite 6 does not tell `transformIndexHtml` which build it is called for.
      if (latest && isBuild && name === 'client') latest = app;
      if (isBuild) app.watchOf(name).start(this as never);
      await app.load();
      if (isBuild) refuseBadConfig(this as never, app.side(config.consumer).project, app.watchOf(name));
      await keepTypes(app.client.project, this.meta.watchMode);
    },

    // Rollup would keep a transformed module, with the branch that it took or the copy that it referred to then.
    shouldTransformCachedModule(module: { id: string; code: string; meta: Record<string, unknown> }) {
      const { id, code } = module;
      const { mayHaveStaleReferences, client } = appOf(this as never);
      const { selectsByName, options: loaded } = client.project;
      if (isHandled(module)) return true;
      if (!mayHaveStaleReferences) return null;
      const mayRefer = selectsByName && loaded.directives === undefined ? MENTIONS_M4 : /\bURL\b/;
      return STYLE_SHEET_ID.test(id) || id.endsWith('.html') || mayRefer.test(code) || null;
    },

    // The key of Vitest's cache on the disk has a file's own text, but not our options or what else we read for it.
    configureVitest({ experimental_defineCacheKeyGenerator: defineKey }) {
      defineKey?.(({ id, sourceCode }) => {
        const { file } = parseId(id);
        const isExpanded = latest!.projects.some((project) => isOurs(project, file)) || hasDirective(sourceCode);
        return isExpanded || STYLE_SHEET_ID.test(id) || MENTIONS_M4.test(sourceCode) ? false : undefined;
      });
    },

    transformIndexHtml,

    watchChange(file) {
      const app = appOf(this);
      // A dev server tells only the client's plugins, so there `setUpServer` listens.
      return app.devWatch ? undefined : app.onChange(file);
    },

    async hotUpdate({ file, modules }) {
      const ours = (await appOf(this).devWatch?.modulesFor(file, this.environment)) ?? [];
      return ours.length > 0 ? [...new Set([...modules, ...ours])] : undefined;
    },

    closeBundle() {
      const app = appOf(this);
      if (app.devWatch) app.close();
    },

    closeWatcher() {
      appOf(this).close();
    },
  };
  perEnvironment.register(hooks);
  return hooks;
}
