import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import { isLiteral } from 'm4-engine';
import { toPosix } from './paths.ts';
import type { Settings } from './settings.ts';
import { pluginVersion } from './version.ts';

/** Tags a value with its kind, since `'1'`, `literal('1')` and a function with that text all expand differently. */
function describe(value: unknown): unknown {
  if (isLiteral(value)) return ['literal', value.text];
  return [typeof value, typeof value === 'object' ? value : String(value as string)];
}

/**
 * A hash of the options and of the plugin's and the engine's versions, the same on every machine and in every
 * checkout. A function counts by its source text, which does not tell its result: see `Compiled.volatile`.
 */
export function fingerprint({ root, engine, includePaths, allowRead }: Settings): string {
  const { defines = {}, limits, ...rest } = engine;
  const fromRoot = (path: string) => toPosix(relative(root, path));
  const facts = [
    pluginVersion(),
    rest,
    // JSON has no Infinity, and would write null for it.
    typeof limits === 'object' ? [limits.depth, limits.memory, limits.work].map(String) : limits,
    includePaths.map(fromRoot),
    allowRead.map(fromRoot),
    Object.keys(defines)
      .sort()
      .map((name) => [name, describe(defines[name])]),
  ];
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16);
}
