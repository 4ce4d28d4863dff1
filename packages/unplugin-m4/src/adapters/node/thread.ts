/** The module that `module.register` runs in its thread. Node calls its exports by their names. */
import { type LoadHook, loadHook } from './hooks.ts';
import { createLoader } from './loader.ts';
import { createProjects } from './projects.ts';
import { connectToWatcher } from './watch-mode.ts';

let hook: LoadHook;

export async function initialize(tsx: string | undefined): Promise<void> {
  const projects = createProjects();
  await projects.home.load();
  hook = loadHook(createLoader(projects, { tsx, watch: connectToWatcher(tsx !== undefined), isThread: true }));
}

export const load: LoadHook = (url, context, next) => (hook ? hook(url, context, next) : next(url, context));
