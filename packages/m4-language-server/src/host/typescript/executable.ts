import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** From version 7 on, TypeScript is a native program in a package for each platform. */
const NATIVE = `@typescript/typescript-${process.platform}-${process.arch}`;

function resolve(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

function executableFor(from: string): string | undefined {
  const manifest = resolve(NATIVE, from);
  const path = manifest && join(dirname(manifest), 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
  return path && existsSync(path) ? path : undefined;
}

/** The `tsc` of a file's project if that is version 7 or later, and otherwise the one that comes with the server. */
export function findExecutable(file: string | undefined): string | undefined {
  const manifest = file && resolve('typescript', file);
  const major = manifest ? parseInt((JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version) : 0;
  return (major >= 7 ? executableFor(manifest!) : undefined) ?? executableFor(import.meta.url);
}
