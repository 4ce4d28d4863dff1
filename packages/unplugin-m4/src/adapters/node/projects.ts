import { Projects } from 'm4-project';

/** The projects of a Node process. Nothing is loaded yet. */
export function createProjects(): Projects {
  // The flag copies a file such as `.env` into the process.
  const loadedEnvFiles = process.execArgv.some((word) => word.startsWith('--env-file'))
    ? ['.env', '.env.local']
    : undefined;
  return new Projects(process.cwd(), {}, { kind: 'runner', name: 'Node', ssr: true, loadedEnvFiles });
}
