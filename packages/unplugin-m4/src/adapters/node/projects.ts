import { Projects } from 'm4-project';

/** The projects of a Node process. Nothing is loaded yet. */
export function createProjects(): Projects {
  // The flag copies a file such as `.env` into the process. It knows no modes, so the name given is that of `.env.local`.
  const loadedEnvMode = process.execArgv.some((word) => word.startsWith('--env-file')) ? 'local' : undefined;
  return new Projects(process.cwd(), {}, { kind: 'runner', name: 'Node', ssr: true, loadedEnvMode });
}
