/**
 * Sass, Less, Stylus and postcss-import read the stylesheets they import straight from the disk, where no loader can
 * expand them. They do declare each as a dependency, which is our chance to refuse one that is m4 or has directives.
 */
import { basename, relative } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import type { Compiler } from 'webpack';
import {
  aliasOf,
  fileError,
  fileOf,
  findPackage,
  hasLineComments,
  isDependency,
  isStyleSheet,
  type Project,
  readCached,
  readText,
  toError,
} from 'm4-project';
import { referencesInCss } from '../css.ts';
import { type Context, NAME } from './context.ts';
import { receiptFor } from './receipts.ts';

const INLINER = /[\\/]((?:sass|less|stylus|postcss|svelte|ts)-loader)[\\/]/;

/** `reading` is a subject with its verb, as in "Sass would read". */
export function inliningError(sheet: string, reading: string, imported: string): Error {
  const message =
    `${reading} ${imported} from the disk, where m4 cannot expand it. Import that file from JavaScript, ` +
    `or make this stylesheet an m4 file and bring it in with m4's include`;
  return toError(fileError(sheet, 'unexpanded-import', message));
}

/** Whether one of some style sheets has an import that ends in a file's name, with or without its last extension. */
function isImported(file: string, sheets: string[]): boolean {
  return sheets
    .flatMap((sheet) => referencesInCss(readText(sheet), hasLineComments(sheet)))
    .filter(({ kind }) => kind === 'import' || kind === 'reference')
    .some(({ path }) => basename(file).startsWith(basename(path.replace(/[?#].*/, ''))));
}

/** `reading` is a subject with its verb, as in "Sass would read". */
const inliningReason = (reading: string): string =>
  `${reading} it from the disk, where m4 cannot change it. Import it from JavaScript, or move the directives into ` +
  'the style sheet that JavaScript imports';

export function refuseDirectives(context: Context, file: string, diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    context[diagnostic.severity === 'error' ? 'emitError' : 'emitWarning'](toError(diagnostic));
    // The check at the end of the build need not report the file again.
    context.addMissingDependency(receiptFor(file));
  }
}

/** Checks each file that a loader declares, and is given that loader's name. */
type Check = (file: string, loader: string) => void;

function checkSheets(context: Context, module: string, project: Project): Check {
  const importers = [fileOf(module)];
  return (file, loader) => {
    const isM4 = project.matches(file);
    const diagnostics = project.checkRawReads([file], inliningReason(`${loader} reads`));
    if (!isM4 && diagnostics.length === 0) return void importers.push(file);
    // After its imports, Tailwind declares every file in which it has only looked for class names.
    const mayBeScanned = loader === 'postcss-loader' && findPackage('tailwindcss', project.root);
    if (mayBeScanned && !isImported(file, importers)) return;
    if (isM4) context.emitError(inliningError(module, `${loader} has read`, relative(project.root, file)));
    else refuseDirectives(context, file, diagnostics);
  };
}

/** ts-loader declares what a module imports only if it checks types, and it then copies the values of a `const enum`. */
function checkEnums(context: Context, file: string, project: Project): void {
  if (project.options.directives === undefined || isDependency(file, project.home)) return;
  if (!/\bconst\s+enum\b/.test(new TextDecoder().decode(readCached(file)))) return;
  const reason =
    'ts-loader reads it from the disk for the values of its const enum. Make that a plain enum, or set transpileOnly';
  refuseDirectives(context, file, project.checkRawReads([file], reason));
}

function guard(context: Context, module: string, project: Project): void {
  const seen = new Set([fileOf(module), aliasOf(fileOf(module))]);
  const checkSheet = checkSheets(context, module, project);
  function check(file: string) {
    const loader = INLINER.exec(context.loaders[context.loaderIndex]?.path ?? '')?.[1];
    if (!loader || seen.has(file)) return;
    seen.add(file);
    if (isStyleSheet(file)) checkSheet(file, loader);
    else if (loader === 'ts-loader') checkEnums(context, file, project);
  }
  // An accessor, because webpack gives the context its `addDependency` only after this hook.
  let checked: Context['addDependency'];
  const wrap = (add: typeof checked) => void (checked = (file) => (check(file), add(file)));
  wrap(context.addDependency?.bind(context));
  Object.defineProperty(context, 'addDependency', {
    get: () => checked,
    set: wrap,
    enumerable: true,
    configurable: true,
  });
}

/** For the plain loader, which can guard only the chain that it stands in. */
export function refuseInliningInChain(context: Context, project: Project): void {
  if (context.loaders.some(({ path }) => INLINER.test(path))) guard(context, context.resourcePath, project);
}

export function refuseInlining(compiler: Compiler, project: Project): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap(NAME, (context, module) => {
      if (!module.loaders.some(({ loader }) => INLINER.test(loader))) return;
      guard(context as Context, module.resource.replace(/\?.*/s, ''), project);
    });
  });
}
