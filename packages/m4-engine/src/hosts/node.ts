import type { Host } from '../types.ts';
import { isInherited, isWritable } from './descriptors.ts';
import { createPrivateFile, node, readWholeFile, runShell, writeFully } from './system.ts';

/** The real file system and shell. Relative paths start at the working directory. */
export const nodeHost: Required<Host> = {
  resolve: (path) => node('path').resolve(path),
  readFile: readWholeFile,
  run: (command) => runShell(command, ['ignore', 'pipe', 'pipe']),
  createFile: createPrivateFile,
  appendFile: (path, bytes) => node('fs').appendFileSync(path, bytes),
  writeDescriptor(descriptor, bytes) {
    if (isInherited(descriptor) && isWritable(descriptor)) writeFully(descriptor, bytes);
  },
  get pid() {
    return globalThis.process?.pid ?? 0;
  },
};
