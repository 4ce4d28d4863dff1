import { isAbsolute, relative, resolve } from 'node:path';
import type { Options as EngineOptions } from 'm4-engine';
import { type Config, toArray } from './options.ts';
import { workspaceRootOf } from './packages.ts';
import { portable, realPath, toPosix } from './paths.ts';

/** Text that cannot be decoded would reach the bundle garbled, so these warnings are errors here. */
export const FATAL_WARNINGS: readonly string[] = ['invalid-encoding', 'broken-utf8'];

/** A project's options, with defaults filled in and paths made absolute. */
export interface Settings {
  root: string;
  realRoot: string;
  includePaths: string[];
  allowRead: string[];
  /** The folders and files that any module may read, before their symlinks are resolved. */
  readable: string[];
  /** What goes to the engine unchanged for every module. */
  engine: EngineOptions;
}

export function resolveSettings(config: Config, root: string): Settings {
  const absolute = (paths: Config['allowRead']) => toArray(paths).map((path) => resolve(root, portable(path)));
  const realRoot = realPath(root);
  const includePaths = absolute(config.includePaths);
  const allowRead = absolute(config.allowRead);
  return {
    root,
    realRoot,
    includePaths,
    allowRead,
    readable: [workspaceRootOf(realRoot), ...includePaths, ...allowRead, ...absolute(config.prelude)],
    engine: {
      defines: config.defines,
      prelude: toArray(config.prelude).map((path) => (isAbsolute(path) ? `./${toPosix(relative(root, path))}` : path)),
      dialect: config.dialect,
      gnuMode: config.gnuMode,
      syntax: config.syntax,
      unicode: config.unicode,
      encoding: config.encoding,
      hazards: config.hazards ?? true,
      ignoreWarnings: config.ignoreWarnings?.filter((code) => !FATAL_WARNINGS.includes(code)),
      allowCommands: config.allowCommands,
      limits: config.limits,
    },
  };
}
