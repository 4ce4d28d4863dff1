/**
 * Rollup, Rolldown, and what Vite shares with them. A module is resolved to its alias, so that every later plugin
 * sees the real language, and is expanded in `load`: from `transform`, Rollup corrupts a map with several sources.
 */
import { isAbsolute } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin, PluginContext, ResolvedId, ResolveIdHook } from 'rollup';
import { aliasOf, parseId } from '../core/ids.ts';
import type { Options } from '../core/options.ts';
import { type Compiled, Project } from '../core/project.ts';
import { report } from '../core/report.ts';
import { Bell, Lookout } from './lookout.ts';

type Context = Pick<PluginContext, 'addWatchFile' | 'error' | 'info' | 'load' | 'meta' | 'resolve' | 'warn'>;

export const MENTIONS_M4 = /\.m4\b/;

/** Whether a module id stands for a file that this project expands. */
export function isOurs(project: Project, id: string): boolean {
  const { file } = parseId(id);
  return isAbsolute(file) && !file.includes('\0') && project.matches(file);
}

export async function resolveToAlias(
  context: Context,
  project: Project,
  ...[source, importer, options]: Parameters<ResolveIdHook>
): Promise<ResolvedId | null> {
  if (source.startsWith('\0')) return null;
  // An alias comes back here from other plugins, and from the browser. Only the file behind it can be resolved.
  const { file: specifier, query } = parseId(source);
  const resolved = await context.resolve(specifier, importer, { ...options, skipSelf: true });
  if (!resolved || resolved.external || !isOurs(project, resolved.id)) return null;
  const target = parseId(resolved.id);
  return { ...resolved, id: aliasOf(target.file) + (query || target.query) };
}

function logOf(message: string, { file, line, column, code }: Diagnostic) {
  return { message, id: file, loc: { file, line, column }, pluginCode: code };
}

/** Logs the diagnostics, and throws if one is an error. */
export function codeOf(context: Context, { code, diagnostics }: Compiled): string {
  report(diagnostics, {
    info: (message) => context.info(message),
    warn: (message, diagnostic) => context.warn(logOf(message, diagnostic)),
    error: (message, diagnostic) => context.error(logOf(message, diagnostic)),
  });
  return code!;
}

/**
 * A specifier with no `.m4` in it, such as a package's export, never reaches our `resolveId`, and arrives under the
 * file's own name. Passing it on from here saves a call into JavaScript for every other import in the build.
 */
export async function forwardToAlias(context: Context, id: string): Promise<string> {
  const { file, query } = parseId(id);
  const alias = aliasOf(file) + query;
  const { exports } = await context.load({ id: alias });
  const from = JSON.stringify(alias);
  return `export * from ${from};${exports?.includes('default') ? `export { default } from ${from};` : ''}`;
}

/** Has a build's watcher follow what its modules read, and what they looked for in vain. */
export class BuildWatch {
  readonly #bell = new Bell();
  readonly #lookout = new Lookout(() => this.#bell.ring());

  /** Every module is loaded again in each build, so what is no longer used drops out here. */
  start(context: Context): void {
    this.#lookout.clear();
    if (context.meta.watchMode) context.addWatchFile(this.#bell.file);
  }

  add(context: Context, { dependencies, missingDependencies }: Compiled): void {
    for (const file of dependencies) context.addWatchFile(file);
    if (!context.meta.watchMode) return;
    for (const file of dependencies) this.#lookout.watch(file, true);
    for (const file of missingDependencies) this.#lookout.watch(file, false);
  }

  close(): void {
    this.#lookout.clear();
    this.#bell.remove();
  }
}

export function hooks(getProject: () => Project) {
  const watch = new BuildWatch();
  return {
    async buildStart() {
      watch.start(this);
      await getProject().load();
    },
    resolveId: {
      order: 'pre',
      filter: { id: MENTIONS_M4 },
      handler(source, importer, options) {
        return MENTIONS_M4.test(source) ? resolveToAlias(this, getProject(), source, importer, options) : null;
      },
    },
    load: {
      order: 'pre',
      handler(id) {
        const project = getProject();
        if (!isOurs(project, id)) return null;
        const { path, file } = parseId(id);
        if (path !== aliasOf(file)) return forwardToAlias(this, id);
        const compiled = project.compile(file, { sourceMap: true, reuse: this.meta.watchMode });
        watch.add(this, compiled);
        const code = codeOf(this, compiled);
        return { code, map: compiled.map };
      },
    },
    closeWatcher: () => watch.close(),
  } satisfies Partial<Plugin>;
}

export function rollupHooks(options: Options): Partial<Plugin> {
  const project = new Project(options);
  return hooks(() => project);
}

export function rolldownHooks(options: Options): Partial<RolldownPlugin> {
  let project: Project | undefined;
  return {
    ...(hooks(() => project!) as unknown as Partial<RolldownPlugin>),
    options({ cwd }) {
      const next = new Project(options, cwd);
      if (project?.root !== next.root) project = next;
    },
  };
}
