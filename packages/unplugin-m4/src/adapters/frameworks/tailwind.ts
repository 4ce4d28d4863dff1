/**
 * Tailwind 4 looks for class names in the files on disk, where an m4 file is unexpanded. So the m4 files among its
 * sources are expanded into a folder, and the style sheet that generates utilities is given that as one more source.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  type Compiled,
  digest,
  extensionOf,
  filesUnder,
  hasLineComments,
  isInside,
  isStyleSheet,
  pathFrom,
  picomatch,
  plainNameOf,
  type Project,
  readIfPresent,
  toPosix,
} from 'm4-project';
import { writingTo } from '../cache-folder.ts';
import { asTailwindSource, referencesInCss } from '../css.ts';

const UTILITIES = /^tailwindcss(?:\/(?:index|utilities)(?:\.css)?)?$/;

type ResolveImport = (specifier: string, importer: string) => Promise<string | undefined>;

/** A folder, a file or a glob that a style sheet names. */
interface Source {
  path: string;
  has: (file: string) => boolean;
}

/** What a style sheet and its imports tell Tailwind. */
export interface Directives {
  hasUtilities: boolean;
  /** Where Tailwind looks unasked: undefined for the project's root. */
  base?: Source[];
  sources: Source[];
  ignored: Source[];
  imports: Set<string>;
  /** The plugins and configs that are named by a relative path. */
  scripts: string[];
  /** The imports that a `@reference` leads to, each with the style sheet that has that rule. */
  referenced: Map<string, string>;
}

const BRACES = /(?<!\\)\{([^{}]*)(?<!\\)\}/;

/** Tailwind writes out the alternatives in braces first. Then a path is plain up to the first part with a `*`. */
function sourcesOf(pattern: string, folder: string): Source[] {
  const choices = BRACES.exec(pattern)?.[1].split(',');
  const patterns = choices?.map((choice) => pattern.replace(BRACES, () => choice));
  if (patterns) return patterns.flatMap((each) => sourcesOf(each, folder));
  const [, base, glob] = /^(.*?)((?:[^/*]*\*.*)?)$/s.exec(pattern)!;
  const path = resolve(folder, base.replace(/\\(?=[{}])/g, ''));
  const matches = picomatch()(glob || '**', { dot: true });
  const isNamed = (name: string) => name === path || (isInside(path, name) && matches(pathFrom(path, name)));
  return [{ path, has: (file) => isNamed(file) || isNamed(plainNameOf(file)) }];
}

export async function directivesOf(file: string, css: string, resolveImport: ResolveImport): Promise<Directives> {
  const found: Directives = {
    hasUtilities: false,
    sources: [],
    ignored: [],
    imports: new Set(),
    scripts: [],
    referenced: new Map(),
  };
  const visited = new Set<string>();
  async function visit(sheet: string, code: string, referrer?: string): Promise<void> {
    for (const { kind, path: text } of referencesInCss(code, hasLineComments(sheet))) {
      if (kind === 'base') found.base = text === 'none' ? [] : sourcesOf(text, dirname(sheet));
      if (kind === 'source') found.sources.push(...sourcesOf(text, dirname(sheet)));
      if (kind === 'ignored') found.ignored.push(...sourcesOf(text, dirname(sheet)));
      if (kind === 'script' && text.startsWith('.')) found.scripts.push(resolve(dirname(sheet), text));
      if (kind === 'tailwind' ? text === 'utilities' : kind === 'import' && UTILITIES.test(text)) {
        found.hasUtilities ||= !referrer;
      } else if (kind === 'import' || kind === 'reference') {
        const imported = await resolveImport(text, sheet);
        const by = kind === 'reference' ? sheet : referrer;
        if (!imported || visited.has(`${by}\0${imported}`)) continue;
        visited.add(`${by}\0${imported}`);
        found.imports.add(imported);
        if (by) found.referenced.set(imported, by);
        await visit(imported, String(readIfPresent(imported) ?? ''), by);
      }
    }
  }
  await visit(file, css);
  return found;
}

/** The files that pass a test, among those that Tailwind would search for classes were they plain. */
export function sourcesAmong({ base, sources, ignored }: Directives, root: string, test: (file: string) => boolean) {
  const searched = [...(base ?? sourcesOf('.', root)), ...sources];
  const files = searched.flatMap(({ path, has }) =>
    [path, ...filesUnder(path)].filter((file) => test(file) && !isStyleSheet(file) && has(file)),
  );
  return [...new Set(files)].filter((file) => !ignored.some(({ has }) => has(file)));
}

export const m4SourcesOf = (project: Project, directives: Directives, root: string): string[] =>
  sourcesAmong(directives, root, (file) => project.matches(file) && extensionOf(file) !== undefined);

/** Makes a folder hold just these expansions, and gives the rule that names it. An error is for the importer to see. */
export function writeSources(folder: string, expansions: Map<string, Pick<Compiled, 'code'>>, advice: string): string {
  writingTo(folder, advice, () => {
    mkdirSync(folder, { recursive: true });
    const stale = new Set(readdirSync(folder));
    for (const [file, { code = '' }] of expansions) {
      // Tailwind reads some languages in a way of their own, so the extension stays.
      const name = `${digest(file)}-${plainNameOf(basename(file))}`;
      const isSame = stale.delete(name) && readFileSync(join(folder, name), 'utf8') === code;
      if (!isSame) writeFileSync(join(folder, name), code);
    }
    for (const name of stale) rmSync(join(folder, name), { force: true });
  });
  return `\n@source "${asTailwindSource(toPosix(folder))}";\n`;
}
