/** Gives Tailwind's loader or PostCSS plugin the classes that exist only after expansion. */
import { dirname, join } from 'node:path';
import { type Compiled, digest, memoize, type Project } from 'm4-project';
import { type Directives, directivesOf, m4SourcesOf, writeSources } from '../frameworks/tailwind.ts';
import type { Context } from './context.ts';
import { declareInputs, trackInputs } from './inputs.ts';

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

const otherSideOf = memoize((project: Project) => project.fork({}, { ssr: !project.build.ssr }));

/** The browser's style sheet also serves the markup that the server renders. */
async function sidesOf(project: Project): Promise<Project[]> {
  if (!project.readsSide) return [project];
  await otherSideOf(project).load();
  return [project, otherSideOf(project)];
}

/** The text to add to a style sheet. It is empty unless the sheet generates utilities. */
export async function tailwindSources(context: Context, project: Project, directives: Directives): Promise<string> {
  for (const file of directives.imports) context.addDependency(file);
  if (!directives.hasUtilities) return '';
  const sides = await sidesOf(project);
  const expansions = new Map<string, Compiled>();
  for (const file of m4SourcesOf(project, directives, context.rootContext)) {
    for (const side of sides) {
      const compiled = await side.compileAsync(file, { reuse: true });
      // A persistent cache is keyed by the options of this side alone.
      const isKeyed = side === project && !compiled.volatile;
      declareInputs(context, await trackInputs(context, compiled, isKeyed));
      expansions.set(file, { ...compiled, code: [expansions.get(file)?.code, compiled.code].join('\n') });
    }
  }
  const name = digest(JSON.stringify([project.build, context.resourcePath]));
  const folder = join(project.home, 'node_modules/.cache/unplugin-m4', name);
  const rule = writeSources(folder, expansions, 'Tailwind reads them there, so make node_modules/.cache writable');
  // Turbopack runs PostCSS again only if this text has changed.
  return `${rule}/* ${digest([...expansions.values()].map(({ code }) => code).join())} */\n`;
}
