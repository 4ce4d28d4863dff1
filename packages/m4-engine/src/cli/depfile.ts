// A depfile is a Makefile, of which Ninja reads a small part. The two agree on how to escape a space, `#`, `:` and `$`.
// For most other punctuation there is no spelling that both read: Make stops or matches other files, and Ninja cuts the
// name in two. Such a file is named through a symbolic link instead, which both follow.
import { node } from '../hosts/system.ts';
import { toBytes } from './arguments.ts';

const MISREAD = [
  // Punctuation and control characters that one of the two takes for syntax, and Make's wildcards.
  /["%&'*;<=>?[^`|]|[^ -~\x80-\xff]/,
  // To Make, these are a home folder and a member of an archive.
  /^~|\)$/,
  // What runs into an escape, or into the colon or the line's end after the name.
  /\\(?![\w.\x80-\xff-])|[ :]$/,
];

export const isMisread = (path: string): boolean => MISREAD.some((pattern) => pattern.test(path));

function escape(path: string): string {
  return path
    .replace(/(\\*)([ \t#])/g, '$1$1\\$2')
    .replaceAll('$', '$$$$')
    .replaceAll(':', '\\:');
}

/** A rule that makes `target` depend on `paths`, and an empty rule for each, so that Make copes when one is deleted. */
export function formatDepfile(target: string, paths: readonly string[]): string {
  const escaped = paths.map(escape);
  return `${escape(target)}:${escaped.map((path) => ` \\\n  ${path}`).join('')}\n${escaped.map((path) => `\n${path}:\n`).join('')}`;
}

/**
 * The paths, with a link in place of each that would be misread. The links are numbered, and lie in a folder beside the
 * depfile. A path stays as it is where no link can be made.
 */
export function linkMisread(depfile: string, paths: readonly string[]): string[] {
  if (!paths.some(isMisread)) return paths.slice();
  const fs = node('fs');
  const nodePath = node('path');
  const cwd = fs.realpathSync.native('.', 'latin1');
  const folder = `${isMisread(depfile) ? nodePath.relative(cwd, nodePath.resolve(cwd, depfile)) : depfile}.links`;
  let count = 0;
  return paths.map((path) => {
    if (!isMisread(path) || isMisread(folder)) return path;
    const link = `${folder}/${++count}`;
    try {
      // A depfile that is a device or a pipe has no folder of its own to put links in.
      if (fs.lstatSync(toBytes(depfile), { throwIfNoEntry: false })?.isFile() === false) return path;
      fs.mkdirSync(toBytes(folder), { recursive: true });
      if (fs.lstatSync(toBytes(link), { throwIfNoEntry: false })?.isSymbolicLink()) fs.unlinkSync(toBytes(link));
      fs.symlinkSync(toBytes(nodePath.isAbsolute(path) ? path : `${cwd}/${path}`), toBytes(link));
      return link;
    } catch {
      return path;
    }
  });
}
