import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const versionIn = (manifest: string): string => JSON.parse(readFileSync(require.resolve(manifest), 'utf8')).version;

export const pluginVersion = (): string => versionIn('../../package.json');
export const engineVersion = (): string => versionIn('m4-engine/package.json');
