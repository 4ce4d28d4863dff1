/** Directives in plain files, wherever Vite reads one: as a module, as text, as an asset, as a page, or to serve it. */
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Connect, Environment, Plugin } from 'vite';
import {
  cached,
  hasDirective,
  isImportable,
  isStyleSheet,
  MENTIONS_DIRECTIVE,
  parseId,
  textWithDirective,
  toPosix,
} from 'm4-project';
import { type CarryOut, HANDLED, loadPlain, mayCover, refuseRawModules, transformPlain } from '../rollup/directives.ts';
import { log, NAME, RAW, script, textModule } from '../rollup/modules.ts';
import { PAGE } from './dev-watch.ts';
import type { Placed } from './internals.ts';
import { PART, URL_QUERY, WORKER } from './modules.ts';
import { INLINE_BLOCK, pathNamedBy } from './serving.ts';
import { type Session, WORKERS } from './session.ts';

type Context = Parameters<typeof transformPlain>[0] & { environment: Environment };

/** An id with a query, or with an extension that is not a script's. */
const MAY_BE_ASSET = { exclude: /^[^?]*\.[cm]?[jt]sx?$/ };

/** A dev server does not keep the mark that `load` puts on a new module. Every instance of the plugin goes by this. */
const handled = new WeakMap<Environment, Set<string>>();
const handledIn = ({ environment }: Context) => cached(handled, environment, () => new Set<string>());

export function plainFileHooks(session: Session, isWorker = false): Placed[] {
  const { app, config, project } = session;
  const isDev = config.command === 'serve';
  const useOf = (context: Context, owner: string) => ({
    context,
    owner,
    build: isWorker ? WORKERS : context.environment.name,
  });
  const carryingOut =
    (context: Context): CarryOut =>
    (file, options) =>
      session.carryOut(file, { ...useOf(context, file), ...options });
  /** A file that the browser may not have is left for Vite to refuse. */
  const mayLoad = (file: string) => session.side === 'server' || (app.rules?.mayServe(file) ?? true);

  /** Vite's own plugins read text and assets from the disk, and no `transform` sees them as they were written. */
  async function loadAsset(this: Context, id: string) {
    const { file, query } = parseId(id);
    const wantsText = RAW.test(query);
    // Vite answers the URL of a worker or a style sheet with code that comes back for the content.
    const wantsUrl = URL_QUERY.test(query) ? !WORKER.test(query) && !isStyleSheet(file) : config.assetsInclude(file);
    if (!(wantsText || (wantsUrl && mayCover(project, file))) || PART.test(query)) return null;
    const source = textWithDirective(file);
    const compiled =
      source !== undefined && mayLoad(file) && (await session.carryOut(file, { ...useOf(this, file), source }));
    if (!compiled || compiled.code === source) return null;
    handledIn(this).add(id);
    if (wantsText) return { ...textModule(compiled.code), meta: HANDLED };
    const copy = await session.writeAsset(file, compiled.code);
    return { ...script(`export { default } from ${JSON.stringify(copy + query)};`), meta: HANDLED };
  }

  async function transform(this: Context, code: string, id: string) {
    if (INLINE_BLOCK.test(id)) return null;
    const result = await transformPlain(this, project, code, id, carryingOut(this));
    if (result) handledIn(this).add(id);
    else if (isDev && !handledIn(this).has(id)) refuseRawModules(this, project, [id], session.plainFiles, code);
    return result;
  }

  async function load(this: Context, id: string) {
    const hasMaps = isDev || this.environment.config.build.sourcemap;
    const isWanted = project.hidesUntaken && hasMaps && mayLoad(parseId(id).file);
    const result = isWanted ? await loadPlain(project, id, carryingOut(this)) : null;
    if (result) handledIn(this).add(id);
    return result;
  }

  const first: Plugin = {
    // The builder tells the plugins that it shares by their names.
    name: `${NAME}:directives`,
    transform: { order: 'pre', filter: isDev ? undefined : { code: MENTIONS_DIRECTIVE }, handler: transform as never },
    buildEnd(error) {
      if (isDev || error) return;
      const ids = [...this.getModuleIds()].filter((id) => !INLINE_BLOCK.test(id));
      refuseRawModules(this as never, project, ids, session.plainFiles);
    },
  };
  const placed: Placed[] = [
    ['first', first],
    ['beforeResolver', { name: NAME, load: { filter: { id: MAY_BE_ASSET }, handler: loadAsset as never } }],
  ];
  // A build reads its hooks once, and under a watcher the config file may come to read `ssr` later.
  const mayHide = session.side === 'client' && (project.hidesUntaken || session.isWatching);
  return mayHide ? [...placed, ['beforeDisk', { name: NAME, load: load as never }]] : placed;
}

/** A framework gives the URL of a route, with the text of the root's page. */
export async function carryOutInPage(session: Session, html: string, path: string): Promise<string> {
  if (!hasDirective(html)) return html;
  const page = path.endsWith('.html') && existsSync(path) ? path : toPosix(join(session.config.root, 'index.html'));
  if (textWithDirective(page) === undefined) return html;
  return (await session.carryOut(page, { owner: PAGE, source: html }))?.code ?? html;
}

/** Vite sends any file that is neither a module nor a page as it is, as for `fetch` or an image. This sends a copy. */
export function redirectToCopy(session: Session): Connect.NextHandleFunction {
  const { config, project } = session;
  async function copyFor(url: string): Promise<string | undefined> {
    const file = pathNamedBy(config, url);
    const isTransformed =
      isImportable(file) || isStyleSheet(file) || file.endsWith('.html') || /[?&]import\b/.test(url);
    if (isTransformed || !mayCover(project, file) || !session.app.rules!.mayServe(file)) return undefined;
    return session.expands(file) && !session.owns(file) ? session.copy(file, { owner: PAGE }) : undefined;
  }
  return (request, _response, next) => {
    copyFor(request.url ?? '/').then((copy) => {
      if (copy) request.url = encodeURI(posix.join(config.base, '@fs', copy));
      next();
    }, next);
  };
}

const BY_PREPROCESSOR =
  'Sass, Less, Stylus or a PostCSS plugin reads it from the disk, as through loadPaths. ' +
  'Import it by a relative path or an alias, from a language other than Stylus';

/** For the files that Vite says it has read for a style sheet. */
export function refuseRawSheets(session: Session, context: Context, files: string[], id: string): void {
  if (session.utilitySheets.has(id)) return;
  const { project } = session;
  const sheets = files.filter((file) => isStyleSheet(file) && mayCover(project, file) && session.expands(file));
  log(context, project.checkRawReads(sheets, BY_PREPROCESSOR));
}
