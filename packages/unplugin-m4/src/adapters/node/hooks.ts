/** Installs the loader in this process, by whichever hooks its Node has. */
import nodeModule from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, type Projects } from 'm4-project';
import { builtFile } from '../../base/built-files.ts';
import { createLoader, failure, type Loader } from './loader.ts';
import { hookRequire, refuseUnhookedImports } from './require.ts';
import { startTsx } from './tsx.ts';
import { connectToWatcher, isOnlyWatched } from './watch-mode.ts';

type LoadContext = { conditions?: Iterable<string>; format?: string | null };
export type LoadHook = (url: string, context: LoadContext, next: (url: string, context: object) => unknown) => unknown;

/**
 * By major version, the minor and patch from which `registerHooks` is sound. Until then any such hook, even one that does
 * nothing, takes `require.cache` from plain CommonJS that is imported, and crashes beside a hook of `module.register`.
 */
const FIRST_SOUND: Record<number, number[]> = { 22: [22, 3], 23: [Infinity], 24: [11, 1], 25: [2, 0] };
const NOTHING = { format: 'module', source: '', shortCircuit: true };

export function loadHook(load: Loader): LoadHook {
  return (url, context, next) => {
    if (isOnlyWatched(url)) {
      // tsx notes a file as its own hook is called, which may be after ours. What that makes of the file is of no use.
      void (async () => next(url, { ...context, format: 'module' }))().catch(() => {});
      return NOTHING;
    }
    const isRequired = ![...(context.conditions ?? ['import'])].includes('import');
    const loaded = url.startsWith('file:') && load(fileURLToPath(url), isRequired, context.format);
    return loaded ? { ...loaded, shortCircuit: true } : next(url, context);
  };
}

function hasSoundHooks(): boolean {
  const [major, minor, patch] = process.versions.node.split('.').map((part) => parseInt(part));
  const [firstMinor, firstPatch] = FIRST_SOUND[major] ?? [0, 0];
  return (minor - firstMinor || patch - firstPatch) >= 0;
}

/** Takes projects whose home has been loaded. */
export function install(projects: Projects): void {
  const tsx = startTsx();
  const watch = connectToWatcher(tsx !== undefined);
  const { configError, configFiles } = projects.home;
  // A broken config may have selected any file, so none can be run.
  if (configError) {
    watch(configFiles.map(([file]) => file));
    throw failure(messageOf(configError));
  }

  process.setSourceMapsEnabled(true);
  const { registerHooks } = nodeModule as { registerHooks?(this: void, hooks: { load: LoadHook }): void };
  const load = createLoader(projects, { tsx, watch });
  const isSound = registerHooks && hasSoundHooks();
  if (isSound) registerHooks({ load: loadHook(load) });
  else nodeModule.register(pathToFileURL(builtFile('register-thread')), { data: tsx });
  // This goes in first and so runs last, when the imports of dropped branches have gone.
  if (!registerHooks) refuseUnhookedImports(projects, tsx !== undefined);
  // tsx reads files in its own hook for `require`, before `registerHooks` is asked.
  if (!isSound || tsx) hookRequire(load);
}
