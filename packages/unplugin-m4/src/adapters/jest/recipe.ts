/** Jest passes over some files in silence unless its config names them, and never shows those to a transformer. */
import { join } from 'node:path';
import { hasDirective, type Options, type Project, report, validateOptions } from 'm4-project';
import { builtFile } from '../../base/built-files.ts';
import { entryFor } from './chain.ts';
import type { ModuleListener } from './internals.ts';
import { isForServer, projectsOf } from './projects.ts';
import type { ProjectConfig } from './types.ts';

const OUR_PATH = builtFile('jest');
const PATTERN = String.raw`'\\.([cm]?[jt]sx?|json|m4(\\.[a-z]+)*)$'`;

const printed = new Set<string>();

/** Jest asks about a file several times. */
export function printOnce(message: string): void {
  if (!printed.has(message)) process.stderr.write(`${message}\n`);
  printed.add(message);
}

const warn = (message: string) => printOnce(`unplugin-m4/jest: ${message}`);

export function warnOfGaps(file: string, config: ProjectConfig): void {
  if (file.endsWith('.m4') && config.moduleFileExtensions?.includes('m4') === false) {
    warn("add 'm4' to moduleFileExtensions, or --onlyChanged, --watch and collectCoverageFrom miss each name.ts.m4");
  }
  const installed = join(config.rootDir, 'node_modules/name/name.m4.js');
  if (config.transformIgnorePatterns?.some((pattern) => new RegExp(pattern).test(installed))) {
    const pattern = String.raw`'/node_modules/(?!.*\\.m4(\\.[a-z]+)*$)'`;
    warn(`use ${pattern} in transformIgnorePatterns, or a dependency's m4 files run unexpanded`);
  }
}

/** Jest shares each transformed module among the test files of a project, so they cannot have different sides. */
function warnOfOtherSide(file: string, environment: string, { readsSide, build }: Project): void {
  if (!readsSide || isForServer(environment) !== !build.ssr) return;
  warn(
    `${file} asks for the environment ${environment}, but its modules are expanded with ssr: ${build.ssr}, which is ` +
      `one value for all tests of a project. Give it an entry in projects with that testEnvironment, or set the option ssr`,
  );
}

const OWN_ENVIRONMENT = /^\s*\/\*(?:(?!\*\/)[^])*?@jest-environment[ \t]+([^\s*]+)/;

/** Sees every module, also those that go to another transformer or to none. */
export const checkModule: ModuleListener = (file, source, config, isIgnored) => {
  const environment = OWN_ENVIRONMENT.exec(source)?.[1];
  const isMissed = hasDirective(source) && (entryFor(file, config)?.[1] !== OUR_PATH || isIgnored());
  const ours = (environment || isMissed) && config.transform.find(([, path]) => path === OUR_PATH);
  if (!ours) return;
  const { transformer: _, ...options } = (ours[2] ?? {}) as Options & { transformer?: unknown };
  const project = projectsOf(config, validateOptions(options)).loadedFor(file);
  if (environment && options.ssr === undefined) warnOfOtherSide(file, environment, project);
  if (!isMissed) return;
  const reason = isIgnored()
    ? `Jest's transformIgnorePatterns keeps it from unplugin-m4/jest. Narrow that option`
    : `Jest's transform does not send it to unplugin-m4/jest. List that first, with a pattern that matches the file, ` +
      `such as ${PATTERN}, and name the transformer of scripts in its option transformer`;
  report(project.checkRawReads([file], reason), { info: printOnce, warn: printOnce });
};
