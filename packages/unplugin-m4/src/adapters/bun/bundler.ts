/** `Bun.build`, and the pages that `Bun.serve` bundles. */
import type { Diagnostic } from 'm4-engine';
import { aliasOf, fileError, fileOf, MENTIONS_M4, once, parseId, type Project } from 'm4-project';
import { inlinedSheets } from '../inlined-sheets.ts';
import { checkInputs, hasDirectiveOnDisk, inputsOf, refuseSheets } from '../loader-directives.ts';
import { loadFilterOf, noLoader, takesMap, toMessages, withInlineMap, withoutRepeats } from '../loaders.ts';
import { isOurs, skippedPlugins } from '../skipped-plugins.ts';
import { requireVersion } from '../versions.ts';
import { type BunBuilder, type BunConfig, type LoadArgs, loaderOf, patternOf } from './builder.ts';
import { traceOutputs } from './maps.ts';
import { BUNFIG, servePlugins } from './serve-plugins.ts';

const QUERY_BY_ATTRIBUTE = new Map([
  ['text', '?raw'],
  ['file', '?url'],
]);
const RESOLVING = 'unplugin-m4';
const LIST_FIRST =
  `With the option directives, unplugin-m4 must be the first of the plugins under [serve.static] in ${BUNFIG}. ` +
  'An earlier one could load a file with every branch in it.';

const isCssModule = (file: string) => aliasOf(file).endsWith('.module.css');

const hiddenName = (file: string) =>
  fileError(file, 'hidden-name', 'under Bun, a CSS module must be imported by a path that shows its .m4');

/** Bun tells a CSS module by the end of its path, and names a copied file after it. */
const needsAlias = (file: string, loader?: string) => loader === 'file' || (loader === 'css' && isCssModule(file));

export async function setupBundler(
  project: Project,
  ssr: boolean,
  build: BunBuilder,
  config: BunConfig,
): Promise<void> {
  requireVersion('Bun', process.versions.bun, 'Only its bundler needs that.');
  // The dev server sets a plugin up once, tells it of no later build, and has no metafile.
  const isServing = config.entrypoints === undefined;
  const plugins = config.plugins ?? (project.options.directives === undefined ? [] : await servePlugins());
  if (isServing && plugins.findIndex(isOurs) > 0) throw new Error(LIST_FIRST);
  const filter = loadFilterOf(project);
  const skipped = skippedPlugins(plugins, build);
  const wantsMaps = Boolean(config.sourcemap) && config.sourcemap !== 'none';
  const handled = new Set<string>();
  const unrepeated = withoutRepeats();
  const messagesOf = (diagnostics: Diagnostic[]) => toMessages(isServing ? diagnostics : unrepeated(diagnostics));
  const failure = (diagnostics: Diagnostic[]) => ({ contents: '', loader: 'js', ...messagesOf(diagnostics) });
  // A server that imports a page is built together with that page's scripts.
  const otherSide = once(async () => {
    const forked = project.fork({ ssr: !ssr });
    await forked.load();
    return forked;
  });

  build.onResolve(
    { filter: MENTIONS_M4 },
    async ({ path, pluginData, with: attributes, importer, kind, resolveDir }) => {
      if (pluginData === RESOLVING) return undefined;
      const { file: specifier, query } = parseId(path);
      const suffix = QUERY_BY_ATTRIBUTE.get(attributes.type) ?? query;
      const isAliased = needsAlias(specifier, loaderOf(specifier, suffix, config.loader));
      if (!isAliased && !suffix) return undefined;
      const resolved = await build.resolve(specifier, { importer, kind, resolveDir, pluginData: RESOLVING });
      if (resolved.namespace !== 'file' || resolved.external || !project.matches(resolved.path)) return undefined;
      return { path: isAliased ? aliasOf(resolved.path) : resolved.path, suffix };
    },
  );

  async function loadModule(owner: Project, file: string, args: LoadArgs) {
    const loader = loaderOf(file, args.suffix, config.loader);
    const sourceMap = wantsMaps && takesMap(loader);
    const compiled = await owner.compileAsync(file, { sourceMap });
    const { code, diagnostics } = compiled;
    if (code === undefined) return failure(diagnostics);
    if (!loader) return failure([noLoader(file, 'Bun')]);
    if (loader === 'css' && isCssModule(file) && args.path !== aliasOf(file)) return failure([hiddenName(file)]);
    const contents = sourceMap ? withInlineMap(code, compiled.map!, file, loader === 'css') : code;
    return { contents, loader, ...messagesOf([...diagnostics, ...(await skipped.forModule(owner, file, args))]) };
  }

  async function loadPlainFile(owner: Project, args: LoadArgs) {
    const compiled = await owner.compilePlainAsync(args.path);
    if (!compiled) return undefined;
    const { code, diagnostics } = compiled;
    if (code === undefined) return failure(diagnostics);
    if (!owner.coversDirectives(args.path)) return messagesOf(diagnostics);
    // Bun names the loader `js` also for a file that it would copy.
    const usual = args.loader === 'js' ? (loaderOf(args.path, '', config.loader) ?? 'file') : args.loader;
    const loader = args.with.type ?? usual;
    return { contents: code, loader, ...messagesOf([...diagnostics, ...(await skipped.forPlainFile(owner, args))]) };
  }

  /** With no metafile, the sheets that a later plugin would inline are looked for before it is asked. */
  async function checkServedSheet(args: LoadArgs) {
    const sheets = inlinedSheets(project, [{ file: args.path, imports: [] }]);
    const diagnostics = refuseSheets(project, sheets);
    return diagnostics.length > 0 && (await skipped.laterLoaderOf(args)) ? toMessages(diagnostics) : undefined;
  }

  async function load(file: string, args: LoadArgs) {
    const owner = (args.side === 'server') === ssr ? project : await otherSide();
    if (isServing) await owner.load();
    const problem = filter.problem();
    if (problem) return { errors: [{ text: problem }] };
    handled.add(file);
    return owner.mayMatch(file) ? loadModule(owner, file, args) : loadPlainFile(owner, args);
  }

  build.onLoad({ filter: patternOf(project), namespace: 'file' }, (args) => {
    const file = fileOf(args.path);
    if (MENTIONS_M4.test(file) || project.mayMatch(file) || hasDirectiveOnDisk(project, file)) return load(file, args);
    return isServing && plugins.length > 1 ? checkServedSheet(args) : undefined;
  });

  if (!isServing && plugins.length > 1) {
    config.metafile ||= true;
    const loads = { handled, isWide: true, hasRivals: true };
    build.onEnd(({ metafile }) => toMessages(checkInputs(project, inputsOf(metafile, '.'), loads)));
  }
  if (wantsMaps) build.onEnd(({ outputs }) => traceOutputs(outputs, Boolean(config.outdir)));
}
