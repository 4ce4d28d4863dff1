/**
 * The plain loader sees only the chains that it stands in, and a style sheet in another chain may import an m4 file.
 * So after a build, it looks for m4 style sheets among the files that were read. It cannot tell who read one, and a
 * tool that merely scans the project does no harm, so this is a warning.
 */
import { existsSync } from 'node:fs';
import type { Compiler } from 'webpack';
import { canonical, fileWarning, hasM4Name, isStyleSheet, type Project, toError } from 'm4-project';
import { afterEachBuild } from './context.ts';

const CODE = 'unexpanded-import';
const MESSAGE =
  'the build has read this file, but not through unplugin-m4/loader. If a plain style sheet imports it, add the ' +
  "loader to that style sheet's rule and count it in css-loader's importLoaders, or use the plugin";

const isM4StyleSheet = (file: string) => hasM4Name(file) && isStyleSheet(file);

/** Gives a function that notes the files which a run of the loader was given or has included. */
export function warnOfMissedStyleSheets(compiler: Compiler) {
  const projects = new Set<Project>();
  /** Real paths. A watcher's cache keeps a module without running its loaders, so these outlast a build. */
  const known = new Set<string>();

  afterEachBuild(compiler, ({ errors, warnings, fileDependencies }) => {
    if (errors.length > 0) return;
    const all = [...projects];
    if (all.some(({ options }) => options.ignoreWarnings?.includes(CODE))) return;
    const read = [...fileDependencies].filter((file) => isM4StyleSheet(file) && existsSync(file));
    for (const file of new Set(read.map((path) => canonical(path)))) {
      if (known.has(file) || !all.some((project) => project.matches(file))) continue;
      warnings.push(toError(fileWarning(file, CODE, MESSAGE)));
    }
  });
  return (project: Project, files: string[]): void => {
    projects.add(project);
    for (const file of files) if (isM4StyleSheet(file)) known.add(canonical(file));
  };
}
