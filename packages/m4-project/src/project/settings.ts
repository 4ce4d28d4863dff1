/** The options that a module gets, worked out from the app's and from those of its own package. */
import { basename, dirname, resolve } from 'node:path';
import type { Options as EngineOptions } from 'm4-engine';
import { type Config, toArray } from '../options/options.ts';
import { portable } from '../base/paths.ts';
import { MANIFEST, monorepoOf } from '../files/packages.ts';

/** Text that cannot be decoded would reach the bundle garbled, so these warnings are errors here. */
export const FATAL_WARNINGS: readonly string[] = ['invalid-encoding', 'broken-utf8'];

/** Options with defaults filled in and paths made absolute. */
export interface Settings {
  /** Words that tell a user where they come from. */
  source: string;
  /** The folder of the file that states them, or else the app's root. `__file__` starts here, and commands run here. */
  home: string;
  /** Searched for an include after `includePaths`. */
  roots: string[];
  /** The first place to look for a prelude. */
  preludeFolder: string;
  includePaths: string[];
  /** What follows is the app's alone, whichever package the module is in. */
  app: {
    home: string;
    root: string;
    monorepo: string;
    allowRead: string[];
    readable: string[];
    /** This is the browser's side of an app with two, whose source maps must not show the server's branches. */
    hidesUntaken: boolean;
  };
  /** What goes to the engine unchanged for every module. */
  engine: EngineOptions;
}

const absolute = (paths: Config['allowRead'], from: string) =>
  toArray(paths).map((path) => resolve(from, portable(path)));

function engineOptions(config: Config): EngineOptions {
  const { include: _i, directives: _v, exclude: _e, includePaths: _p, allowRead: _a, dts: _d, ...passed } = config;
  return {
    ...passed,
    prelude: toArray(config.prelude),
    hazards: config.hazards ?? true,
    ignoreWarnings: config.ignoreWarnings?.filter((code) => !FATAL_WARNINGS.includes(code)),
  };
}

const sourceOf = (file: string) =>
  `the options come from ${basename(file) === MANIFEST ? 'the m4 field of ' : ''}${file}`;

interface App {
  root: string;
  home: string;
  options: Config;
  configFile: string | undefined;
  folderOf(option: keyof Config): string;
}

export function appSettings(app: App, inline: Config, hidesUntaken: boolean): Settings {
  const { root, home, options, configFile } = app;
  const [includePaths, allowRead, preludes] = (['includePaths', 'allowRead', 'prelude'] as const).map((option) =>
    absolute(options[option], app.folderOf(option)),
  );
  const monorepo = monorepoOf(root);
  return {
    source:
      (configFile ? sourceOf(configFile) : 'no m4.config.js was found for this file') +
      (inline.syntax ? ", and syntax is set in the plugin's options" : ''),
    home,
    roots: [...new Set([root, home])],
    preludeFolder: app.folderOf('prelude'),
    includePaths,
    app: {
      home,
      root,
      monorepo,
      allowRead,
      readable: [monorepo, ...includePaths, ...allowRead, ...preludes],
      hidesUntaken,
    },
    engine: engineOptions(options),
  };
}

/** A package says how its files are to be read. It cannot give itself commands, more to read, or higher limits. */
export function packageSettings(config: Config, file: string, { app, engine }: Settings): Settings {
  const home = dirname(file);
  const merged: Config = {
    ...config,
    defines: { ...config.defines, ...engine.defines },
    hazards: engine.hazards && config.hazards,
    ignoreWarnings: [...(config.ignoreWarnings ?? []), ...(engine.ignoreWarnings ?? [])],
    allowCommands: engine.allowCommands,
    limits: engine.limits,
  };
  const includePaths = absolute(config.includePaths, home);
  const source = sourceOf(file);
  return { source, home, roots: [home], preludeFolder: home, includePaths, app, engine: engineOptions(merged) };
}
