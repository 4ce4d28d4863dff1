import { resolve } from 'node:path';
import type { Plugin as RollupPlugin } from 'rollup';
import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { STYLE_SHEET_ID } from '../../core/ids.ts';
import type { Options } from '../../core/options.ts';
import { realPath } from '../../core/paths.ts';
import { Project } from '../../core/project.ts';
import { keepTypes, releaseTypes } from '../../types/dts.ts';
import { hasRolldown } from '../rollup/build-watch.ts';
import { Shortcut } from '../rollup/shortcut.ts';
import { DevWatch } from './dev-watch.ts';
import { moduleHooks, type SessionOf } from './module-hooks.ts';
import { redirectToPage, servePages, sourceOfPage } from './pages.ts';
import { mayRefer, redirectAttributes, redirectStyleImports } from './references.ts';
import { scanOptions } from './scan.ts';
import { redirectToAlias, servingRules } from './serving.ts';
import { Session } from './session.ts';

export function viteHooks(options: Options): Partial<Plugin> & Pick<RollupPlugin, 'shouldTransformCachedModule'> {
  // One plugin may serve several configs at once: a restarting server, or the environments of an app.
  const sessions = new WeakMap<ResolvedConfig, Session>();
  let latest: Session;
  const sessionOf: SessionOf = (context) =>
    (context && sessions.get(context.environment?.getTopLevelConfig())) ?? latest;
  const hooks = moduleHooks(sessionOf, false);

  return {
    ...hooks,

    async config({ root = '.', optimizeDeps }, { command }) {
      const additions: UserConfig = {
        worker: { plugins: () => [{ name: 'unplugin-m4:worker', enforce: 'pre', ...moduleHooks(sessionOf, true) }] },
      };
      if (command !== 'serve' || optimizeDeps?.entries) return additions;
      // Vite starts its scan from the files named *.html.
      const page = sourceOfPage(new Project(options, realPath(resolve(root))), resolve(root, 'index.html'));
      if (!page?.endsWith('.m4')) return additions;
      return { ...additions, optimizeDeps: { entries: ['*.html', '*.html.m4'], extensions: ['.m4'] } };
    },

    configEnvironment(_name, _config, { command }) {
      return command === 'serve' ? { optimizeDeps: scanOptions(sessionOf, hasRolldown(this)) } : null;
    },

    async configResolved(config) {
      const project = new Project(options, config.root);
      await project.load();
      latest = new Session(project, config);
      sessions.set(config, latest);
      hooks.configResolved.call(this);
      redirectStyleImports(latest);
    },

    async configureServer(server) {
      const session = sessions.get(server.config) ?? latest;
      session.rules = await servingRules(server.environments.client);
      session.devWatch = new DevWatch(server, session.project);
      server.middlewares.use(redirectToPage).use(redirectToAlias(session));
      if (server.config.appType === 'custom') return;
      return () => void server.middlewares.use(servePages(session, server));
    },

    options(input) {
      const session = sessionOf(this as never);
      if (session.config.command === 'build' && this.meta.watchMode) session.buildWatch.admitBell(input as never);
    },

    async buildStart() {
      const session = sessionOf(this);
      if (session.config.command === 'build') {
        session.buildWatch.start(this as never);
        if (hasRolldown(this)) session.shortcut = new Shortcut(session.project);
      }
      await session.project.load();
      await keepTypes(session.project, options, this.meta.watchMode);
    },

    // Rollup would keep a transformed module, with the copy that it referred to then.
    shouldTransformCachedModule: ({ id, code }: { id: string; code: string }) => {
      if (latest.copies.isEmpty) return null;
      return (
        STYLE_SHEET_ID.test(id) || id.endsWith('.html') || mayRefer(latest).test(code) || code.includes('.m4') || null
      );
    },

    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename, server }) {
        return redirectAttributes((server && sessions.get(server.config)) ?? sessionOf(this as never), html, filename);
      },
    },

    watchChange(file) {
      return sessionOf(this).devWatch?.onChange(file);
    },

    async hotUpdate({ file, modules }) {
      const ours = (await sessionOf(this).devWatch?.modulesFor(file, this.environment)) ?? [];
      return ours.length > 0 ? [...new Set([...modules, ...ours])] : undefined;
    },

    closeBundle() {
      const { devWatch, project } = sessionOf(this);
      devWatch?.close();
      if (devWatch) releaseTypes(project);
    },

    closeWatcher() {
      const session = sessionOf(this);
      session.buildWatch.close();
      session.workerWatch.close();
      releaseTypes(session.project);
    },
  };
}
