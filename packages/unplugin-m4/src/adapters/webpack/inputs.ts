/** The files that m4 has read for a module, and whether the bundler can be trusted to tell when they change. */
import { cached, canonical, type Content, type Inputs, isSame, memoize, stateOf } from 'm4-project';
import { type Context, mayPersist } from './context.ts';
import { compilerOf, type FileSystemInfo, fileSystemInfoOf } from './internals.ts';
import { watchOf } from './watch.ts';

/** What a loader declares to the bundler, as plain data. */
export interface Declared {
  dependencies: string[];
  missingDependencies: string[];
  cacheable: boolean;
}

/** By path, for one compilation. */
const statesIn = memoize<FileSystemInfo, Map<string, Promise<Content>>>(() => new Map());

/** Whether webpack takes a path for a file, or undefined if it does not look. A folder has no timestamp. */
const isFileIn = (info: FileSystemInfo, path: string) =>
  new Promise<boolean | undefined>((resolve) => {
    info.getFileTimestamp(path, (_, entry) => resolve(entry === 'ignore' ? undefined : entry?.timestamp !== undefined));
  });

const readThrough = ({ fs }: Context, path: string) =>
  new Promise<Content>((resolve) => fs.readFile(path, (_, bytes) => resolve(stateOf(path, () => bytes))));

/**
 * webpack keeps a module until its files differ from webpack's own snapshot of them. That is taken partly before the
 * build and partly after the loaders, so it need not show what m4 read, and then the change is never noticed. Asking
 * for a file now fixes what the snapshot will hold.
 */
async function isInSnapshot(context: Context, info: FileSystemInfo, path: string, state: Content): Promise<boolean> {
  const isFile = await isFileIn(info, path);
  if (!isFile || !state) return isFile === undefined || isFile === Boolean(state);
  return isSame(state, await cached(statesIn(info), path, () => readThrough(context, path)));
}

/** `isKeyed` says that a persistent cache is tied to all else that the output depends on. */
export async function trackInputs(context: Context, { snapshot }: Inputs, isKeyed: boolean): Promise<Declared> {
  const declared: Declared = { dependencies: [], missingDependencies: [], cacheable: isKeyed || !mayPersist(context) };
  for (const [path, state] of snapshot) (state ? declared.dependencies : declared.missingDependencies).push(path);
  const watch = watchOf(compilerOf(context));
  const info = declared.cacheable ? fileSystemInfoOf(context) : undefined;
  if (!watch && !info) return declared;

  // The bundler has read the module itself, and an earlier loader may have changed its text.
  const others = new Map(snapshot);
  others.delete(canonical(context.resourcePath));
  watch?.recheckAfterBuild({ snapshot: others });
  if (!info) return declared;
  const matches = await Promise.all([...others].map(([path, state]) => isInSnapshot(context, info, path, state)));
  return { ...declared, cacheable: matches.every(Boolean) };
}

export function declareInputs(context: Context, { dependencies, missingDependencies, cacheable }: Declared): void {
  for (const file of dependencies) context.addDependency(file);
  for (const file of missingDependencies) context.addMissingDependency(file);
  if (!cacheable) context.cacheable(false);
}
