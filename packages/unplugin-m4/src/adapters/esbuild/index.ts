/** esbuild. A module keeps its real path, so that tsconfig, `sideEffects` and glob imports apply to it as to any file. */
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild';
import type { Diagnostic } from 'm4-engine';
import { aliasOf, type Compiled, fileOf, type Options, parseId, Project } from 'm4-project';
import { keepTypes, releaseTypes } from '../../types/keep.ts';
import { hasDirectiveOnDisk } from '../loader-directives.ts';
import {
  byExtension,
  LOADERS,
  noLoader,
  requestOf,
  takesMap,
  toMessages,
  withInlineMap,
  withoutRepeats,
} from '../loaders.ts';
import { reachOf } from '../reach.ts';
import { skippedPlugins } from '../skipped-plugins.ts';
import { requireVersion } from '../versions.ts';
import { assetFilter, NEEDS_EXTENSION } from './asset-filter.ts';
import { checkMetafile } from './metafile.ts';
import { WatchFiles } from './watch-files.ts';

const DEFAULT_LOADERS: Record<string, Loader> = { ...LOADERS, '.module.css': 'local-css', '.txt': 'text' };
const BY_ATTRIBUTE = new Map<string, Loader>([
  ['json', 'json'],
  ['text', 'text'],
  ['bytes', 'binary'],
]);
/** Keeps esbuild from reading a file whose error has been given for another module already. */
const FAILED: OnLoadResult = { contents: '', loader: 'empty' };
const RESOLVING = Symbol('unplugin-m4');

const SSR_BY_PLATFORM = { browser: false, node: true, neutral: undefined };
const ssrOf = ({ platform = 'browser' }: BuildOptions) => SSR_BY_PLATFORM[platform];

export async function setupEsbuild(options: Options, build: PluginBuild): Promise<void> {
  requireVersion('esbuild', build.esbuild?.version ?? '0.14 or older');
  const { initialOptions } = build;
  let ssr = ssrOf(initialOptions);
  let project = new Project(options, initialOptions.absWorkingDir, { kind: 'bundler', name: 'esbuild', ssr });
  await project.load();
  const reach = reachOf(project);
  const skipped = skippedPlugins(initialOptions.plugins ?? [], build);
  const tsup = initialOptions.define?.TSUP_FORMAT ? import('../../types/library-builds.ts') : undefined;
  const handled = new Set<string>();
  let loaders = DEFAULT_LOADERS;
  let watched: WatchFiles | undefined;
  let unrepeated = withoutRepeats();

  function loaderOf(file: string, query: string, attributes: Record<string, string>): Loader | undefined {
    const request = requestOf(query);
    if (request) return request === 'url' ? 'file' : 'text';
    return BY_ATTRIBUTE.get(attributes.type) ?? byExtension(loaders, aliasOf(file));
  }

  build.onStart(async () => {
    handled.clear();
    unrepeated = withoutRepeats();
    // A later plugin may have changed the loaders and the platform.
    loaders = { ...DEFAULT_LOADERS, ...initialOptions.loader };
    if (ssr !== ssrOf(initialOptions)) project = project.fork({ ssr: (ssr = ssrOf(initialOptions)) });
    watched?.close();
    watched = new WatchFiles();
    await project.load();
    await (await tsup)?.checkTsup(project, build);
    // A plugin cannot tell a watcher from a single build, which is disposed of as soon as it ends.
    await keepTypes(project, true);
    const problem = reach.problem(project);
    return { errors: problem ? [{ text: problem }] : [] };
  });

  build.onEnd(() => watched?.end());

  build.onDispose(() => {
    watched?.close();
    releaseTypes(project);
  });

  build.onResolve({ filter: assetFilter(initialOptions) }, async ({ path, pluginData, ...context }) => {
    const { file: specifier, query } = parseId(path);
    if (pluginData === RESOLVING || !NEEDS_EXTENSION.test(loaderOf(specifier, query, context.with) ?? '')) return null;
    const resolved = await build.resolve(path, { ...context, pluginData: RESOLVING });
    if (resolved.namespace !== 'file' || resolved.external || !project.matches(resolved.path)) return null;
    return { ...resolved, path: aliasOf(resolved.path) };
  });

  /** A throw would lose the list of files to watch, so errors are returned. */
  function answer(compiled: Compiled, more: Diagnostic[] = [], result?: OnLoadResult): OnLoadResult {
    const diagnostics = unrepeated([...compiled.diagnostics, ...more]);
    // Each field of the answer is checked, encoded and sent, even an empty list.
    return { ...result, watchFiles: watched!.add(compiled), ...(diagnostics.length > 0 && toMessages(diagnostics)) };
  }

  async function loadModule(file: string, args: OnLoadArgs): Promise<OnLoadResult> {
    const loader = loaderOf(file, args.suffix, args.with);
    const sourceMap = Boolean(initialOptions.sourcemap) && takesMap(loader);
    const compiled = await project.compileAsync(file, { sourceMap, reuse: true });
    const { code } = compiled;
    if (code === undefined) return answer(compiled, [], FAILED);
    if (!loader) return answer(compiled, [noLoader(file, 'esbuild')]);
    const contents = sourceMap ? withInlineMap(code, compiled.map!, file, loader.endsWith('css')) : code;
    return answer(compiled, await skipped.forModule(project, file, args), { contents, loader });
  }

  async function loadPlainFile(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const compiled = await project.compilePlainAsync(args.path, { reuse: true });
    if (!compiled) return undefined;
    if (compiled.code === undefined) return answer(compiled, [], FAILED);
    if (!project.coversDirectives(args.path)) return answer(compiled);
    if (/\.[cm]?tsx?$/.test(args.path)) (await tsup)?.checkTsupDirectives(project, build, args.path);
    const loader = BY_ATTRIBUTE.get(args.with.type) ?? 'default';
    return answer(compiled, await skipped.forPlainFile(project, args), { contents: compiled.code, loader });
  }

  build.onLoad({ filter: reach.pattern, namespace: 'file' }, (args) => {
    const file = fileOf(args.path);
    const isModule = project.mayMatch(file);
    if (!isModule && !hasDirectiveOnDisk(project, file)) return undefined;
    handled.add(file);
    return isModule ? loadModule(file, args) : loadPlainFile(args);
  });

  checkMetafile(build, () => project, handled, reach.isWide);
}
