import type { Host } from '../types.ts';
import { isInherited, isWritable } from './descriptors.ts';
import { createPrivateFile, node, readWholeFile, runShell, writeFully } from './system.ts';

const UNRESOLVED = /^(?!\/)|\/\.{0,2}(?:\/|$)/;
const isResolved = (path: string): boolean => node('path').sep === '/' && !UNRESOLVED.test(path);

/** The real file system and shell. Relative paths start at the working directory. */
export const nodeHost: Required<Host> = {
  resolve: (path) => (isResolved(path) ? path : node('path').resolve(path)),
  readFile: readWholeFile,
  realPath: (path) => (node('fs').existsSync(path) ? node('fs').realpathSync.native(path) : path),
  run: (command, options) => runShell(command, ['ignore', 'pipe', 'pipe'], options?.cwd),
  createFile: createPrivateFile,
  appendFile: (path, bytes) => node('fs').appendFileSync(path, bytes),
  writeDescriptor(descriptor, bytes) {
    if (isInherited(descriptor) && isWritable(descriptor)) writeFully(descriptor, bytes);
  },
  get pid() {
    return globalThis.process?.pid ?? 0;
  },
};
