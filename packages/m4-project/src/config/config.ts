/** Finds a package's options: its config file, or the `m4` field of its manifest. */
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from 'm4-engine';
import type { Config } from '../options/options.ts';
import { ancestors, exists, isInside } from '../base/paths.ts';
import { fileError } from '../base/report.ts';
import { validateConfig } from '../options/validate.ts';
import { isCurrent, read, record, type Snapshot } from '../files/contents.ts';
import { MANIFEST, packageOf, readManifest } from '../files/packages.ts';
import type { Build } from './build.ts';
import { CONFIG_NAMES } from './roots.ts';
import { NeedsAwait } from './run-config.ts';

export interface LoadedConfig {
  /** The config file or the manifest. Undefined if the package has neither. */
  file?: string;
  /** Undefined if there is no such file, or after an error. */
  config?: Config;
  error?: Diagnostic;
  /** The error is only that the file cannot be run synchronously. */
  needsAwait?: boolean;
  /** The file's export `modes`. */
  modes?: readonly string[];
  /** The build that was chosen, if the config is a function or has `modes`. */
  build?: Build;
  /** Any of the process's variables may have mattered, as they may to a function or to the choice of a mode. */
  takesVariables?: boolean;
  /** The function read `ssr`, so the other side may have other code. */
  readsSide?: boolean;
  /** The file, what it imports and its `.env` files, and the names that all of those could have had. */
  snapshot: Snapshot;
  /** The environment variables that those files name, with their values when they ran. */
  variables?: string;
}

/** The variables that a config's result may depend on. */
export function variablesIn({ snapshot, takesVariables }: LoadedConfig): string {
  if (takesVariables) return JSON.stringify(process.env);
  const text = [...snapshot.values()].map((bytes) => new TextDecoder().decode(bytes)).join();
  if (!/\benv\b/.test(text)) return '';
  const takesAll = /\bprocess\.env\b(?!\??\.)/.test(text);
  return JSON.stringify(Object.entries(process.env).filter(([name]) => takesAll || text.includes(name)));
}

export const isUnchanged = (loaded: LoadedConfig): boolean =>
  isCurrent(loaded.snapshot) && (!loaded.variables || loaded.variables === variablesIn(loaded));

/** The innermost line of a config, or of a file that it imports, in an error's stack, as the end of a message. */
function placeOf(cause: unknown, snapshot: Snapshot): string {
  for (const [frame, line] of String(Object(cause).stack).matchAll(/^ +at .*:(\d+):\d+\)?$/gm)) {
    const file = [...snapshot.keys()].find(
      (path) => frame.includes(`${path}:`) || frame.includes(`${pathToFileURL(path).href}?`),
    );
    if (file) return ` at ${file}:${line}`;
  }
  return '';
}

export function refusal(file: string, snapshot: Snapshot, cause: unknown): LoadedConfig {
  const what = basename(file) === MANIFEST ? `the m4 field of ${MANIFEST}` : basename(file);
  const reason = cause instanceof Error ? cause.message : String(cause);
  const error = fileError(file, 'config', `cannot use ${what}: ${reason}${placeOf(cause, snapshot)}`);
  return { file, snapshot, error, needsAwait: cause instanceof NeedsAwait };
}

/** Finds the config file in the first of `folders` that has one, but does not run it. Failing that, reads the manifest. */
export function findConfig(
  folders: string[],
  manifest: { folder: string; isTracked: boolean } | undefined,
): LoadedConfig {
  const snapshot: Snapshot = new Map();
  for (const folder of folders) {
    const paths = CONFIG_NAMES.map((name) => join(folder, name));
    const unread = paths.filter((path) => !record(snapshot, path));
    try {
      // A config file that cannot be read, or even looked for, must not pass for a missing one.
      for (const path of unread) if (existsSync(path)) read(path);
    } catch (error) {
      return refusal(unread.find(exists) ?? paths[0], snapshot, error);
    }
    const [file, rival] = paths.filter((path) => !unread.includes(path));
    if (rival) return refusal(file, snapshot, `There is also an ${basename(rival)}. Keep one of them.`);
    if (file) return { file, snapshot };
  }
  const field = manifest && readManifest(manifest.folder, manifest.isTracked ? snapshot : undefined)?.m4;
  if (field === undefined) return { snapshot };
  const file = join(manifest!.folder, MANIFEST);
  record(snapshot, file);
  try {
    return { file, snapshot, config: validateConfig(field, 'It') };
  } catch (error) {
    return refusal(file, snapshot, error);
  }
}

/** An app's config file lies at its root, or above it as far as the nearest manifest. */
export function findAppConfig(root: string): LoadedConfig {
  const home = packageOf(root);
  const folders = [...ancestors(root)].filter((folder) => isInside(home ?? root, folder));
  // The manifest of an app that has no `m4` field is no dependency, or each new script in it would rebuild every module.
  return findConfig(folders, home === undefined ? undefined : { folder: home, isTracked: false });
}
