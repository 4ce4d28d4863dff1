/** The builds that a project has, and short names for sets of them. */
import { type BuildOptions, everyBuildOf, modesOf, type Project } from 'm4-project';

export type Choice = Required<BuildOptions>;

export interface CheckedBuild extends Choice {
  /** Loaded. */
  project: Project;
}

const fits = (choice: Choice, { mode = choice.mode, ssr = choice.ssr, dev = choice.dev }: BuildOptions) =>
  mode === choice.mode && ssr === choice.ssr && dev === choice.dev;

/** Every build of a loaded project that fits `only`. A mode that the config refuses is that build's error. */
export async function loadBuilds(project: Project, only: BuildOptions): Promise<CheckedBuild[]> {
  const builds: CheckedBuild[] = [];
  for (const choice of everyBuildOf(modesOf(project), only)) {
    const build = { ...choice, project: project.fork({}, choice) };
    await build.project.load();
    builds.push(build);
  }
  return builds;
}

function nameOf({ mode, ssr, dev }: BuildOptions): string {
  const words = [mode, ssr !== undefined && (ssr ? 'ssr' : 'client'), dev !== undefined && (dev ? 'dev' : 'non-dev')];
  return words.filter(Boolean).join(' ') || 'all builds';
}

/** Names some builds in the fewest words: a mode, a side or `dev` is left out where it makes no difference. */
export function nameBuilds(builds: Choice[], modes: readonly string[]): string {
  const allModes = [...new Set([...modes, ...builds.map(({ mode }) => mode)])];
  const all = everyBuildOf(allModes);
  const isAmong = (choice: Choice) => builds.some((build) => fits(build, choice));
  const either = [undefined, false, true];
  const groups = [...allModes, undefined]
    .flatMap((mode) => either.flatMap((ssr) => either.map((dev) => ({ mode, ssr, dev }))))
    .map((group) => ({ name: nameOf(group), members: all.filter((choice) => fits(choice, group)) }))
    .filter(({ members }) => members.every(isAmong))
    .sort((a, b) => b.members.length - a.members.length || a.name.split(' ').length - b.name.split(' ').length);
  if (builds.length === all.length) return nameOf({});
  const named = new Set<Choice>();
  const names: string[] = [];
  for (const { name, members } of groups) {
    if (members.every((choice) => named.has(choice))) continue;
    for (const choice of members) named.add(choice);
    names.push(name);
  }
  return names.join(', ');
}
