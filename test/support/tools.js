import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));

/**
 * The path of a system program, for `describe.skipIf(!path)`. Says so when it is missing, and throws instead under
 * REQUIRE_TOOLS, so that CI cannot pass by skipping.
 */
export const findTool = (...names) => names.map(onPath).find(Boolean) ?? missing(names[0]);

export function missing(what) {
  if (process.env.REQUIRE_TOOLS) throw new Error(`${what} is required and is not installed`);
  process.stderr.write(`Skipping the tests that need ${what}: it is not installed.\n`);
  return undefined;
}
