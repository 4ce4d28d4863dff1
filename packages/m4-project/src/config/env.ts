/** The `env` of a config function: the process's variables over those of the `.env` files, which are read as Vite reads them. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { dotenvExpand } from '../base/lazy.ts';
import { exists } from '../base/paths.ts';
import { read, record, type Snapshot } from '../files/contents.ts';

type Variables = Record<string, string>;

function readEnvFile(path: string, snapshot: Snapshot): Variables {
  // A file that cannot be read must not pass for a missing one. A folder of this name is mostly Python's.
  const bytes = record(snapshot, path) ?? (exists(path) && !statSync(path).isDirectory() ? read(path) : undefined);
  return bytes ? (parseEnv(new TextDecoder().decode(bytes)) as Variables) : {};
}

/** The names of a mode's files, of which the later wins. */
export const envFilesOf = (mode: string): string[] => ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`];

/** Next and Bun rank `.env.local` above the mode's file, and leave it out of tests. */
export const localFirstEnvFilesOf = (mode: string): string[] => [
  '.env',
  `.env.${mode}`,
  ...(mode === 'test' ? [] : ['.env.local']),
  `.env.${mode}.local`,
];

/** The files that Bun copies into the process as it starts, whichever tool it then runs. */
function filesOfBun(): string[] {
  const mode = process.env.BUN_ENV ?? process.env.NODE_ENV;
  return localFirstEnvFilesOf(mode === 'production' || mode === 'test' ? mode : 'development');
}

function readEnvFiles(folder: string, names: string[], own: Variables, snapshot: Snapshot): Variables {
  const parsed: Variables = Object.assign({}, ...names.map((name) => readEnvFile(join(folder, name), snapshot)));
  const expanded: Variables = {};
  const begun = new Set<string>();
  // As in Vite, a value may refer to one that is set further down, so that one goes first. Within a circle it is unset.
  function expand(name: string): void {
    if (!Object.hasOwn(parsed, name) || begun.has(name)) return;
    begun.add(name);
    const one = { [name]: parsed[name] };
    for (const [, other] of parsed[name].matchAll(/\$\{?(\w+)/g)) expand(other);
    if (parsed[name].includes('$')) dotenvExpand().expand({ parsed: one, processEnv: { ...expanded, ...own } });
    expanded[name] = one[name];
  }
  for (const name of Object.keys(parsed)) expand(name);
  return expanded;
}

/** Each `NAME=value` that a tool may have copied from a file. The process keeps the value after the file is edited. */
const copied = new Set<string>();

/**
 * Some tools copy `.env` into the process, where it would win over `.env.MODE` and over a later edit. So a variable that
 * has just the value which the tool's files give it counts as theirs.
 */
function ownVariables(folder: string, loadedFiles: string[] | undefined, snapshot: Snapshot): Variables {
  const all = { ...process.env } as Variables;
  const loads = [process.versions.bun && filesOfBun(), loadedFiles].filter(Array.isArray);
  if (loads.length === 0) return all;
  for (const files of loads) {
    const names = Object.keys(readEnvFiles(folder, files, all, snapshot));
    const others = Object.fromEntries(Object.entries(all).filter(([name]) => !names.includes(name)));
    for (const entry of Object.entries(readEnvFiles(folder, files, others, snapshot))) copied.add(entry.join('='));
  }
  return Object.fromEntries(Object.entries(all).filter((entry) => !copied.has(entry.join('='))));
}

/** Records the files, the missing ones too. `loadedFiles` are a tool's `loadedEnvFiles`. */
export function readEnv(
  folder: string,
  mode: string,
  loadedFiles: string[] | undefined,
  snapshot: Snapshot,
): Variables {
  const own = ownVariables(folder, loadedFiles, snapshot);
  return { ...readEnvFiles(folder, envFilesOf(mode), own, snapshot), ...own };
}
