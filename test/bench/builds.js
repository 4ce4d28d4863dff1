// Whole, cold builds: each is a new process, timed from its start to its end.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { bun } from '../support/bun.js';
import { resultsOf, writeProject } from './projects.js';
import { assertSame, inFolder, interleave, median, ratio, time } from './timing.js';

/** A round that takes longer than this is steadier too, and is repeated less often. */
const SLOW_MS = 2000;

/** Builds each side once, checks that their bundles compute the same, and then gives their times. */
const compare = (project, bundler, sides) =>
  inFolder(async (folder) => {
    const program = bundler === 'Bun' ? bun : process.execPath;
    const roots = sides.map((side) => join(folder, side));
    const builds = roots.map(
      (cwd) => () => execFileSync(program, ['build.js'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] }),
    );
    let firstRound = 0;
    for (const [index, side] of sides.entries()) {
      writeProject(roots[index], project, bundler, side);
      firstRound += await time(builds[index]);
    }
    assertSame(await resultsOf(roots[0]), await resultsOf(roots[1]), `${project} with ${bundler}`);
    return interleave(builds, firstRound > SLOW_MS ? 3 : 7);
  });

export async function builds(project, bundler) {
  const [before, ours] = await compare(project, bundler, ['beforehand', 'ours']);
  return {
    project,
    bundler,
    'without m4 ms': Math.round(median(before)),
    'with m4 ms': Math.round(median(ours)),
    ratio: ratio(ours, before).toFixed(2),
  };
}

export async function peer(project) {
  const [gnu, ours] = await compare(project, 'esbuild', ['gnu', 'ours']);
  return {
    project,
    'GNU plugin ms': Math.round(median(gnu)),
    'our ms': Math.round(median(ours)),
    'GNU ÷ ours': ratio(gnu, ours).toFixed(2),
  };
}
