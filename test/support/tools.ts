import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path of a system program, for `describe.skipIf(!path)`. Says so when it is missing, and throws instead under
 * REQUIRE_TOOLS, so that CI cannot pass by skipping.
 */
export function findTool(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
  return path ?? missing(names[0]);
}

export function missing(what) {
  if (process.env.REQUIRE_TOOLS) throw new Error(`${what} is required and is not installed`);
  process.stderr.write(`Skipping the tests that need ${what}: it is not installed.\n`);
  return undefined;
}
