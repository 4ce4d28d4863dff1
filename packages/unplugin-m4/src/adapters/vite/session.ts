import type { ResolvedConfig, ResolveFn } from 'vite';
import { aliasOf, languageOf, parseId } from '../../core/ids.ts';
import type { Compiled, Project } from '../../core/project.ts';
import { readIfPresent } from '../../core/snapshot.ts';
import { BuildWatch } from '../rollup/build-watch.ts';
import { codeOf, type Context, isOurs, type Logger } from '../rollup/index.ts';
import type { Shortcut } from '../rollup/shortcut.ts';
import { Copies } from './copies.ts';
import type { DevWatch } from './dev-watch.ts';
import type { ServingRules } from './serving.ts';

export interface Use {
  /** The hook that needs the file. Vite's CSS resolver and its HTML hooks have none that can watch a file. */
  context?: Context;
  /** The file, as the module graph names it, that is out of date when this one is. */
  owner?: string;
  sourceMap?: boolean;
  /** Part of a worker's own build. */
  inWorker?: boolean;
}

/** What the parts of the Vite plugin share during one build, or the life of one server. */
export class Session {
  readonly project: Project;
  readonly config: ResolvedConfig;
  readonly copies: Copies;
  readonly buildWatch = new BuildWatch();
  readonly workerWatch = new BuildWatch();
  /** Finds a file as Vite does, through aliases and packages, but past all plugins and pre-bundles. */
  readonly resolveFile: ResolveFn;
  /** Set during a build with Rolldown. */
  shortcut: Shortcut | undefined;
  /** These two are set in a dev server. */
  devWatch: DevWatch | undefined;
  rules: ServingRules | undefined;

  readonly #logger: Logger = {
    info: (message) => this.config.logger.info(message as string),
    warn: (log) => this.config.logger.warn((log as { message: string }).message),
    error(error) {
      throw Object.assign(error, { plugin: 'unplugin-m4' });
    },
  };

  constructor(project: Project, config: ResolvedConfig) {
    this.project = project;
    this.config = config;
    this.copies = new Copies(config.root, config.cacheDir);
    this.resolveFile = config.createResolver({ preferRelative: true, tryIndex: false });
  }

  get isWatching(): boolean {
    return this.config.command === 'serve' || Boolean(this.config.build.watch);
  }

  owns(file: string): boolean {
    return isOurs(this.project, file) && !this.copies.originalOf(file);
  }

  /** The id for a specifier that leads to an m4 file in a dependency. */
  async aliasInDependency(specifier: string, importer: string | undefined): Promise<string | undefined> {
    const { path, query } = parseId(specifier);
    const file = await this.resolveFile(path, importer);
    return file?.includes('/node_modules/') && this.owns(file) ? aliasOf(file) + query : undefined;
  }

  /** Whether `content` is the source of an m4 module, which expands to something else. */
  isRawCopy(file: string, content: string | Uint8Array): boolean {
    if (!this.owns(file) || languageOf(file) === undefined) return false;
    const bytes = Buffer.from(content);
    return Boolean(readIfPresent(file)?.equals(bytes)) && this.project.compile(file).code !== String(bytes);
  }

  /** Expands a file, watches what it read, and logs its diagnostics. Throws if one is an error. */
  expand(file: string, use: Use): { code: string; compiled: Compiled } {
    const { context, sourceMap = false } = use;
    const compiled = this.project.compile(file, { sourceMap, reuse: this.isWatching });
    this.#watch(file, compiled, use);
    return { code: codeOf(context ?? this.#logger, compiled), compiled };
  }

  /** Watches a file that is not m4, where Vite knows only its copy. */
  watchPlain(file: string, code: string): void {
    const inputs = { dependencies: [file], missingDependencies: [] };
    this.#watch(file, { code, map: undefined, ...inputs, diagnostics: [], volatile: false }, {});
  }

  #watch(file: string, compiled: Compiled, { context, owner, inWorker }: Use): void {
    if (this.devWatch) this.devWatch.record(file, compiled, owner);
    else if (context && inWorker && this.isWatching) this.workerWatch.addNested(context, compiled);
    else if (context) this.buildWatch.add(context, file, compiled);
    else if (this.config.build.watch) this.buildWatch.poll(compiled, false);
  }
}
