import type { Environment, ResolvedConfig, ResolveFn } from 'vite';
import { cached, envFilesOf, type Options, Project, type Tool } from 'm4-project';
import { BuildWatch, hasRolldown } from '../rollup/build-watch.ts';
import { releaseTypes } from '../../types/keep.ts';
import { Copies } from './copies.ts';
import type { DevWatch } from './dev-watch.ts';
import { frameworkTool } from './frameworks.ts';
import type { ServingRules } from './serving.ts';
import { Session } from './session.ts';

export type Side = Environment['config']['consumer'];

/** What Vite, or Vitest, knows of a build before it has environments. */
export function toolOf(config: Pick<ResolvedConfig, 'command' | 'mode' | 'plugins'>): Tool {
  const isVitest = config.plugins.some(({ name }) => name === 'vitest' || name === 'vitest:project');
  return {
    kind: 'bundler',
    name: isVitest ? 'Vitest' : 'Vite',
    mode: config.mode,
    modeFlag: '--mode',
    // For Vite, only NODE_ENV makes a build one for development. The mode does not.
    dev: config.command === 'serve' || process.env.NODE_ENV === 'development',
    // Vite copies BROWSER into the process, and Vitest and some frameworks copy more.
    loadedEnvFiles: envFilesOf(config.mode),
  };
}

const browsers = new WeakMap<ResolvedConfig, App>();

/** What one plugin's client and server sides share during one build, or the life of one server. */
export class App {
  readonly config: ResolvedConfig;
  readonly copies: Copies;
  /** Finds a file as Vite does, through aliases and packages, but past all plugins, pre-bundles and copies. */
  readonly resolveFile: ResolveFn;
  readonly hasRolldown: boolean;
  readonly isVite6: boolean;
  /** The names of the environments that the user has given the plugin. */
  readonly environments = new Set<string>();
  /** Other environments may have another plugin, with other options. */
  readonly isPerEnvironment: boolean;
  /** These two are set in a dev server. */
  devWatch: DevWatch | undefined;
  rules: ServingRules | undefined;

  readonly #project: Project;
  readonly #sessions = new Map<Side, Session>();
  readonly #buildWatches = new Map<string, BuildWatch>();
  #firstSelection: string | undefined;

  /** `hookContext` is that of any hook. Vite 6 has none for `configResolved`, and tells no version in the others. */
  constructor(
    options: Options,
    config: ResolvedConfig,
    hookContext: { meta: object } | undefined,
    isPerEnvironment: boolean,
  ) {
    this.isPerEnvironment = isPerEnvironment;
    this.hasRolldown = hasRolldown(hookContext);
    this.isVite6 = !('viteVersion' in (hookContext?.meta ?? {}));
    this.config = config;
    this.copies = new Copies(config.root, config.cacheDir);
    this.resolveFile = config.createResolver({ preferRelative: true, tryIndex: false, scan: true });
    this.#project = new Project(options, config.root, {
      ...toolOf(config),
      ...frameworkTool(config),
      ssr: false,
      hasOwnOptions: isPerEnvironment,
    });
  }

  /** Pages, workers and types are the client's, so its side always exists. */
  get client(): Session {
    return this.side('client');
  }

  /** The app of the client environment's plugin, if it has one. */
  get browser(): App | undefined {
    return this.isPerEnvironment ? browsers.get(this.config) : this;
  }

  /** A worker runs in the browser, whichever side imports it. */
  get hasWorkers(): boolean {
    return (this.browser ?? this) === this;
  }

  /** Notes that an environment has the plugin. */
  adopt(environment: string): this {
    this.environments.add(environment);
    if (environment === 'client') browsers.set(this.config, this);
    return this;
  }

  get projects(): Project[] {
    return [...this.#sessions.values()].map(({ project }) => project);
  }

  /** Its project is not loaded until the next `load`. */
  side(side: Side): Session {
    const projectOf = () => (side === 'client' ? this.#project : this.#project.fork({ ssr: true }));
    return cached(this.#sessions, side, () => new Session(this, side, projectOf()));
  }

  async load(): Promise<void> {
    for (const project of new Set([this.client.project, ...this.projects])) await project.load();
    this.#firstSelection ??= this.#project.selection;
  }

  /** Whether a module that Rollup has kept may refer to a copy, or should now. */
  get mayHaveStaleReferences(): boolean {
    return !this.copies.isEmpty || this.#firstSelection !== this.#project.selection;
  }

  watchOf(build = 'client'): BuildWatch {
    return cached(this.#buildWatches, build, () => new BuildWatch());
  }

  /** Vite's watcher has seen a change. */
  async onChange(path: string): Promise<void> {
    for (const watch of this.#buildWatches.values()) watch.onChange(path);
    await this.devWatch?.onChange(path);
  }

  close(): void {
    this.devWatch?.close();
    for (const watch of this.#buildWatches.values()) watch.close();
    releaseTypes(this.#project);
  }
}
