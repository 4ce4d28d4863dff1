/** `next build` checks types, so an m4 import must have its own with no set-up, and a dropped branch must not count. */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import type { Diagnostic } from 'm4-engine';
import { filesUnder, isScript, type Options, pathFrom, Project } from 'm4-project';
import { keepTypes } from '../../types/keep.ts';
import { writeWrapper } from '../../types/tsconfig.ts';
import { hasDirectiveOnDisk } from '../loader-directives.ts';
import { installedVersion, isBefore } from '../versions.ts';
import type { NextConfig } from './index.ts';
import { isOnlyCompiling, phase, toolFor, UNCHECKED } from './internals.ts';

export interface TypeCheck {
  /** For Next's config. */
  typescript?: NextConfig['typescript'];
  /** Call it once the app is compiled. */
  finish(): Promise<Diagnostic[]>;
}

/** An asynchronous config file has not run yet, so then only the files can tell. */
function usesDirectives(project: Project): boolean {
  if (!project.configError) return project.options.directives !== undefined;
  return [...filesUnder(project.home)].some((file) => isScript(file) && hasDirectiveOnDisk(project, file));
}

/** Nearly every module is built for the server, and only some for the browser. So this checks the server's side. */
async function checkInPlaceOfNext(project: Project, app: string, tsconfig: string): Promise<Diagnostic[]> {
  console.log('  unplugin-m4 checks the types, with the directives carried out');
  // Next itself writes next-env.d.ts only after this step.
  await promisify(execFile)(process.execPath, [process.argv[1], 'typegen', app]);
  const { checkTypesOfBuild } = await import('../../check/one-build.ts');
  await project.load();
  return (await checkTypesOfBuild(project, tsconfig)).filter(({ file }) => !UNCHECKED.test(pathFrom(app, file)));
}

/** Starts writing the types. */
export function startTypeCheck(project: Project, options: Options, app: string, config: NextConfig): TypeCheck {
  const tsconfig = join(app, config.typescript?.tsconfigPath ?? 'tsconfig.json');
  const hasTypes = project.options.dts ?? existsSync(tsconfig);
  const typed = hasTypes ? new Project({ ...options, dts: true }, app, toolFor(true)) : undefined;
  const written = typed?.load().then(() => keepTypes(typed, phase() === 'dev'));
  if (phase() === 'dev' || !existsSync(tsconfig)) return { finish: async () => [] };

  const hasTypegen = !isBefore(installedVersion('next', app) ?? '16', '15.5');
  const isOurs = !config.typescript?.ignoreBuildErrors && !isOnlyCompiling() && hasTypegen && usesDirectives(project);
  return {
    typescript: {
      ...config.typescript,
      ...(hasTypes && { tsconfigPath: relative(app, writeWrapper(project, tsconfig)) }),
      ...(isOurs && { ignoreBuildErrors: true }),
    },
    async finish() {
      await written;
      return isOurs ? checkInPlaceOfNext(project, app, tsconfig) : [];
    },
  };
}
