import { isAbsolute, resolve } from 'node:path';
import type { ResolveIdHook } from 'rollup';
import type { Environment, Plugin } from 'vite';
import { MENTIONS_M4, parseId, plainNameOf } from '../../core/ids.ts';
import { toPosix } from '../../core/paths.ts';
import { hasRolldown } from '../rollup/build-watch.ts';
import { type Context, RAW, resolveToAlias } from '../rollup/index.ts';
import { loadModule } from './modules.ts';
import { sourceOfPage } from './pages.ts';
import { mayRefer, redirectAssets } from './references.ts';
import { INLINE_BLOCK } from './serving.ts';
import type { Session } from './session.ts';

const MENTIONS_M4_OR_PAGE = /\.m4\b|\.html$/;
const BARE = /^(?![a-z]:)[\w@#]/i;

export type SessionOf = (context?: { environment: Environment }) => Session;

/** The hooks that a worker's own build needs too. */
export function moduleHooks(sessionOf: SessionOf, inWorker: boolean) {
  /** An entry page has its plain name as its id, since Vite names the output after that. */
  const pages = new Map<string, string>();
  const loadFilter = { id: /^/ };
  const resolveFilter = { id: /^/ };
  const transformFilter = { code: /^/ };

  async function resolveId(
    context: Context & { environment: Environment },
    ...[source, importer, options]: Parameters<ResolveIdHook>
  ) {
    const session = sessionOf(context);
    const isDev = context.environment.mode !== 'build';
    if (options.isEntry && !isDev) {
      const file = sourceOfPage(session.project, toPosix(resolve(session.config.root, source)));
      if (file) {
        pages.set(plainNameOf(file), file);
        return plainNameOf(file);
      }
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
      const alias = await session.aliasInDependency(source, importer);
      if (alias) return alias;
    }
    return resolveToAlias(context, session.project, source, importer, options);
  }

  return {
    configResolved(this: { meta: object }) {
      const { project, isWatching } = sessionOf();
      transformFilter.code = mayRefer(sessionOf());
      resolveFilter.id = hasRolldown(this) ? MENTIONS_M4_OR_PAGE : /^/;
      // Under a watcher the config file may gain an `include` later.
      loadFilter.id = project.selectsByName && !isWatching ? MENTIONS_M4_OR_PAGE : /^/;
    },
    resolveId: {
      filter: resolveFilter,
      handler(source, importer, options) {
        return (
          sessionOf(this).shortcut?.resolve(source, importer) ??
          resolveId(this as never, source, importer, options as never)
        );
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
      filter: transformFilter,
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
            `Vite would copy ${file} into the build without expanding it. The plugin cannot follow a URL that ` +
              `is computed, as from a Sass variable: write the path out, or import the asset with ?url`,
          );
        }
      }
    },
  } satisfies Partial<Plugin>;
}
