/**
 * Which files esbuild and Farm ask the plugin about. They take a filter once, and a call into JavaScript for every file is
 * slow. So they ask about plain files only where some may have directives to carry out.
 */
import { join } from 'node:path';
import { configIn, entriesOf, exists, MANIFEST, monorepoOf, type Project, readManifest } from 'm4-project';
import { loadFilterOf, restartFor } from './loaders.ts';

const foldersIn = (folder: string) =>
  entriesOf(folder)
    .filter((entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name))
    .map(({ name }) => join(folder, name));

/** Packages mostly lie within two levels of a monorepo's top. A directive in one that lies deeper is an error. */
function maySiblingHaveDirectives({ root, home }: Project): boolean {
  return foldersIn(monorepoOf(root))
    .flatMap((folder) => [folder, ...foldersIn(folder)])
    .filter((folder) => folder !== home && exists(join(folder, MANIFEST)))
    .some((folder) => configIn(folder) !== undefined || 'directives' in Object(readManifest(folder)?.m4));
}

export function reachOf(project: Project) {
  const filter = loadFilterOf(project);
  const isWide = !filter.isNarrow || project.options.directives !== undefined || maySiblingHaveDirectives(project);
  /** Says so if the config file now selects files that the pattern misses. */
  function problem(now: Project): string | undefined {
    if (isWide) return undefined;
    return filter.problem(now) ?? (now.options.directives === undefined ? undefined : restartFor('a directives'));
  }
  return { pattern: isWide ? /./ : filter.pattern, isWide, problem };
}
