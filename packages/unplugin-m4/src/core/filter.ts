import { isAbsolute, relative } from 'node:path';
import picomatch from 'picomatch';
import { hasM4Name } from './ids.ts';
import { type Config, type FilePattern, toArray } from './options.ts';
import { toPosix } from './paths.ts';

type Filter = (file: string) => boolean;

function anyOf(patterns: FilePattern | undefined, root: string): Filter {
  const tests = toArray(patterns).map((pattern): Filter => {
    // search() ignores lastIndex, which test() would carry over from file to file under the g flag.
    if (typeof pattern !== 'string') return (file) => toPosix(file).search(pattern) >= 0;
    if (pattern.startsWith('**')) {
      const matches = picomatch(pattern, { dot: true });
      return (file) => matches(toPosix(file));
    }
    // Matching from the root keeps brackets and parentheses in its path from being read as part of the glob.
    const matches = picomatch(toPosix(isAbsolute(pattern) ? relative(root, pattern) : pattern), { dot: true });
    return (file) => matches(toPosix(relative(root, file)));
  });
  return (file) => tests.some((test) => test(file));
}

/** Tells by its absolute path whether a file is to be expanded. */
export function createFilter({ include, exclude }: Config, root: string): Filter {
  const isIncluded = include === undefined ? hasM4Name : anyOf(include, root);
  const isExcluded = anyOf(exclude, root);
  return (file) => isIncluded(file) && !isExcluded(file);
}
