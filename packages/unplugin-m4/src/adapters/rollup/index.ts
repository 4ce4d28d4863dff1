/**
 * Rollup, Rolldown, and what Vite shares with them. A module is resolved to its alias, so that every later plugin
 * sees the real language, and is expanded in `load`: from `transform`, Rollup corrupts a map with several sources.
 */
import { isAbsolute } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin, PluginContext, ResolvedId, ResolveIdHook } from 'rollup';
import { aliasOf, MENTIONS_M4, parseId } from '../../core/ids.ts';
import type { Options } from '../../core/options.ts';
import { type Compiled, Project } from '../../core/project.ts';
import { bareError, report } from '../../core/report.ts';
import { keepTypes, releaseTypes } from '../../types/dts.ts';
import { BuildWatch, hasRolldown } from './build-watch.ts';
import { Shortcut } from './shortcut.ts';

export type Context = Pick<PluginContext, 'addWatchFile' | 'error' | 'info' | 'load' | 'meta' | 'resolve' | 'warn'>;
export type Logger = Pick<Context, 'error' | 'info' | 'warn'>;

export const RAW = /[?&]raw(?:&|$)/;

/** A module of our own making, whatever language its name suggests. */
export const script = (code: string) => ({ code, map: { mappings: '' as const }, moduleType: 'js' as const });

export const textModule = (text: string) => script(`export default ${JSON.stringify(text)};`);

/** Whether this project expands a file, which may be any module's id without its query. */
export function isOurs(project: Project, file: string): boolean {
  return project.matches(file) && isAbsolute(file) && !file.includes('\0');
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
  if (!resolved || resolved.external) return null;
  const target = parseId(resolved.id);
  return isOurs(project, target.file) ? { ...resolved, id: aliasOf(target.file) + query } : null;
}

const placeOf = ({ file, line, column }: Diagnostic) => ({ id: file, loc: { file, line, column } });

/** Logs the diagnostics, and throws if one is an error. */
export function codeOf(logger: Logger, { code, diagnostics }: Compiled): string {
  report(diagnostics, {
    info: (message) => logger.info(message),
    warn: (message, diagnostic) => logger.warn({ message, ...placeOf(diagnostic) }),
    error: (message, diagnostic) =>
      logger.error(Object.assign(bareError(message), placeOf(diagnostic), { frame: diagnostic.frame })),
  });
  return code!;
}

/**
 * A specifier with no `.m4` in it, such as a package's export, never reaches our `resolveId`, and is loaded under the
 * file's own name. Passing it on from there saves a call into JavaScript for every other import in the build.
 */
export async function forwardToAlias(context: Context, alias: string): Promise<string> {
  const { exports } = await context.load({ id: alias });
  const from = JSON.stringify(alias);
  return `export * from ${from};${exports?.includes('default') ? `export { default } from ${from};` : ''}`;
}

function hooks(options: Options) {
  const watch = new BuildWatch();
  const loadFilter: { id?: RegExp } = {};
  let project: Project;
  let shortcut: Shortcut | undefined;
  return {
    async options(input) {
      const next = new Project(options, (input as { cwd?: string }).cwd);
      if (project?.root !== next.root) project = next;
      await project.load();
      // Rolldown reads the filter once, and under a watcher the config file may gain an `include` later.
      loadFilter.id = project.selectsByName && !this.meta.watchMode ? MENTIONS_M4 : /^/;
      if (this.meta.watchMode) watch.admitBell(input);
    },
    async buildStart() {
      watch.start(this);
      if (hasRolldown(this)) shortcut = new Shortcut(project);
      await project.load();
      await keepTypes(project, options, this.meta.watchMode);
    },
    resolveId: {
      order: 'pre',
      filter: { id: MENTIONS_M4 },
      handler(source, importer, extra) {
        // Early releases of Rollup 4 ignore the filter.
        if (!MENTIONS_M4.test(source)) return null;
        return shortcut?.resolve(source, importer) ?? resolveToAlias(this, project, source, importer, extra);
      },
    },
    load: {
      order: 'pre',
      filter: loadFilter,
      handler(id) {
        const { path, file, query } = parseId(id);
        if (!isOurs(project, file)) return null;
        if (path !== aliasOf(file)) return forwardToAlias(this, aliasOf(file) + query);
        const compiled = project.compile(file, { sourceMap: true, reuse: this.meta.watchMode });
        watch.add(this, file, compiled);
        const code = codeOf(this, compiled);
        return RAW.test(query) ? textModule(code) : { code, map: compiled.map };
      },
    },
    closeWatcher() {
      watch.close();
      releaseTypes(project);
    },
  } satisfies Partial<Plugin>;
}

export const rollupHooks: (options: Options) => Partial<Plugin> = hooks;

/** Rolldown takes Rollup's plugins, though it declares types of its own. */
export const rolldownHooks = hooks as unknown as (options: Options) => Partial<RolldownPlugin>;
