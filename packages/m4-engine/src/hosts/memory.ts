import { encodeUtf8 } from '../core/text/utf8.ts';
import type { Host } from '../types.ts';
import { fileError } from './failures.ts';

function resolve(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}

/** A host that has these files and no commands. Paths use forward slashes, and relative ones start at `/`. */
export function memoryHost(files: Readonly<Record<string, string | Uint8Array>> = {}): Host {
  const contents = new Map(Object.entries(files).map(([path, content]) => [resolve(path), content]));
  return {
    resolve,
    readFile(path) {
      const content = contents.get(resolve(path));
      if (content === undefined) throw fileError('ENOENT', path);
      return typeof content === 'string' ? encodeUtf8(content) : content;
    },
  };
}
