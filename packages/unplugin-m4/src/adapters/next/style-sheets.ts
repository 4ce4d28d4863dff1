/** Under Turbopack no plugin can watch what Sass and PostCSS read, so the loader looks at a style sheet beforehand. */
import { join, relative } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import { entriesOf, extensionOf, type Project, readText } from 'm4-project';
import { m4ImportsIn } from '../css.ts';
import { inlinedSheets } from '../inlined-sheets.ts';
import type { Context } from '../webpack/context.ts';
import { inliningError } from '../webpack/inliners.ts';
import { readDirectives, tailwindSources } from '../webpack/tailwind.ts';
import { expireWithRun } from './loader-options.ts';

const REMEDY = 'Import it from JavaScript, or move the directives into the style sheet that JavaScript imports';

/** The PostCSS plugin that reads a style sheet's imports from the disk, if the app has one. */
export function inlinerOf({ root }: Project): string | undefined {
  const configs = entriesOf(root).filter(({ name }) => /^(?:postcss\.config\.|\.postcssrc)/.test(name));
  const text = configs.map(({ name }) => readText(join(root, name))).join();
  return ['@tailwindcss/postcss', 'postcss-import'].find((name) => text.includes(name));
}

interface Prepared {
  /** The text that Tailwind needs added. */
  added: string;
  /** Of the imported files that have directives. */
  diagnostics: Diagnostic[];
}

/** Refuses an import that would be read raw. */
export async function prepareStyleSheet(context: Context, project: Project, css: string): Promise<Prepared> {
  const { resourcePath: file, rootContext: root } = context;
  const check = (reader: string, sheets: Iterable<string>) =>
    project.checkRawReads(sheets, `${reader} imports it from the disk, for ${relative(root, file)}. ${REMEDY}`);
  if (extensionOf(file) !== 'css') {
    const partials = inlinedSheets(project, [{ file, imports: [] }]);
    for (const partial of partials) context.addDependency(partial);
    const [imported] = [...m4ImportsIn(css, file), ...partials.flatMap((each) => m4ImportsIn(readText(each), each))];
    if (imported) throw inliningError(file, 'Sass would read', imported.path);
    return { added: '', diagnostics: check('Sass', partials) };
  }
  const inliner = inlinerOf(project);
  if (!inliner) return { added: '', diagnostics: [] };
  const directives = await readDirectives(context, css);
  const added = await tailwindSources(context, project, directives);
  const imported = [...directives.imports].find((path) => project.matches(path));
  if (imported) throw inliningError(file, `${inliner} would read`, relative(root, imported));
  if (added) followSources(context);
  return { added, diagnostics: check(inliner, directives.imports) };
}

function followSources(context: Context): void {
  const root = context.rootContext;
  // A new m4 file may hold new classes. The app's own folder has the build's output in it.
  expireWithRun();
  for (const entry of entriesOf(root)) {
    if (entry.isDirectory() && !/^(?:\.|node_modules$|public$)/.test(entry.name))
      context.addContextDependency(join(root, entry.name));
  }
}
