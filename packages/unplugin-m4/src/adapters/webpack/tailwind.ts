/** Gives Tailwind's loader or PostCSS plugin the classes that exist only after expansion. */
import { dirname, join } from 'node:path';
import { type Compiled, digest, type Project } from 'm4-project';
import { type Directives, directivesOf, m4SourcesOf, writeSources } from '../frameworks/tailwind.ts';
import { type Context, mayPersist } from './context.ts';
import { declareInputs } from './downstream.ts';

/** What a style sheet and those that it imports tell Tailwind. */
export function readDirectives(context: Context, css: string): Promise<Directives> {
  const resolve = context.getResolve({
    extensions: ['.css'],
    mainFields: ['style'],
    conditionNames: ['style'],
    preferRelative: true,
  });
  const resolveImport = (specifier: string, importer: string) =>
    (resolve(dirname(importer), specifier) as Promise<string>).catch(() => undefined);
  return directivesOf(context.resourcePath, css, resolveImport);
}

/** The text to add to a style sheet. It is empty unless the sheet generates utilities. */
export async function tailwindSources(context: Context, project: Project, directives: Directives): Promise<string> {
  for (const file of directives.imports) context.addDependency(file);
  if (!directives.hasUtilities) return '';
  const expansions = new Map<string, Compiled>();
  for (const file of m4SourcesOf(project, directives, context.rootContext)) {
    const compiled = await project.compileAsync(file, { reuse: true });
    declareInputs(context, { ...compiled, cacheable: !compiled.volatile || !mayPersist(context) });
    expansions.set(file, compiled);
  }
  const name = digest(JSON.stringify([project.build, context.resourcePath]));
  const folder = join(project.home, 'node_modules/.cache/unplugin-m4', name);
  const rule = writeSources(folder, expansions, 'Tailwind reads them there, so make node_modules/.cache writable');
  // Turbopack runs PostCSS again only if this text has changed.
  return `${rule}/* ${digest([...expansions.values()].map(({ code }) => code).join())} */\n`;
}
