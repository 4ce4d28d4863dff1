/** The `dts` option. It looks at the disk for itself, so the bundler never learns of `.m4/` and builds nothing for it. */
import { messageOf, type Project } from 'm4-project';
import type { Written } from './write.ts';

/** One for each selection of files in a folder, so that a restarted server takes over from the old one. */
const watches = new Map<string, { owner: Project; watch?: { close(): void } }>();

/** An m4 error is the bundler's to report, for the modules that it builds. */
function warn({ diagnostics }: Written): void {
  for (const diagnostic of diagnostics) if (diagnostic.code === 'cannot-write') console.warn(messageOf(diagnostic));
}

/**
 * Both sides of one build write to the same folder, so both write the same: the client's types, and the server's for a
 * module that only the server can expand. With a project of its own, this changes no options under a build that is running.
 */
const forClient = (owner: Project) => owner.fork({}, { ssr: false });
const BOTH_SIDES = { triesServer: true };

async function writeOnce(owner: Project): Promise<void> {
  const project = forClient(owner);
  await project.load();
  warn(await (await import('./write.ts')).writeTypes(project, BOTH_SIDES));
}

/** Call it before each build, once `owner` has loaded its config file. */
export async function keepTypes(owner: Project, isWatching: boolean): Promise<void> {
  if (!owner.options.dts) return releaseTypes(owner);
  if (!isWatching) return writeOnce(owner);
  if ([...watches.values()].some((entry) => entry.owner === owner)) return;
  const key = owner.root + owner.selection;
  const entry: { owner: Project; watch?: { close(): void } } = { owner };
  watches.get(key)?.watch?.close();
  watches.set(key, entry);
  const { watchTypes } = await import('./watch.ts');
  if (watches.get(key) !== entry) return;
  await (entry.watch = watchTypes(forClient(owner), warn, BOTH_SIDES)).update();
}

export function releaseTypes(owner: Project): void {
  for (const [key, entry] of watches) {
    if (entry.owner !== owner) continue;
    entry.watch?.close();
    watches.delete(key);
  }
}
