import { isAbsolute, resolve } from 'node:path';
import type { Plugin as RollupPlugin, ResolveIdHook } from 'rollup';
import type { Environment, Plugin, ResolvedConfig, UserConfig } from 'vite';
import { aliasOf, parseId, plainNameOf } from '../../core/ids.ts';
import type { Options } from '../../core/options.ts';
import { realPath, toPosix } from '../../core/paths.ts';
import { Project } from '../../core/project.ts';
import { type Context, MENTIONS_M4, RAW, resolveToAlias } from '../rollup.ts';
import { DevWatch } from './dev-watch.ts';
import { loadModule, STYLE_SHEET } from './modules.ts';
import { redirectToPage, servePages, sourceOfPage } from './pages.ts';
import { MAY_REFER, redirectAssets, redirectAttributes, redirectStyleImports } from './references.ts';
import { scanOptions } from './scan.ts';
import { INLINE_BLOCK, redirectToAlias, servingRules } from './serving.ts';
import { Session } from './session.ts';

const MENTIONS_M4_OR_PAGE = /\.m4\b|\.html$/;
const BARE = /^(?![a-z]:)[\w@#]/i;

/** Vite 8 and later. */
const hasRolldown = ({ meta }: { meta: object }) => 'rolldownVersion' in meta;

type SessionOf = (context?: { environment: Environment }) => Session;

/** The hooks that a worker's own build needs too. */
function moduleHooks(sessionOf: SessionOf, inWorker: boolean) {
  /** An entry page has its plain name as its id, since Vite names the output after that. */
  const pages = new Map<string, string>();
  const loadFilter = { id: /^/ };
  const resolveFilter = { id: /^/ };

  async function resolveId(
    context: Context & { environment: Environment },
    ...[source, importer, options]: Parameters<ResolveIdHook>
  ) {
    const session = sessionOf(context);
    const isDev = context.environment.mode !== 'build';
    if (options.isEntry && !isDev) {
      const file = sourceOfPage(session.project, toPosix(resolve(session.config.root, source)));
      if (file) return (pages.set(plainNameOf(file), file), plainNameOf(file));
    }
    if (importer?.includes('.m4.') && BARE.test(source)) {
      // Vite 7 looks for a package from the root when the importer is not on disk.
      const { path, file } = parseId(importer);
      if (path !== file && session.owns(file)) {
        importer = file;
        if (!MENTIONS_M4.test(source)) return context.resolve(source, file, { ...options, skipSelf: true });
      }
    }
    if (!MENTIONS_M4.test(source) || INLINE_BLOCK.test(source)) return null;
    if (isDev && BARE.test(source)) {
      // Vite's own resolver would take a dependency's m4 file for one to pre-bundle.
      const { path, query } = parseId(source);
      const file = await session.resolveFile(path, importer);
      if (file?.includes('/node_modules/') && session.owns(file)) return aliasOf(file) + query;
    }
    return resolveToAlias(context, session.project, source, importer, options);
  }

  return {
    configResolved(this: { meta: object }) {
      const { project, isWatching } = sessionOf();
      resolveFilter.id = hasRolldown(this) ? MENTIONS_M4_OR_PAGE : /^/;
      // Under a watcher the config file may gain an `include` later.
      loadFilter.id = project.options.include === undefined && !isWatching ? MENTIONS_M4_OR_PAGE : /^/;
    },
    resolveId: {
      filter: resolveFilter,
      handler(source, importer, options) {
        return resolveId(this as never, source, importer, options as never);
      },
    },
    load: {
      filter: loadFilter,
      handler(id) {
        const session = sessionOf(this);
        const context = this as unknown as Context;
        const page = pages.get(id);
        if (page) return session.expand(page, { context }).code;
        if (!session.owns(parseId(id).file)) return null;
        const { mode, config } = this.environment;
        const isDev = mode !== 'build';
        const rules = isDev && config.consumer === 'client' ? session.rules : undefined;
        const sourceMap = isDev || Boolean(config.build.sourcemap);
        return loadModule(session, id, { context, rules, isDev, sourceMap, inWorker });
      },
    },
    transform: {
      filter: { code: MAY_REFER },
      handler(code, id) {
        if (!isAbsolute(id) || RAW.test(id)) return null;
        return redirectAssets(sessionOf(this), code, id, { context: this as unknown as Context, inWorker }) as never;
      },
    },
    generateBundle(_options, bundle) {
      const session = sessionOf(this);
      for (const output of Object.values(bundle)) {
        if (output.type !== 'asset') continue;
        for (const file of output.originalFileNames.map((name) => toPosix(resolve(session.config.root, name)))) {
          if (!session.isRawCopy(file, output.source)) continue;
          this.error(
            `Vite would copy ${file} into the build without expanding it. Import it with ?url, or refer to it by ` +
              `a plain src, href, url() or new URL() in a module or page, not in a style sheet that another imports`,
          );
        }
      }
    },
  } satisfies Partial<Plugin>;
}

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
      if (session.config.command === 'build') session.buildWatch.start(this as never);
      await session.project.load();
    },

    // Rollup would keep a transformed module, with the copy that it referred to then.
    shouldTransformCachedModule: ({ id, code }: { id: string; code: string }) =>
      !latest.copies.isEmpty && (STYLE_SHEET.test(id) || id.endsWith('.html') || code.includes('.m4')) ? true : null,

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
      sessionOf(this).devWatch?.close();
    },

    closeWatcher() {
      const session = sessionOf(this);
      session.buildWatch.close();
      session.workerWatch.close();
    },
  };
}
