import { dirname } from 'node:path';
import { nativeCompilerFor, readManifest, resolveModule } from 'm4-project';

/** The `tsc` of a file's project if that is version 7 or later, and otherwise the one that comes with the server. */
export function findExecutable(file: string | undefined): string | undefined {
  const manifest = file && resolveModule('typescript/package.json', file);
  const major = manifest ? parseInt(readManifest(dirname(manifest))?.version ?? '') : 0;
  return (major >= 7 ? nativeCompilerFor(manifest!) : undefined) ?? nativeCompilerFor(import.meta.url);
}
