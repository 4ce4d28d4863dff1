/** From a config file that was found to its options. The file runs once for the process, and its function once for each build. */
import { dirname } from 'node:path';
import { types } from 'node:util';
import { cached } from 'm4-engine/internal';
import { canonical } from '../base/paths.ts';
import type { Snapshot } from '../files/contents.ts';
import type { ConfigContext, ConfigFunction } from '../options/options.ts';
import { validateConfig, validateModes } from '../options/validate.ts';
import { type BuildRequest, chooseBuild } from './build.ts';
import { isUnchanged, type LoadedConfig, refusal, variablesIn } from './config.ts';
import { readEnv } from './env.ts';
import { type ConfigExports, NeedsAwait, runConfig, runConfigSync } from './run-config.ts';

/** One run of a config file. */
interface FileRun extends LoadedConfig {
  exported?: ConfigFunction;
  /** What that function gave for each build. */
  results?: Map<string, LoadedConfig>;
}

/** By canonical path. Failures are not kept: one may lie in something untracked, such as a package not yet installed. */
const finished = new Map<string, FileRun>();
const running = new Map<string, Promise<FileRun>>();

const withVariables = <T extends LoadedConfig>(loaded: T): T => ({ ...loaded, variables: variablesIn(loaded) });

const ifFresh = <T extends LoadedConfig>(last: T | undefined) => (last && isUnchanged(last) ? last : undefined);

function finish(file: string, snapshot: Snapshot, { config, modes }: ConfigExports): FileRun {
  const options =
    typeof config === 'function'
      ? { exported: config as ConfigFunction, results: new Map() }
      : { config: validateConfig(config) };
  const run = withVariables({ ...options, modes: validateModes(modes), snapshot });
  finished.set(file, run);
  return run;
}

/** Calls the function of a config file, and notes in `loaded` what it depends on. */
function call(exported: ConfigFunction, loaded: LoadedConfig, folder: string, { tool }: BuildRequest): unknown {
  const { mode, ssr, dev } = loaded.build!;
  const context: ConfigContext = {
    mode,
    env: readEnv(folder, mode, tool.loadedEnvFiles, loaded.snapshot),
    dev,
    get ssr() {
      loaded.readsSide = true;
      if (ssr !== undefined) return ssr;
      throw new Error(
        `it reads ssr, but ${tool.name ?? 'the bundler'} cannot tell whether this build is for a server. ` +
          `Give the plugin the option ssr: true or ssr: false, or stop reading it`,
      );
    },
  };
  return exported(context);
}

/** The options for one build. Gives a promise only if the config's function does. */
function optionsOf(run: FileRun, file: string, request: BuildRequest): LoadedConfig | Promise<LoadedConfig> {
  const { exported, results, modes } = run;
  if (run.error || (!exported && !modes)) return run;
  const loaded: LoadedConfig = { modes, takesVariables: true, snapshot: new Map(run.snapshot) };
  const refuse = (error: unknown) => withVariables({ ...loaded, ...refusal(file, loaded.snapshot, error) });
  try {
    loaded.build = chooseBuild(request, modes);
    if (!exported) return withVariables({ ...loaded, config: run.config });
    const key = JSON.stringify([file, loaded.build, request.tool.loadedEnvFiles]);
    const accept = (config: unknown) => {
      results!.set(key, withVariables({ ...loaded, config: validateConfig(config, 'What its function returns') }));
      return results!.get(key)!;
    };
    const known = ifFresh(results!.get(key));
    if (known) return known;
    const config = call(exported, loaded, dirname(file), request);
    return types.isPromise(config) ? config.then(accept).catch(refuse) : accept(config);
  } catch (error) {
    return refuse(error);
  }
}

function combine(found: LoadedConfig, loaded: LoadedConfig): LoadedConfig {
  const combined = { ...loaded, file: found.file, snapshot: new Map([...found.snapshot, ...loaded.snapshot]) };
  return loaded.variables ? withVariables(combined) : combined;
}

const isComplete = ({ file, config, error }: LoadedConfig) => !file || config || error;

/** Runs the config file that was found, unless it has run and is unchanged. Never throws. */
export function completeSync(found: LoadedConfig, request: BuildRequest): LoadedConfig {
  if (isComplete(found)) return found;
  const file = canonical(found.file!);
  const snapshot: Snapshot = new Map();
  try {
    const run = ifFresh(finished.get(file)) ?? finish(file, snapshot, runConfigSync(file, snapshot));
    const loaded = optionsOf(run, found.file!, request);
    if (!(loaded instanceof Promise)) return combine(found, loaded);
    const cause = new NeedsAwait('its function is asynchronous');
    return combine(found, { modes: run.modes, ...refusal(found.file!, run.snapshot, cause) });
  } catch (error) {
    return combine(found, refusal(found.file!, snapshot, error));
  }
}

/** As `completeSync`, but it can wait for top-level `await` and for an asynchronous function. */
export async function complete(found: LoadedConfig, request: BuildRequest): Promise<LoadedConfig> {
  if (isComplete(found)) return found;
  const file = canonical(found.file!);
  const start = () => {
    const snapshot: Snapshot = new Map();
    return runConfig(file, snapshot)
      .then((exported) => finish(file, snapshot, exported))
      .catch((error: unknown) => refusal(found.file!, snapshot, error))
      .finally(() => running.delete(file));
  };
  const run = ifFresh(finished.get(file)) ?? (await cached(running, file, start));
  return combine(found, await optionsOf(run, found.file!, request));
}
