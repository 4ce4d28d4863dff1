/**
 * The one check that no file with directives has gone round our loader. A bundler lists every file that a build has
 * read, whichever loader or plugin read it, and the loader leaves a receipt for each file that it has seen.
 */
import { resolve } from 'node:path';
import type { Compilation, Module, NormalModule } from 'webpack';
import { canonical, findPackage, isDependency, isImportable, isSourceFile, type Project, toPosix } from 'm4-project';
import { addDiagnostics, hasPlugin } from './context.ts';
import type { PlainFiles } from './plain-files.ts';
import { isLazyStandInFor, rspackTemplatesOf } from './internals.ts';
import { receiptFor } from './receipts.ts';
import { pathOf } from './requests.ts';

const MISSED_BY_LOADER =
  'its chain lacks unplugin-m4/loader, or a loader or plugin reads it from the disk. Put the loader last in its rule, ' +
  "and count it in css-loader's importLoaders, or use the plugin";
const MISSED_BY_PLUGIN =
  'the bundler has built it without m4. If its own package covers it, add it to the directives of the app as well';
const COPIED = 'a plugin copies it into the output as it is. Import it instead, or keep a file for each build';
const READ =
  'a loader or a plugin reads it from the disk, where m4 cannot change it. Import it from JavaScript, or move the ' +
  'directives into the file that brings it in';
const TEMPLATE = "HtmlRspackPlugin reads it from the disk. Use html-webpack-plugin, which runs a template's loaders";

/** Scope hoisting puts modules inside others. */
function modulesOf({ modules, children }: Compilation): Module[] {
  const own = [...modules].flatMap((module) => [module, ...((module as { modules?: Module[] }).modules ?? [])]);
  return [...own, ...children.flatMap(modulesOf)];
}

/** How the path of each copied file ends. webpack's plugin names one from the context, and Rspack's from its pattern. */
const copiesIn = (compilation: Compilation): string[] =>
  compilation
    .getAssets()
    .flatMap(({ info }) => (info.copied && info.sourceFilename?.replace(/^(?:\.\.\/)*/, '/')) || []);

/** Gives a function that says why a file's text is in the output, or undefined if a tool may only have looked at it. */
function reasonsIn(compilation: Compilation, project: Project): (file: string) => string | undefined {
  const { compiler } = compilation;
  const modules = modulesOf(compilation);
  const built = new Set((modules as NormalModule[]).map(({ resource }) => resource && pathOf(resource)));
  const copies = copiesIn(compilation);
  const templates = rspackTemplatesOf(compiler).map((template) => resolve(compiler.context, pathOf(template)));
  const isPlugin = hasPlugin(compiler);
  const hasTailwind = findPackage('tailwindcss', project.root) !== undefined;
  return (file) => {
    if (templates.includes(file)) return TEMPLATE;
    if (copies.some((end) => toPosix(file).endsWith(end))) return COPIED;
    if (built.has(file)) return isPlugin ? MISSED_BY_PLUGIN : MISSED_BY_LOADER;
    // Type checkers list the scripts that they look at, and Tailwind lists every file in which it looks for classes.
    if (isImportable(file) || hasTailwind || modules.some((module) => isLazyStandInFor(module, file))) return undefined;
    return isPlugin ? READ : MISSED_BY_LOADER;
  };
}

/** Call it once every plugin has added its assets. */
export function checkReads(compilation: Compilation, project: Project, plainFiles: PlainFiles): void {
  if (project.configError) return;
  const mayCover = project.options.directives !== undefined;
  const own = [...compilation.fileDependencies].filter(
    (file) => !isDependency(file, project.home) && (isSourceFile(file) || (mayCover && project.coversDirectives(file))),
  );
  const suspects = plainFiles.withDirectives(own);
  if (suspects.length === 0) return;
  const receipts = new Set(compilation.missingDependencies);
  const missed = suspects.filter((file) => !receipts.has(receiptFor(file)));
  if (missed.length === 0) return;
  const reasonFor = reasonsIn(compilation, project);
  const reasons = new Map<string, string>();
  for (const file of missed) {
    // A file that is reached through a link is listed under both of its paths.
    const reason = reasonFor(file);
    if (reason && (file === canonical(file) || !missed.includes(canonical(file)))) reasons.set(file, reason);
  }
  for (const [file, reason] of reasons) addDiagnostics(compilation, project.checkRawReads([file], reason));
}
