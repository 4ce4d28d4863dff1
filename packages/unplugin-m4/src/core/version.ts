import { readFileSync } from 'node:fs';

/** The engine is built into the package, so this stands for its version too. */
export const pluginVersion = (): string =>
  JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
