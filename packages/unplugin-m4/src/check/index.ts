/** `unplugin-m4 check`: finds the problems of every build of a project. */
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import {
  ancestors,
  type BuildOptions,
  exists,
  isDependency,
  isInside,
  isTyped,
  languageOf,
  MANIFEST,
  modesOf,
  packageOf,
  type Project,
} from 'm4-project';
import { type CheckedBuild, loadBuilds } from './builds.ts';
import { Expander, type Expansion, type Expansions } from './expansions.ts';
import { includedBy, neverTaken } from './never-taken.ts';
import { Problems } from './problems.ts';
import { Sources } from './sources.ts';
import { openTypeChecker, type TypeChecker, type TypeErrors } from './typescript/index.ts';

export interface CheckOptions {
  /** Narrows the builds. */
  only: BuildOptions;
  /** In place of the project's `tsconfig.json`. Absolute. */
  tsconfig?: string;
  /** Stops the check, which then rejects once it has cleaned up. */
  signal: AbortSignal;
  onProgress: (progress: { builds: number; expanded: number; checked: number }) => void;
}

export interface Report {
  problems: { diagnostic: Diagnostic; builds: string }[];
  modules: number;
  builds: number;
  /** Says how types were checked, or why they were not. */
  types: string;
}

interface Result extends TypeErrors {
  build: CheckedBuild;
  expansions: Expansions;
}

const NO_TYPE_ERRORS: TypeErrors = { errors: [], read: undefined, isPartial: false };
const OUTPUT_FOLDER = /^(?:dist|out|coverage|build)$/;

/** The name of the folder that a file is in, if that lies beside a manifest and is one that tools write to. */
function outputFolderOf(file: string, home: string): string | undefined {
  const folders = [...ancestors(dirname(file))].filter((folder) => isInside(home, dirname(folder)));
  const isOutput = (folder: string) => OUTPUT_FOLDER.test(basename(folder)) && exists(join(folder, '..', MANIFEST));
  return folders.filter(isOutput).map((folder) => basename(folder))[0];
}

/** Whether a module's problems are the project's. Those that TypeScript has read always are. */
function counts(path: string, { isPlain }: Expansion, { build: { project }, read }: Result): boolean {
  if (read?.has(path)) return true;
  if (!isInside(project.home, path)) return read === undefined || !isTyped(path);
  const output = outputFolderOf(path, project.home);
  // As many projects keep their build scripts in `build` as write to it.
  return output === undefined || (output === 'build' && (!isPlain || project.coversDirectives(path)));
}

/** A build with the options of an earlier one gives the compiler nothing to do, so it need not keep another waiting. */
function withRepeatsLast(builds: CheckedBuild[]): CheckedBuild[] {
  const fingerprints = builds.map(({ project }) => project.fingerprint);
  const firsts = builds.filter((_, index) => fingerprints.indexOf(fingerprints[index]) === index);
  return [...new Set([...firsts, ...builds])];
}

/** Each build is expanded while the compiler works on those before it. */
async function runBuilds(
  builds: CheckedBuild[],
  sources: Sources,
  checker: TypeChecker | undefined,
  { signal, onProgress }: CheckOptions,
): Promise<Result[]> {
  const expander = new Expander(sources);
  const progress = { builds: builds.length, expanded: 0, checked: 0 };
  const results: Promise<Result>[] = [];
  try {
    for (const build of withRepeatsLast(builds)) {
      onProgress(progress);
      const expansions = await expander.expand(build.project, signal);
      progress.expanded++;
      const result = Promise.resolve(checker?.check(build.project, expansions) ?? NO_TYPE_ERRORS).then((types) => {
        progress.checked++;
        onProgress(progress);
        return { build, expansions, ...types };
      });
      // A failure is thrown below, once the loop has ended.
      result.catch(() => {});
      results.push(result);
    }
    onProgress(progress);
    return await Promise.all(results);
  } finally {
    await Promise.allSettled(results);
    checker?.close();
  }
}

function describeTypes({ version }: TypeChecker, sources: Sources, isPartial: boolean): string {
  if (isPartial) return 'Types were not checked in full, because of these errors';
  const hasComponents = [...sources.files].some((file) => languageOf(file)?.kind === 'component');
  const limit = hasComponents ? ', but not those of Vue, Svelte or Astro components' : '';
  return `Types were checked with TypeScript ${version}${limit}`;
}

/** Takes a loaded project. */
export async function check(project: Project, options: CheckOptions): Promise<Report> {
  const { home } = project;
  const problems = new Problems();
  const builds = await loadBuilds(project, options.only);
  for (const build of builds) problems.add(build.project.configError ? [build.project.configError] : [], build);
  const usable = builds.filter((build) => !build.project.configError);
  if (usable.length === 0) {
    return {
      problems: problems.list(modesOf(project)),
      modules: 0,
      builds: builds.length,
      types: 'Types were not checked',
    };
  }

  const projects = usable.map((build) => build.project);
  const sources = new Sources(home);
  const { checker, lack, warnings } = openTypeChecker(projects, sources, options);
  problems.add(warnings);
  const results = await runBuilds(usable, sources, checker, options);

  const counted = results.map((result) => [...result.expansions].filter((entry) => counts(...entry, result)));
  const all = new Set(counted.flat().map(([, expansion]) => expansion));
  const included = includedBy(all);
  const modules = new Set<string>();
  for (const [index, { build, errors }] of results.entries()) {
    for (const [path, { file, isPlain, diagnostics }] of counted[index]) {
      // Its directives are carried out where it is included.
      if (isPlain && included.has(file) && !build.project.coversDirectives(path)) continue;
      modules.add(file);
      problems.add(diagnostics, build);
    }
    problems.add(errors, build);
  }

  const isEveryBuild = usable.length === builds.length && Object.values(options.only).every((is) => is === undefined);
  const isOwn = (file: string) =>
    isInside(home, file) && !isDependency(file, home) && packageOf(dirname(file)) === packageOf(home);
  if (isEveryBuild) problems.add(neverTaken(all, projects, isOwn));

  const isPartial = usable.length < builds.length || results.some((result) => result.isPartial);
  const types = checker ? describeTypes(checker, sources, isPartial) : `Types were not checked: ${lack}`;
  return { problems: problems.list(modesOf(project)), modules: modules.size, builds: builds.length, types };
}
