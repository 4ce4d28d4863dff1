/** The `dts` option. It looks at the disk for itself, so the bundler never learns of `.m4/` and builds nothing for it. */
import type { Options } from '../core/options.ts';
import { Project } from '../core/project.ts';
import { messageOf } from '../core/report.ts';
import { TypesWatch } from './watch.ts';
import { CANNOT_WRITE, writeTypes, type Written } from './write.ts';

/** One for each root, so that a restarted server takes over from the old one. */
const watches = new Map<string, { owner: Project; watch: TypesWatch }>();

/** An m4 error is the bundler's to report, for the modules that it builds. */
function warn({ diagnostics }: Written): void {
  for (const diagnostic of diagnostics) if (diagnostic.code === CANNOT_WRITE) console.warn(messageOf(diagnostic));
}

/** Call it before each build, once `owner` has loaded its config file. */
export async function keepTypes(owner: Project, inline: Options, isWatching: boolean): Promise<void> {
  const { root, options } = owner;
  if (!options.dts) return releaseTypes(owner);
  if (watches.get(root)?.owner === owner) return;
  // With a project of its own, it takes no news of the config file away from the bundler's.
  const project = new Project({ ...inline, root });
  if (!isWatching) {
    await project.load();
    return warn(writeTypes(project));
  }
  const watch = new TypesWatch(project, warn);
  watches.get(root)?.watch.close();
  watches.set(root, { owner, watch });
  await watch.update();
}

export function releaseTypes(owner: Project): void {
  const entry = watches.get(owner.root);
  if (entry?.owner !== owner) return;
  entry.watch.close();
  watches.delete(owner.root);
}
