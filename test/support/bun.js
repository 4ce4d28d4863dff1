import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { missing } from './tools.js';

// The package's own `bun` command is a placeholder until its install script has run, so take the platform's binary.
const manifest = realpathSync(createRequire(import.meta.url).resolve('bun/package.json'));
const platforms = Object.keys(createRequire(manifest)(manifest).optionalDependencies);
const binary = process.platform === 'win32' ? 'bun.exe' : 'bun';

export const bun =
  platforms.map((name) => join(dirname(manifest), '..', name, 'bin', binary)).find(existsSync) ?? missing('Bun');
