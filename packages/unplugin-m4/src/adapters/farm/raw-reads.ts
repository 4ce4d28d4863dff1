/** The ways in which Farm and its plugins read a file from the disk, past the `transform` hook. */
import { resolve } from 'node:path';
import type { Compiler, ResolvedUserConfig } from '@farmfe/core';
import type { Diagnostic } from 'm4-engine';
import { filesUnder, isSourceFile, isStyleSheet, type Project } from 'm4-project';
import { checkFiles, CHOOSE_BY_IMPORT, OUT_OF_REACH, refuseSheets } from '../loader-directives.ts';

/** For a module whose text, as it was loaded, has no directive. */
export function checkCompiledInLoad(project: Project, file: string): Diagnostic[] {
  if (project.options.directives === undefined) return [];
  return checkFiles(project, [file], `another plugin compiled it as it loaded it. ${CHOOSE_BY_IMPORT}`);
}

/** For a build in which the `transform` hook was asked about no file. */
export const checkModules = (project: Project, compiler: Compiler, root = '.'): Diagnostic[] =>
  checkFiles(project, [...new Set(compiler.resolvedModulePaths(root))], OUT_OF_REACH);

/**
 * Plugins for Sass, Less and PostCSS have Farm watch the sheets that they have inlined. Tailwind has it watch scripts
 * too, but only reads class names there.
 */
export const checkImports = (project: Project, compiler: Compiler): Diagnostic[] =>
  refuseSheets(project, compiler.resolvedWatchPaths().filter(isStyleSheet));

export function checkPublicFolder(
  project: Project,
  { root = '.', publicDir = 'public' }: ResolvedUserConfig,
): Diagnostic[] {
  const hasOption = project.options.directives !== undefined;
  const files = [...filesUnder(resolve(root, publicDir))].filter((file) => hasOption || isSourceFile(file));
  return checkFiles(
    project,
    files,
    'Farm copies the public folder as it is. Move the file out of there, and import it',
  );
}
