import { aliasOf, type Compiled, type Inputs, parseId, type Project, textWithDirective } from 'm4-project';
import { mayCover } from '../rollup/directives.ts';
import { codeOf, type Context, isOurs, type Logger, NAME } from '../rollup/modules.ts';
import type { App, Side } from './app.ts';
import { originalOf } from './copies.ts';

/** A worker is built inside another build, and all workers share one watch. */
export const WORKERS = 'workers';

export interface Use {
  /** The hook that needs the file. Vite's CSS resolver and its HTML hooks have none that can watch a file. */
  context?: Context;
  /** The name of the environment that is being built, or `WORKERS`. Default: the client. */
  build?: string;
  /** The file, as the module graph names it, that is out of date when this one is. */
  owner?: string;
  sourceMap?: boolean;
  /** The file's text, where the caller has it. */
  source?: string;
}

/** One side of an app, the client's or the server's, with that side's options and expansions. */
export class Session {
  readonly app: App;
  readonly side: Side;
  readonly project: Project;
  /** The plain files in which directives have been met. */
  readonly plainFiles = new Set<string>();
  /** The sheets for which Tailwind makes utilities. It lists all that it has searched for classes as read for them. */
  readonly utilitySheets = new Set<string>();

  readonly #logger: Logger = {
    info: (message) => this.config.logger.info(message as string),
    warn: (log) => this.config.logger.warn((log as { message: string }).message),
    error(error) {
      throw Object.assign(error, { plugin: NAME });
    },
  };

  constructor(app: App, side: Side, project: Project) {
    this.app = app;
    this.side = side;
    this.project = project;
  }

  get config(): App['config'] {
    return this.app.config;
  }

  get devWatch(): App['devWatch'] {
    return this.app.devWatch;
  }

  get isWatching(): boolean {
    return this.config.command === 'serve' || Boolean(this.config.build.watch);
  }

  owns(file: string): boolean {
    return isOurs(this.project, file) && !originalOf(file);
  }

  /** The id for a specifier that leads to an m4 file in a dependency. A linked package is one if it is pre-bundled. */
  async aliasInDependency(
    specifier: string,
    importer: string | undefined,
    isPreBundled = false,
  ): Promise<string | undefined> {
    const { path, query } = parseId(specifier);
    const file = await this.app.resolveFile(path, importer);
    return file && (isPreBundled || file.includes('/node_modules/')) && this.owns(file)
      ? aliasOf(file) + query
      : undefined;
  }

  /** Whether a file is m4, or has directives to carry out. */
  expands(file: string): boolean {
    if (this.owns(file)) return true;
    const { project } = this;
    return mayCover(project, file) && textWithDirective(file) !== undefined && project.coversDirectives(file);
  }

  /**
   * Expands an m4 file, or carries out the directives of a plain one. Watches what it read, and logs its diagnostics.
   * Throws if one is an error. Gives undefined for a plain file with no directive, and its own text if it is not covered.
   */
  async carryOut(file: string, use: Use): Promise<(Compiled & { code: string }) | undefined> {
    const compiled = await this.#compile(file, use);
    if (!compiled) return undefined;
    const { context, build } = use;
    const { app } = this;
    if (!this.owns(file)) this.plainFiles.add(file);
    // Vite 6 watches none of the files that a worker's build lists.
    if (this.devWatch || !context || (build === WORKERS && app.isVite6)) this.follow(file, compiled, use);
    else if (build === WORKERS && this.isWatching) app.watchOf(build).addNested(context, file, compiled);
    else app.watchOf(build).add(context, file, compiled);
    return { ...compiled, code: codeOf(context ?? this.#logger, compiled) };
  }

  /** As `carryOut`, for a file that `expands`. */
  async expand(file: string, use: Use): Promise<Compiled & { code: string }> {
    const compiled = await this.carryOut(file, use);
    if (compiled) return compiled;
    throw new Error(`${file} changed while unplugin-m4 was reading it. Save it again`);
  }

  /** This side's text of a file, for a reader that neither watches nor reports. It is empty after an error. */
  async peek(file: string, use: Use = {}): Promise<string | undefined> {
    const compiled = await this.#compile(file, use);
    return compiled && (compiled.code ?? '');
  }

  /** Expands an asset into a copy, and gives its path. */
  async copy(file: string, use: Use): Promise<string> {
    return this.writeAsset(file, (await this.expand(file, use)).code);
  }

  /** A server renders the URLs of assets for the browser, which may have those that are the same on its own side. */
  async writeAsset(file: string, code: string): Promise<string> {
    const isShared = this.side === 'client' || code === (await this.app.browser?.client.peek(file));
    return this.app.copies.write(file, code, isShared ? 'client' : 'server');
  }

  /** Watches a file without the help of a hook's context. */
  follow(file: string, inputs: Inputs, { build, owner }: Use): void {
    if (this.devWatch) this.devWatch.follow(file, inputs, this.side, owner);
    else if (this.isWatching) this.app.watchOf(build === WORKERS ? undefined : build).addUnlisted(file, inputs);
  }

  /** While no config reads `ssr`, a server takes the client's result, so that each file is expanded once. */
  async #compile(file: string, { source, sourceMap }: Use): Promise<Compiled | undefined> {
    const options = { source, sourceMap, reuse: this.isWatching };
    const compileIn = (project: Project) =>
      this.owns(file) ? project.compileAsync(file, options) : project.compilePlainAsync(file, options);
    const client = this.app.client.project;
    if (client === this.project || this.app.isPerEnvironment || client.anyReadsSide) return compileIn(this.project);
    const shared = await compileIn(client);
    // The config of the file's own package may have run only now.
    return client.anyReadsSide ? compileIn(this.project) : shared;
  }
}
