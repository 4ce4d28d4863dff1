import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, expand, M4Error, type Options } from '../src/index.ts';

export const outputOf = (source: string | Uint8Array, options?: Options) => expand(source, options).output;

export function errorOf(action: () => unknown): M4Error {
  try {
    action();
  } catch (error) {
    if (error instanceof M4Error) return error;
    throw error;
  }
  throw new Error('the expansion did not fail');
}

/** The diagnostics of an expansion, and its output unless it failed. */
export function outcomeOf(
  source: string | Uint8Array,
  options?: Options,
): { output?: string; diagnostics: Diagnostic[] } {
  try {
    return expand(source, options);
  } catch (error) {
    if (error instanceof M4Error) return error;
    throw error;
  }
}

export const brief = ({ code, line, column }: Diagnostic) => `${code} ${line}:${column}`;

const INSTALLED = join(import.meta.dirname, '../../../node_modules/.pnpm');
const LARGEST_FILE = 30_000;

/** Source files of the workspace's installed packages, spread evenly over them. */
export function publishedFiles(count: number): { path: string; text: string }[] {
  const paths: string[] = [];
  const walk = (folder: string) => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory() && !entry.name.includes('m4-engine')) walk(join(folder, entry.name));
      else if (entry.isFile() && /\.(?:[cm]?[jt]sx?|s?css|json|vue|svelte)$/.test(entry.name))
        paths.push(join(folder, entry.name));
    }
  };
  walk(INSTALLED);
  const small = paths.sort().filter((path) => statSync(path).size <= LARGEST_FILE);
  const step = Math.max(small.length / count, 1);
  return Array.from({ length: Math.min(count, small.length) }, (_, index) => small[Math.floor(index * step)]).map(
    (path) => ({
      path,
      text: readFileSync(path, 'utf8').replace(/^\ufeff/, ''),
    }),
  );
}
