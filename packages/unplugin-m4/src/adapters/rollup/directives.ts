/**
 * Directives in plain files, for Rollup, Rolldown and Vite. They are carried out in the first `transform`, whose filter
 * on the text spares every other file a call. No line or column moves, so the hook needs no source map.
 */
import { isAbsolute, resolve } from 'node:path';
import type { PluginContext } from 'rollup';
import {
  type Compiled,
  exists,
  filesUnder,
  hasDirective,
  isDependency,
  isInside,
  isSourceFile,
  MENTIONS_DIRECTIVE,
  parseId,
  type Project,
  textWithDirective,
} from 'm4-project';
import { type Context, log, NAME } from './modules.ts';

type ModuleContext = Context & Pick<PluginContext, 'getModuleInfo'>;

/** Marks a module whose directives we have seen to. The mark lasts as long as the bundler's cache of the module. */
export const HANDLED = { [NAME]: { hasDirectives: true } };
export const isHandled = (module: { meta?: Record<string, unknown> } | null): boolean => Boolean(module?.meta?.[NAME]);

const OTHER_LOADER =
  'another plugin loads it from the disk itself. Use a plugin that transforms the code that it is given, ' +
  'or move the directives to a file which that plugin does not load';

const withoutMark = (text: string) => text.replace(/^\uFEFF/, '');
export const isOnDisk = (path: string): boolean => isAbsolute(path) && !path.includes('\0');

/** Whether `directives` may cover a file, as far as its path tells at once. Another package may have the option. */
export const mayCover = ({ options, home }: Project, path: string): boolean =>
  options.directives !== undefined || !(isInside(home, resolve(path)) || isDependency(path, home));

/** How an adapter carries out a file's directives: it watches what was read, logs, and throws at an error. */
export type CarryOut = (
  file: string,
  options: { source: string; sourceMap?: boolean },
) => Promise<(Compiled & { code: string }) | undefined>;

/** The handler of a `transform` hook that runs before all others. */
export async function transformPlain(
  context: ModuleContext,
  project: Project,
  code: string,
  id: string,
  carryOut: CarryOut,
) {
  // Older bundlers ignore the filter.
  if (!MENTIONS_DIRECTIVE.test(code) || !hasDirective(code)) return null;
  const { file, query } = parseId(id);
  if (!isOnDisk(file)) return null;
  if (exists(file) && textWithDirective(file) !== withoutMark(code)) {
    const found = project.checkRawReads([file], OTHER_LOADER);
    // Each block of a component that is not covered would repeat the warning for the whole.
    log(context, query === '' ? found : found.filter(({ severity }) => severity === 'error'));
    return { meta: HANDLED };
  }
  const compiled = await carryOut(file, { source: withoutMark(code) });
  return compiled ? { code: compiled.code, map: null, meta: HANDLED } : null;
}

/**
 * The handler of a `load` hook for the browser's side of an app with two. A bundler puts the text that was loaded into its
 * source maps, and that must not show the server's branches.
 */
export async function loadPlain(project: Project, id: string, carryOut: CarryOut) {
  const { file } = parseId(id);
  const source = isOnDisk(file) && mayCover(project, file) ? textWithDirective(file) : undefined;
  if (source === undefined || !project.coversDirectives(file)) return null;
  const { code, map } = (await carryOut(file, { source, sourceMap: true }))!;
  // Vite rewrites a map's sources in place, and this one may be kept for the next request.
  return { code, map: map && { ...map, sources: [...map.sources] }, meta: HANDLED };
}

/**
 * Refuses the modules that another plugin has made of a file with directives, past our hooks. `seen` holds the files
 * whose directives were carried out under some id. A dev server asks about one module at a time, and gives its `code`.
 */
export function refuseRawModules(
  context: ModuleContext,
  project: Project,
  ids: string[],
  seen: Set<string>,
  code?: string,
): void {
  const files = new Set<string>();
  for (const id of ids) {
    const { file, query } = parseId(id);
    if (!isOnDisk(file) || !mayCover(project, file) || textWithDirective(file) === undefined) continue;
    const info = context.getModuleInfo(id);
    // An external module has no code.
    const text = code ?? info?.code;
    if (typeof text !== 'string' || isHandled(info)) continue;
    // Such a module is a block of a component, or a wrapper as for a worker, unless it holds the text itself.
    const isDerived = query !== '' && (seen.has(file) || (isSourceFile(file) && !MENTIONS_DIRECTIVE.test(text)));
    if (!isDerived) files.add(file);
  }
  log(context, project.checkRawReads(files, OTHER_LOADER));
}

const IN_PUBLIC_FOLDER =
  'the public folder is published as it is. Move the file out of there, and import it with ?url, or make it an m4 file for the option emit';

/** A dev server must start, so there every finding is a warning. */
export function checkPublicFolder(context: Context, project: Project, folder: string, isBuild: boolean): void {
  const isSet = project.options.directives !== undefined;
  const files = [...(isBuild || isSet ? filesUnder(resolve(folder)) : [])].filter(
    (file) => (isSourceFile(file) || (isSet && project.coversDirectives(file))) && textWithDirective(file),
  );
  const found = project.checkRawReads(files, IN_PUBLIC_FOLDER);
  log(context, isBuild ? found : found.map((diagnostic) => ({ ...diagnostic, severity: 'warning' })));
}
