/**
 * A plugin for Sass, Less or PostCSS follows a sheet's imports by itself, and neither esbuild nor Bun tells us which files
 * it has read. So the imports that the bundler has not seen are followed here.
 */
import { basename, dirname, join, resolve, sep } from 'node:path';
import {
  exists,
  extensionsOf,
  filesUnder,
  hasLineComments,
  isDependency,
  isStyleSheet,
  languageOf,
  once,
  type Project,
  readText,
} from 'm4-project';
import { referencesInCss } from './css.ts';

interface Importer {
  file: string;
  /** The imports that the bundler has followed itself. */
  imports: { path: string; original?: string }[];
}

const ENDINGS = ['', ...extensionsOf('style').map((extension) => `.${extension}`)];

/** The files that an import may mean. Sass lets it leave out the extension, a leading underscore and `index`. */
const spellingsOf = (path: string) =>
  [path, join(dirname(path), `_${basename(path)}`), join(path, 'index'), join(path, '_index')]
    .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
    .filter(isStyleSheet);

function specifiersIn(file: string): string[] {
  const text = readText(file);
  const isSheet = isStyleSheet(file);
  const css = isSheet ? text : (text.match(/(?<=<style\b[^>]*>).*?(?=<\/style)/gs) ?? []).join('\n');
  if (!/@(?:import|use|forward|require)\b/.test(css)) return [];
  return referencesInCss(css, !isSheet || hasLineComments(file))
    .filter(({ kind, path }) => (kind === 'import' || kind === 'use') && !/^\w+:/.test(path))
    .map(({ path }) => path);
}

/** The project's own style sheets that these files import, at any depth, without the bundler. */
export function inlinedSheets(project: Project, importers: Importer[]): string[] {
  // Only the plugin knows its load paths and aliases, so such an import may mean any of the project's sheets of that name.
  const ownSheets = once(() => (project.options.directives ? [...filesUnder(project.home)].filter(isStyleSheet) : []));
  const found = new Set<string>();

  function resolveSheet(specifier: string, importer: string): string[] {
    const beside = spellingsOf(resolve(dirname(importer), specifier)).filter(exists);
    if (beside.length > 0) return beside;
    const endings = spellingsOf(basename(specifier)).map((name) => sep + name);
    return ownSheets().filter((file) => endings.some((ending) => file.endsWith(ending)));
  }

  function follow({ file, imports }: Importer): void {
    if (isDependency(file, project.home)) return;
    const seen = new Set(imports.map(({ path, original }) => original ?? path));
    for (const specifier of specifiersIn(file)) {
      for (const sheet of seen.has(specifier) ? [] : resolveSheet(specifier, file)) {
        if (found.has(sheet)) continue;
        found.add(sheet);
        follow({ file: sheet, imports: [] });
      }
    }
  }

  for (const importer of importers) {
    if (isStyleSheet(importer.file) || languageOf(importer.file)?.kind === 'component') follow(importer);
  }
  return [...found];
}
