import type { BuildOptions } from '../options/options.ts';
import type { Project } from './project.ts';

const USUAL_MODES = ['development', 'production'];

/** Every build that a loaded project has: each mode, with `ssr` and `dev` each way. `only` fixes any of the three. */
export function everyBuildOf({ modes = USUAL_MODES }: Project, only: BuildOptions = {}): Required<BuildOptions>[] {
  const eachWay = (fixed: boolean | undefined) => (fixed === undefined ? [false, true] : [fixed]);
  return (only.mode === undefined ? modes : [only.mode]).flatMap((mode) =>
    eachWay(only.ssr).flatMap((ssr) => eachWay(only.dev).map((dev) => ({ mode, ssr, dev }))),
  );
}
