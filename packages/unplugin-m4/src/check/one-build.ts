/** The type errors of one build, for a framework whose own check would read every branch of a file. */
import type { Diagnostic } from 'm4-engine';
import type { Project } from 'm4-project';
import { Expander } from './expansions.ts';
import { Sources } from './sources.ts';
import { openTypeChecker } from './typescript/index.ts';

/** Takes a loaded project. An m4 error is left for the bundler, which knows whether it builds that module. */
export async function checkTypesOfBuild(project: Project, tsconfig: string): Promise<Diagnostic[]> {
  const { signal } = new AbortController();
  const sources = new Sources(project.home);
  const { checker, warnings } = openTypeChecker([project], sources, { tsconfig, signal });
  try {
    return checker
      ? (await checker.check(project, await new Expander(sources).expand(project, signal))).errors
      : warnings;
  } finally {
    checker?.close();
  }
}
