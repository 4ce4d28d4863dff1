/** The m4 projects of one of Jest's, whose test environment tells the side. */
import { dirname } from 'node:path';
import { cached, type Options, packageOf, Projects, readManifest } from 'm4-project';
import type { ProjectConfig } from './types.ts';

/** An environment as a package's name, or as the short name that Jest also takes. */
const FOR_SERVER = /^(?:jest-environment-)?node$/;
const FOR_BROWSER = /^(?:(?:jest-environment-|jest-fixed-)?jsdom|@happy-dom\/jest-environment)$/;

/** Undefined for an environment that could be either. */
export function isForServer(environment: string): boolean | undefined {
  if (FOR_SERVER.test(environment)) return true;
  return FOR_BROWSER.test(environment) ? false : undefined;
}

const packageNameOf = (file: string) => readManifest(packageOf(dirname(file)) ?? file)?.name ?? '';

/** Jest makes a transformer for each test file. These last as long as the process. */
const known = new Map<string, Projects>();

/** Takes options that have been validated. The config files are read again if they have changed. */
export function projectsOf({ id, rootDir, testEnvironment }: ProjectConfig, options: Options): Projects {
  const projects = cached(known, JSON.stringify([id, rootDir, testEnvironment, options]), () => {
    const ssr = testEnvironment === undefined || isForServer(packageNameOf(testEnvironment));
    return new Projects(rootDir, options, { kind: 'runner', name: 'Jest', ssr });
  });
  projects.refresh();
  return projects;
}

export function refreshAll(): void {
  for (const projects of known.values()) projects.refresh();
}
