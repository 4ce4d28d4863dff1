import { dirname, join } from 'node:path';
import { exists } from '../base/paths.ts';
import { resolveModule } from '../files/packages.ts';

/** From version 7 on, TypeScript is a native program in a package for each platform. */
const NATIVE = `@typescript/typescript-${process.platform}-${process.arch}`;

/** That program, as the file `from` would find its package. */
export function nativeCompilerFor(from: string): string | undefined {
  const manifest = resolveModule(`${NATIVE}/package.json`, from);
  const path = manifest && join(dirname(manifest), 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
  return path && exists(path) ? path : undefined;
}
