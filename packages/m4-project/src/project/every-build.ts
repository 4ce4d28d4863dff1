import type { BuildOptions } from '../options/options.ts';
import type { Project } from './project.ts';

const DEFAULT_MODES = ['development', 'production'];

/** Takes a loaded project. */
export const modesOf = (project: Project): readonly string[] => [...new Set(project.modes ?? DEFAULT_MODES)];

/** Each mode, with `ssr` and `dev` each way. `only` fixes any of the three. */
export function everyBuildOf(modes: readonly string[], only: BuildOptions = {}): Required<BuildOptions>[] {
  const eachWay = (fixed: boolean | undefined) => (fixed === undefined ? [false, true] : [fixed]);
  return (only.mode === undefined ? modes : [only.mode]).flatMap((mode) =>
    eachWay(only.ssr).flatMap((ssr) => eachWay(only.dev).map((dev) => ({ mode, ssr, dev }))),
  );
}
