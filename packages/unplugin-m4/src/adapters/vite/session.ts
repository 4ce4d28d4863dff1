import { aliasOf, type Compiled, type Inputs, parseId, type Project } from 'm4-project';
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
}

/** One side of an app, the client's or the server's, with that side's options and expansions. */
export class Session {
  readonly app: App;
  readonly side: Side;
  readonly project: Project;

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

  /** Whether the client and the server may have different code for one file. */
  get hasTwoSides(): boolean {
    return this.project.readsSide || this.app.isPerEnvironment;
  }

  owns(file: string): boolean {
    return isOurs(this.project, file) && !originalOf(file);
  }

  /** The id for a specifier that leads to an m4 file in a dependency. */
  async aliasInDependency(specifier: string, importer: string | undefined): Promise<string | undefined> {
    const { path, query } = parseId(specifier);
    const file = await this.app.resolveFile(path, importer);
    return file?.includes('/node_modules/') && this.owns(file) ? aliasOf(file) + query : undefined;
  }

  /** Expands a file, watches what it read, and logs its diagnostics. Throws if one is an error. */
  async expand(file: string, use: Use): Promise<Compiled & { code: string }> {
    const { context, build, sourceMap = false } = use;
    const { app } = this;
    const compiled = await this.project.compileAsync(file, { sourceMap, reuse: this.isWatching });
    // Vite 6 watches none of the files that a worker's build lists.
    if (this.devWatch || !context || (build === WORKERS && app.isVite6)) this.follow(file, compiled, use);
    else if (build === WORKERS && this.isWatching) app.watchOf(build).addNested(context, file, compiled);
    else app.watchOf(build).add(context, file, compiled);
    return { ...compiled, code: codeOf(context ?? this.#logger, compiled) };
  }

  /** Expands an asset into a copy, and gives its path. */
  async copy(file: string, use: Use): Promise<string> {
    return this.writeAsset(file, (await this.expand(file, use)).code);
  }

  /** A server renders the URLs of assets for the browser, which may have those that are the same on its own side. */
  async writeAsset(file: string, code: string): Promise<string> {
    const isShared =
      this.side === 'client' || code === (await this.app.browser?.client.project.compileAsync(file))?.code;
    return this.app.copies.write(file, code, isShared ? 'client' : 'server');
  }

  /** Watches a file without the help of a hook's context. */
  follow(file: string, inputs: Inputs, { build, owner }: Use): void {
    if (this.devWatch) this.devWatch.follow(file, inputs, this.side, owner);
    else if (this.isWatching) this.app.watchOf(build === WORKERS ? undefined : build).addUnlisted(file, inputs);
  }
}
