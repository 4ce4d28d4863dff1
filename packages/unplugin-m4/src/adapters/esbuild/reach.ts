/**
 * Which files esbuild asks the plugin about. It takes the filter once, and a call into JavaScript for every file
 * is slow. So it is asked about plain files only where some may have directives to carry out.
 */
import { basename, dirname } from 'node:path';
import { CONFIG_NAMES, filesUnder, MANIFEST, monorepoOf, type Project, readManifest } from 'm4-project';
import { loadFilterOf, restartFor } from '../loaders.ts';

/** Packages mostly lie this near to the top of a monorepo. A directive in one that lies deeper is an error. */
const PACKAGE_DEPTH = 2;

function maySiblingHaveDirectives({ root, home }: Project): boolean {
  for (const file of filesUnder(monorepoOf(root), { depth: PACKAGE_DEPTH })) {
    const [folder, name] = [dirname(file), basename(file)];
    if (folder === home) continue;
    if (CONFIG_NAMES.includes(name)) return true;
    if (name === MANIFEST && 'directives' in Object(readManifest(folder)?.m4)) return true;
  }
  return false;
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
