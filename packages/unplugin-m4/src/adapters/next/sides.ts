/** Next builds for two sides. The server's has the edge too, and the server's rendering of client components. */
import { type Options, Project, toError } from 'm4-project';
import { phase, toolFor } from './internals.ts';

export interface Sides {
  server: Project;
  /** The same project unless the config reads `ssr`, so that both sides share a define such as a random id. */
  browser: Project;
}

/** Loaded, unless the config file is asynchronous. */
export function loadSides(options: Options, app: string): Sides {
  const server = new Project(options, app, toolFor(true));
  server.loadSync();
  if (!server.readsSide && !server.configError) return { server, browser: server };
  const browser = server.fork({ ssr: false });
  browser.loadSync();
  return { server, browser };
}

/** Turbopack would repeat the error for every module. A dev server goes on, unless it was started in a wrong mode. */
export function refuseBrokenConfig({ server, browser }: Sides): void {
  for (const { configError, needsAwait } of [server, browser]) {
    if (!configError || needsAwait) continue;
    if (phase() === 'build' || (phase() === 'dev' && configError.code === 'mode')) throw toError(configError);
  }
}
