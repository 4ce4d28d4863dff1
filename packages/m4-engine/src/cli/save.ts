import { node, writeFully } from '../hosts/system.ts';
import { toBytes } from './arguments.ts';

const PERMISSIONS = 0o7777;

/** Writes a file whole or not at all: beside it first, and then by a rename. A device or pipe is written directly. */
export function saveFile(name: string, bytes: Uint8Array): void {
  const fs = node('fs');
  const old = fs.statSync(toBytes(name), { throwIfNoEntry: false });
  if (name === '/dev/stdout') return writeFully(1, bytes);
  if (old !== undefined && !old.isFile()) return fs.writeFileSync(toBytes(name), bytes);
  if (old !== undefined) fs.accessSync(toBytes(name), fs.constants.W_OK);

  const path = old === undefined ? name : fs.realpathSync.native(toBytes(name), 'latin1');
  const temporary = toBytes(`${node('path').dirname(path)}/.m4-${process.pid}-${Date.now()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx');
  try {
    try {
      if (old !== undefined) fs.fchmodSync(descriptor, old.mode & PERMISSIONS);
      writeFully(descriptor, bytes);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, toBytes(path));
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
