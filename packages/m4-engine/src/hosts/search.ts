const ABSOLUTE = globalThis.process?.platform === 'win32' ? /^([a-z]:)?[\\/]/i : /^\//;

/** Where GNU m4 looks for a file: at the name as it is, and then in each folder. */
export function candidatePaths(name: string, folders: readonly string[]): string[] {
  if (name === '') return [];
  if (ABSOLUTE.test(name)) return [name];
  return [name, ...folders.map((folder) => `${(folder || '.').replace(/(?<!\/)\/+$/, '')}/${name}`)];
}
