/** Farm. A module keeps its real path, and its module type tells later plugins its language. */
import { isAbsolute } from 'node:path';
import type { Compiler, ILogger, JsPlugin, PluginTransformHookParam, ResolvedUserConfig } from '@farmfe/core';
import type { Diagnostic } from 'm4-engine';
import {
  aliasOf,
  extensionOf,
  hasDirective,
  messageOf,
  type Options,
  Project,
  report,
  type Reporter,
} from 'm4-project';
import { keepTypes } from '../../types/keep.ts';
import { hasDirectiveOnDisk } from '../loader-directives.ts';
import { byExtension, loadFilterOf, requestOf, withoutRepeats } from '../loaders.ts';
import { reachOf } from '../reach.ts';
import { callerVersion, requireVersion } from '../versions.ts';
import { admitCssModules, keepCacheFresh, toolOf } from './config.ts';
import { checkCompiledInLoad, checkImports, checkModules, checkPublicFolder } from './raw-reads.ts';
import {
  ASSETS,
  type Context,
  emit,
  exporting,
  HAS_MAP,
  isComponent,
  MODULE_TYPES,
  standIn,
  withMap,
} from './results.ts';
import { FarmWatch } from './watch.ts';

/** The second half of a CSS module is one, which Farm makes from the first. */
const isVirtual = (moduleId: string, path: string) => moduleId.includes('farm_css_modules') || !isAbsolute(path);

export function farmHooks(options: Options): Partial<JsPlugin> {
  let project: Project;
  let config: ResolvedUserConfig;
  let filter: ReturnType<typeof loadFilterOf>;
  let compiler: Compiler;
  let logger: ILogger;
  let isWatchCommand = false;
  let watch: FarmWatch | undefined;
  let isFirstBuild = true;
  const moduleIds = new Set<string>();
  const loadFilters = { resolvedPaths: [] as string[] };
  const transformFilters = { resolvedPaths: [] as string[] };
  let isWide = false;
  let unrepeated = withoutRepeats();
  const toLog: Reporter = { info: (message) => logger.info(message), warn: (message) => logger.warn(message) };

  /** Gives the text of the errors, if there are any. */
  function show(diagnostics: Diagnostic[], context: Context): string | undefined {
    report(unrepeated(diagnostics), {
      ...toLog,
      // Farm would print a thrown message with its line breaks escaped.
      error: (message) => (watch && isFirstBuild ? logger.error(message) : context.error(message)),
    });
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    return errors.length > 0 ? errors.map(messageOf).join('\n\n') : undefined;
  }

  /** Farm no longer heeds an error given to the context, so a single build is failed by throwing. */
  function showAtEnd(diagnostics: Diagnostic[]): void {
    report(unrepeated(diagnostics), { ...toLog, error: watch && ((message) => logger.error(message)) });
  }

  async function transformPlainFile(module: PluginTransformHookParam, context: Context) {
    const { resolvedPath: file, moduleId, moduleType, content } = module;
    const flags = module.query.map(([name]) => name);
    // Farm has loaded no text for an asset that it is to copy, base64 for one to inline, and a script for `?raw`.
    const isAsset = moduleType === 'asset' || flags.includes('raw');
    if (!(isAsset ? hasDirectiveOnDisk(project, file) : hasDirective(content))) {
      // A block of a component is cut from the text that we have given its plugin.
      const isBlock = flags.length > 0 && isComponent(file);
      const failure = !isAsset && !isBlock && show(checkCompiledInLoad(project, file), context);
      return failure ? standIn(failure, moduleType, file) : null;
    }
    const compiled = await project.compilePlainAsync(file, { source: isAsset ? undefined : content });
    if (!compiled) return null;
    moduleIds.add(moduleId);
    watch?.add(file, compiled);
    const failure = show(compiled.diagnostics, context);
    if (failure !== undefined) return standIn(failure, moduleType, file);
    if (!project.coversDirectives(file)) return null;
    const code = compiled.code!;
    if (!isAsset) return { content: code, moduleType };
    if (flags.includes('raw')) return exporting(code);
    if (flags.includes('inline')) return { content: Buffer.from(code).toString('base64'), moduleType };
    return emit(context, config, moduleId, file, code);
  }

  return {
    // Before the plugins that stand in for Vite's `enforce: 'pre'`, which have 101.
    priority: 110,
    config(userConfig) {
      requireVersion('Farm', callerVersion('@farmfe/core'));
      // These are the only traces that `farm watch` leaves.
      isWatchCommand = process.env.NODE_ENV === 'development' && userConfig.server?.hmr === false;
      return userConfig;
    },
    async configResolved(resolved) {
      config = resolved;
      project = new Project(options, resolved.root, toolOf(resolved));
      await project.load();
      filter = loadFilterOf(project);
      loadFilters.resolvedPaths = [filter.pattern.source];
      // A watcher's config may gain the option, and its updates are too many to check every module after each.
      const { mode, watch: isWatching } = resolved.compilation!;
      isWide = mode === 'development' || Boolean(isWatching) || reachOf(project).isWide;
      transformFilters.resolvedPaths = [isWide ? '.' : '^$'];
      admitCssModules(resolved.compilation!);
      keepCacheFresh(resolved.compilation!, project);
    },
    configureCompiler(created) {
      compiler = created;
      logger = created['logger'];
      isFirstBuild = true;
      unrepeated = withoutRepeats();
      // Farm restarts its server with a new compiler when `.env` is edited.
      watch?.close();
      watch = isWatchCommand || config.compilation?.watch ? new FarmWatch(compiler) : undefined;
    },
    configureDevServer() {
      if (config.server?.hmr) watch ??= new FarmWatch(compiler);
    },
    // What an immutable module imports is taken from the cache unseen, unless it has been struck from it.
    writePluginCache: { executor: () => [...Buffer.from(JSON.stringify([...moduleIds]))] },
    pluginCacheLoaded: {
      executor(bytes) {
        for (const id of JSON.parse(Buffer.from(bytes).toString()) as string[]) {
          moduleIds.add(id);
          compiler.invalidateModule(id);
        }
      },
    },
    buildStart: { executor: () => keepTypes(project, Boolean(watch)) },
    updateModules: {
      async executor() {
        isFirstBuild = false;
        unrepeated = withoutRepeats();
        await project.load();
        await keepTypes(project, Boolean(watch));
        const problem = filter.problem();
        if (problem) logger.error(problem);
      },
    },

    load: {
      filters: loadFilters,
      // Farm panics if a hook throws rather than rejects.
      async executor({ resolvedPath: file, moduleId, query }, context) {
        if (isVirtual(moduleId, file) || !project.mayMatch(file)) return null;
        moduleIds.add(moduleId);
        const language = extensionOf(file) ?? '';
        const isAsset = [...ASSETS, ...(config.compilation?.assets?.include ?? [])].includes(language);
        const request = requestOf(query.map(([name]) => name).join('&')) ?? (isAsset ? 'url' : undefined);
        const moduleType = request ? 'js' : (byExtension(MODULE_TYPES, aliasOf(file)) ?? language);
        const sourceMap = !request && HAS_MAP.test(moduleType) && context!.sourceMapEnabled(moduleId);
        const compiled = await project.compileAsync(file, { sourceMap, reuse: Boolean(watch) });
        watch?.add(file, compiled);
        const failure = show(compiled.diagnostics, context!);
        if (failure !== undefined) return standIn(failure, moduleType, file);
        if (request === 'url') return emit(context!, config, moduleId, file, compiled.code!);
        return request ? exporting(compiled.code!) : withMap(compiled, moduleType);
      },
    },

    // Farm has no filter on content. Unlike `load`, this hook leaves a file's loading to the plugin that knows its language.
    transform: {
      filters: transformFilters,
      async executor(module, context) {
        const { moduleId, resolvedPath: file } = module;
        return isVirtual(moduleId, file) || project.matches(file) ? null : transformPlainFile(module, context!);
      },
    },

    buildEnd: {
      async executor() {
        const unseen = isWide ? [] : checkModules(project, compiler, config.root);
        showAtEnd([...unseen, ...checkImports(project, compiler), ...checkPublicFolder(project, config)]);
      },
    },
    updateFinished: { executor: async () => showAtEnd(checkImports(project, compiler)) },
  };
}
