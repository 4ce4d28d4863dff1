import type { InputOptions as RolldownOptions, Plugin as RolldownPlugin } from 'rolldown';
import type { InputOptions, Plugin, PluginContext } from 'rollup';
import { aliasOf, cached, MENTIONS_M4, type Options, parseId, Project, toArray, type Tool } from 'm4-project';
import { keepTypes, releaseTypes } from '../../types/keep.ts';
import { requireVersion } from '../versions.ts';
import { BuildWatch, hasRolldown } from './build-watch.ts';
import {
  ANY,
  codeOf,
  forwardToAlias,
  isOurs,
  NAME,
  RAW,
  refuseBadConfig,
  refuseUnexpanded,
  resolveToAlias,
  textModule,
} from './modules.ts';
import { directivePlugins } from './plain-files.ts';

type Platform = RolldownOptions['platform'];

interface Build {
  /** That of the platform which is being built. */
  project: Project;
  projectFor(platform: Platform): Project;
  watch: BuildWatch;
}

/** Neither tool has modes, and a watcher may well build for production. Only Rolldown has a platform. */
function createBuild(options: Options, name: string, { cwd, platform: given }: RolldownOptions, host?: Tool): Build {
  const projects = new Map<boolean | undefined, Project>();
  function projectFor(platform = given): Project {
    const ssr = name === 'Rollup' || platform === 'neutral' ? undefined : platform === 'node';
    return cached(projects, ssr, () => new Project(options, cwd, host ?? { kind: 'bundler', name, ssr }));
  }
  return { project: projectFor(given), projectFor, watch: new BuildWatch() };
}

/** First in the list, it runs after all ordinary resolvers, but before one that stands in for the bundler's own. */
const resolverFor = (build: Build): Plugin => ({
  name: NAME,
  resolveId: {
    order: 'post',
    filter: { id: MENTIONS_M4 },
    handler(source, importer, extra) {
      // Early releases of Rollup 4 ignore the filter.
      return MENTIONS_M4.test(source) ? resolveToAlias(this, build.project, source, importer, extra) : null;
    },
  },
});

function loaderFor(build: Build, watchMode: boolean, loaded: Set<string>): Plugin {
  const { watch } = build;
  // Rolldown reads a filter once, and under a watcher the config file may gain an `include` later.
  const idFilter = build.project.selectsByName && !build.project.readsSide && !watchMode ? MENTIONS_M4 : ANY;
  return {
    name: NAME,
    async buildStart(input) {
      // Unless the platform is set, it follows from each output's format.
      const project = (build.project = build.projectFor((input as { platform?: Platform }).platform));
      watch.start(this);
      await project.load();
      refuseBadConfig(this, project, watch);
      await keepTypes(project, watchMode);
    },
    load: {
      order: 'post',
      filter: { id: idFilter },
      async handler(id) {
        const { project } = build;
        const { path, file, query } = parseId(id);
        loaded.add(id);
        if (!isOurs(project, file)) return null;
        if (path !== aliasOf(file)) return forwardToAlias(this, aliasOf(file) + query);
        const compiled = await project.compileAsync(file, { sourceMap: true, reuse: watchMode });
        watch.add(this, file, compiled);
        const code = codeOf(this, compiled);
        return RAW.test(query) ? textModule(code) : { code, map: compiled.map };
      },
    },
    transform: refuseUnexpanded(idFilter, (file) => isOurs(build.project, file), loaded),
    watchChange: (path) => watch.onChange(path),
    closeWatcher() {
      watch.close();
      releaseTypes(build.project);
    },
  };
}

/** tsdown's declarations need one more, and it must come before tsdown's own. */
async function pluginsForDeclarations(project: Project, input: InputOptions, onLoad: (id: string) => void) {
  const plugins = (await Promise.all([input.plugins].flat(4).map(async (each) => each))).flat(4) as (
    Plugin | undefined
  )[];
  if (!plugins.some((plugin) => plugin?.name === 'rolldown-plugin-dts:generate')) return [];
  const { declarationsPlugin } = await import('../../types/library-builds.ts');
  return [declarationsPlugin(project, input as never, onLoad) as Plugin];
}

/**
 * One plugin object may be in several configs, so it gives each plugins of its own, at the ends of the list. `host` is
 * what a framework that runs Rollup knows of the build.
 */
export function rollupHooks(options: Options, host?: Tool): Partial<Plugin> {
  // Rollup's watcher asks again before each rebuild, with the config's own list of plugins. Rolldown's asks once.
  const builds = new WeakMap<object, Build>();
  return {
    options: {
      order: 'pre',
      // @ts-expect-error -- An older Rollup takes every hook for a function.
      call: ({ meta }: PluginContext) => requireVersion('Rollup', meta.rollupVersion),
      async handler(input) {
        if (!this.meta) requireVersion('Rolldown', '0.13 or older');
        const { watchMode } = this.meta;
        const plugins = toArray(input.plugins);
        const build =
          builds.get(plugins) ?? createBuild(options, hasRolldown(this) ? 'Rolldown' : 'Rollup', input as never, host);
        if (watchMode && !hasRolldown(this)) builds.set(plugins, build);
        if (watchMode) build.watch.configure(input);
        await build.project.load();
        const loaded = new Set<string>();
        const first = await pluginsForDeclarations(build.project, input, (id) => loaded.add(id));
        const [transformer, loader] = directivePlugins(build, watchMode);
        const last = [loaderFor(build, watchMode, loaded), loader];
        return { ...input, plugins: [transformer, ...first, resolverFor(build), ...plugins, ...last] };
      },
    },
  };
}

/** Rolldown takes Rollup's plugins, though it declares types of its own. */
export const rolldownHooks = rollupHooks as unknown as (options: Options) => Partial<RolldownPlugin>;
