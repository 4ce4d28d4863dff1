import { isAbsolute } from 'node:path';
import { isFlag } from 'm4-engine/internal';
import { digest, engine } from '../base/lazy.ts';
import { toArray } from '../options/options.ts';
import { pathFrom } from '../base/paths.ts';
import { pluginVersion } from '../version.ts';
import type { Settings } from './settings.ts';

/** Tags a value with its kind, since `'1'`, `literal('1')` and a function with that text all expand differently. */
function describe(value: unknown): unknown {
  if (typeof value !== 'object') return [typeof value, String(value as string)];
  if (isFlag(value)) return ['flag'];
  return [engine().isLiteral(value) ? 'literal' : 'data', value];
}

const sorted = (record: object) => Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));

/**
 * A hash of the options and of our version, the same on every machine and in every checkout. A function counts by its
 * source text, which does not tell its result: see `Compiled.volatile`.
 */
export function fingerprint({ home, roots, preludeFolder, includePaths, app, engine: options }: Settings): string {
  const { defines = {}, limits, prelude, ...rest } = options;
  const fromHome = (path: string) => (isAbsolute(path) ? pathFrom(home, path) : path);
  const facts = [
    pluginVersion(),
    sorted(rest).filter(([, value]) => value !== undefined),
    // JSON has no Infinity, and would write null for it.
    typeof limits === 'object' ? [limits.depth, limits.memory, limits.work].map(String) : limits,
    [roots, [preludeFolder], toArray(prelude), includePaths, app.allowRead].map((paths) => paths.map(fromHome)),
    sorted(defines).map(([name, value]) => [name, describe(value)]),
  ];
  return digest(JSON.stringify(facts));
}
