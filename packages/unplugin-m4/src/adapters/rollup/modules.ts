/**
 * What Rollup, Rolldown and Vite share. A module is resolved to its alias, so that other plugins see the real
 * language, and is expanded in `load`: from `transform`, Rollup corrupts a map with several sources.
 *
 * Both hooks run last, where the bundler itself would find and read a plain file. So every other plugin has had its
 * chance to redirect or refuse the import, and one that asks where the import leads is told the final id.
 */
import { isAbsolute } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import type { PluginContext, ResolvedId, ResolveIdHook } from 'rollup';
import { aliasOf, bareError, type Compiled, extensionPattern, parseId, type Project, report } from 'm4-project';
import type { BuildWatch } from './build-watch.ts';

export type Context = Pick<PluginContext, 'addWatchFile' | 'error' | 'info' | 'load' | 'meta' | 'resolve' | 'warn'>;
export type Logger = Pick<Context, 'error' | 'info' | 'warn'>;

export const NAME = 'unplugin-m4';
export const RAW = /[?&]raw(?:&|$)/;
export const ANY = /^/;
const USUAL_ALIAS = new RegExp(String.raw`\.${extensionPattern('script', 'style', 'json')}\.m4\.\w+$`);

/** A module of our own making, whatever language its name suggests. */
export const script = (code: string) => ({ code, map: { mappings: '' as const }, moduleType: 'js' as const });

export const textModule = (text: string) => script(`export default ${JSON.stringify(text)};`);

/** Whether this project expands a file, which may be any module's id without its query. */
export function isOurs(project: Project, file: string): boolean {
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
  if (!resolved || resolved.external) return null;
  const target = parseId(resolved.id);
  return isOurs(project, target.file) ? { ...resolved, id: aliasOf(target.file) + query } : null;
}

/**
 * A specifier with no `.m4` in it, such as a package's export, never reaches our `resolveId`, and is loaded under the
 * file's own name. Passing it on from there saves a call into JavaScript for every other import in the build.
 */
export async function forwardToAlias(context: Context, alias: string): Promise<string> {
  const { exports, hasDefaultExport } = await context.load({ id: alias });
  const from = JSON.stringify(alias);
  return `export * from ${from};${(exports?.includes('default') ?? hasDefaultExport) ? `export { default } from ${from};` : ''}`;
}

/**
 * A `transform` hook that refuses an m4 file which another plugin has read from the disk, unexpanded. That cannot
 * happen under an alias, which is on no disk, so the usual aliases are filtered out before they cost a call.
 */
export function refuseUnexpanded(idFilter: RegExp, owns: (file: string, id: string) => boolean, loaded: Set<string>) {
  return {
    order: 'pre' as const,
    filter: { id: { include: idFilter, exclude: USUAL_ALIAS } },
    handler(this: Pick<Logger, 'error'>, _code: string, id: string): null {
      const { path, file } = parseId(id);
      // With a query, it may be something that the plugin has made from the expanded module.
      if (path !== file || loaded.has(id) || loaded.has(path) || !owns(file, id)) return null;
      return this.error(
        `Another plugin loaded ${file} itself, so it was not expanded. ` +
          `Exclude the file from that plugin, or use one that transforms the code that it is given`,
      );
    },
  };
}

const placeOf = ({ file, line, column }: Diagnostic) => ({ id: file, loc: { file, line, column } });

/** Logs the diagnostics, and throws if one is an error. */
export function log(logger: Logger, diagnostics: Diagnostic[]): void {
  report(diagnostics, {
    // Rollup 2 has no channel below a warning.
    info: (message) => (logger.info ?? logger.warn).call(logger, message),
    warn: (message, diagnostic) => logger.warn({ message, ...placeOf(diagnostic) }),
    error: (message, diagnostic) =>
      logger.error(Object.assign(bareError(message), placeOf(diagnostic), { frame: diagnostic.frame })),
  });
}

export function codeOf(logger: Logger, { code, diagnostics }: Compiled): string {
  log(logger, diagnostics);
  return code!;
}

/** For `buildStart`. No module need fail of a broken config file, which cannot say which files it would have selected. */
export function refuseBadConfig(context: Context, { configError, configInputs }: Project, watch: BuildWatch): void {
  watch.addConfig(context, configInputs);
  if (configError) log(context, [configError]);
}
