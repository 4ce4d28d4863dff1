/** The hooks that see modules. A worker's own build needs them too. */
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { ResolveIdHook } from 'rollup';
import type { Environment, Plugin } from 'vite';
import { extensionOf, MENTIONS_M4, parseId, plainNameOf, STYLE_SHEET_ID, toPosix } from 'm4-project';
import { ANY, type Context, NAME, RAW, refuseUnexpanded, resolveToAlias } from '../rollup/modules.ts';
import { interceptResolvers, type Placed } from './internals.ts';
import { loadModule, WORKER } from './modules.ts';
import { sourceOfPage } from './pages.ts';
import { redirectAssets, redirectStyleImport } from './references.ts';
import { INLINE_BLOCK } from './serving.ts';
import { type Session, WORKERS } from './session.ts';

const MENTIONS_M4_OR_PAGE = /\.m4\b|\.html$/;
const BARE = /^(?![a-z]:)[\w@#]/i;

type ViteContext = Context & { environment: Environment };

/** Each hook stands just before the part of Vite that would deal with a plain file, whatever the user's order. */
export function moduleHooks(session: Session, isWorker = false): Placed[] {
  const { app, config, project } = session;
  /** An entry page has its plain name as its id, since Vite names the output after that. */
  const pages = new Map<string, string>();
  const reachedUs = new Set<string>();
  // A dev server restarts when the config file gains an `include`, but a watched build reads its filters only once.
  const byName = project.selectsByName && !session.config.build.watch;
  const urlsByName = byName && project.options.directives === undefined;
  const buildOf = ({ name }: { name: string }) => (isWorker ? WORKERS : name);

  async function resolveId(this: ViteContext, ...[source, importer, options]: Parameters<ResolveIdHook>) {
    const isDev = this.environment.mode !== 'build';
    const page = options.isEntry && !isDev && sourceOfPage(project, toPosix(resolve(config.root, source)));
    if (page) {
      pages.set(plainNameOf(page), page);
      return plainNameOf(page);
    }
    if (importer?.includes('.m4.') && BARE.test(source)) {
      // Vite 7 looks for a package from the root when the importer is not on disk.
      const { path, file } = parseId(importer);
      if (path !== file && session.owns(file)) {
        importer = file;
        if (!MENTIONS_M4.test(source)) return this.resolve(source, file, { ...options, skipSelf: true });
      }
    }
    if (!MENTIONS_M4.test(source) || INLINE_BLOCK.test(source)) return null;
    // Vite's own resolver would take a dependency's m4 file for one to pre-bundle.
    const inDependency = isDev && BARE.test(source) && (await session.aliasInDependency(source, importer));
    return inDependency || resolveToAlias(this, project, source, importer, options);
  }

  async function load(this: ViteContext, id: string) {
    const build = buildOf(this.environment);
    const page = pages.get(id);
    if (!page && !session.owns(parseId(id).file)) return null;
    reachedUs.add(id);
    return page ? (await session.expand(page, { context: this, build })).code : loadModule(session, id, this, build);
  }

  /** Vite's own plugins read an asset, or a module with a query, before ordinary plugins are asked. */
  function loadAsset(this: ViteContext, id: string) {
    return id.includes('?') || config.assetsInclude(id) ? load.call(this, id) : null;
  }

  /** An older Vite writes a worker's wrapper in `transform`, and first loads the module, whose text it does not use. */
  async function loadLast(this: ViteContext, id: string) {
    return (await load.call(this, id)) ?? (reachedUs.has(id) && WORKER.test(id) ? '' : null);
  }

  const idFilter = byName ? MENTIONS_M4 : ANY;
  // Rollup's types for a hook's context are not Vite's.
  const hook = (filter: object, handler: unknown) => ({ filter, handler }) as never;

  const redirecting = (isStyleSheet: boolean, mention: RegExp) =>
    hook(
      { id: isStyleSheet ? STYLE_SHEET_ID : { exclude: STYLE_SHEET_ID }, code: mention },
      function (this: ViteContext, code: string, id: string) {
        // Vite before 6.3 ignores the filter.
        if (STYLE_SHEET_ID.test(id) !== isStyleSheet || !mention.test(code)) return null;
        if (!isAbsolute(id) || RAW.test(id)) return null;
        return redirectAssets(session, code, id, { context: this, build: buildOf(this.environment) });
      },
    );

  const beforeResolver: Plugin = {
    name: NAME,
    resolveId: hook({ id: app.hasRolldown ? MENTIONS_M4_OR_PAGE : ANY }, resolveId),
    load: hook({ id: idFilter }, loadAsset),
    transform: redirecting(true, urlsByName ? MENTIONS_M4 : /url\(|image-set\(/i),
  };
  const beforeAssetUrls: Plugin = {
    name: NAME,
    transform: redirecting(false, urlsByName ? /new\s+URL\s*\([^()]*\.m4\b/ : /new\s+URL\s*\(/),
  };
  const beforeDisk: Plugin = {
    name: NAME,
    applyToEnvironment(environment) {
      const use = { build: buildOf(environment) };
      // A worker's config shares the client's resolvers.
      if (isWorker) return true;
      interceptResolvers(
        environment,
        (find, importer) => redirectStyleImport(session, find, importer, use),
        app.isVite6,
      );
      return true;
    },
    load: hook({ id: byName ? MENTIONS_M4_OR_PAGE : ANY }, loadLast),
    // The dev server transforms the styles that it cuts from an expanded page, and loads nothing for them.
    transform: refuseUnexpanded(idFilter, (file, id) => session.owns(file) && !INLINE_BLOCK.test(id), reachedUs),
    generateBundle: refuseRawAssets(session),
  };
  return Object.entries({ beforeResolver, beforeAssetUrls, beforeDisk }) as Placed[];
}

function refuseRawAssets(session: Session): Plugin['generateBundle'] {
  return async function (_options, bundle) {
    for (const output of Object.values(bundle)) {
      if (output.type !== 'asset') continue;
      for (const file of output.originalFileNames.map((name) => toPosix(resolve(session.config.root, name)))) {
        if (!session.expands(file) || extensionOf(file) === undefined || !existsSync(file)) continue;
        const bytes = Buffer.from(output.source);
        if (!readFileSync(file).equals(bytes) || (await session.peek(file)) === String(bytes)) continue;
        this.error(
          `Vite would copy ${file} into the build without expanding it. The plugin cannot follow a URL that ` +
            `is computed, as from a Sass variable: write the path out, or import the asset with ?url`,
        );
      }
    }
  };
}
