/** The options `include`, `directives` and `exclude`. */
import { isAbsolute, resolve } from 'node:path';
import { hasM4Name } from '../base/ids.ts';
import { picomatch } from '../base/lazy.ts';
import { type Config, type FilePattern, toArray } from './options.ts';
import { canonical, exists, isInside, pathFrom, toPosix } from '../base/paths.ts';

/** Takes a file's canonical path, and the path that it was named by, which differs if a bundler preserves symlinks. */
type Test = (file: string, named: string) => boolean;

/** `!(a|b)` is an extended glob, and no negation. */
const isNegation = (pattern: string | RegExp): pattern is string =>
  typeof pattern === 'string' && /^!(?!\()/.test(pattern);

/** A folder and a glob from there. Brackets in the root, or in a real folder that starts the pattern, are no glob. */
function anchor(pattern: string, root: string): [folder: string, glob: string] {
  // On Windows, a pattern from `path.join` has no forward slash. In any other a backslash is an escape.
  const text = pattern.includes('/') ? pattern : toPosix(pattern);
  let prefix = isAbsolute(text) ? text : '';
  while (prefix && !(prefix.endsWith('/') && exists(prefix))) prefix = prefix.replace(/[^/]*\/?$/, '');
  const { base, glob } = picomatch().scan(text.slice(prefix.length));
  return [resolve(root, prefix, base.replace(/\\(.)/g, '$1')), glob];
}

function testOf(pattern: string | RegExp, root: string): Test {
  // search() ignores lastIndex, which test() would carry over from file to file under the g flag.
  if (typeof pattern !== 'string') return (...paths) => paths.some((path) => toPosix(path).search(pattern) >= 0);
  const [folder, glob] = anchor(pattern, root);
  const realFolder = canonical(folder);
  if (glob === '') return (file) => file === canonical(folder);
  const isMatch = picomatch()(glob, { dot: true, windows: false });
  function matchesFrom(start: string, file: string): boolean {
    const path = pathFrom(start, file);
    // A leading `**` reaches files outside the root too, but never sees the names of the folders above it.
    if (pattern.toString().startsWith('**')) return isMatch(path.replace(/^(?:\.\.\/)+/, ''));
    return !isAbsolute(path) && isMatch(path);
  }
  return (file, named) =>
    matchesFrom(realFolder, file) || (named !== file && isInside(folder, named) && matchesFrom(folder, named));
}

/** A file is in a list if a pattern matches it and no negation does. `otherwise` stands in for the first kind. */
function listOf(patterns: FilePattern | undefined, root: string, otherwise: Test): Test {
  const list = toArray(patterns);
  const refusals = list.filter(isNegation).map((pattern) => testOf(pattern.slice(1), root));
  const tests = list.filter((pattern) => !isNegation(pattern)).map((pattern) => testOf(pattern, root));
  if (patterns === undefined || (tests.length === 0 && refusals.length > 0)) tests.push(otherwise);
  return (...paths) => tests.some((test) => test(...paths)) && !refusals.some((test) => test(...paths));
}

/** Tells by its absolute path whether a file is in a list of patterns, whose globs start at `root`. */
export function createList(patterns: FilePattern | undefined, root: string): (file: string) => boolean {
  if (patterns === undefined) return () => false;
  const isListed = listOf(patterns, root, () => false);
  return (named) => isListed(canonical(named, root), named);
}

/** Tells by its absolute path whether a file is to be expanded. Globs start at `root`, or at `excludeRoot`. */
export function createFilter(config: Config, root: string, excludeRoot = root): (file: string) => boolean {
  const { include, exclude } = config;
  if (include === undefined && exclude === undefined) return hasM4Name;
  const isIncluded = listOf(include, root, (_, named) => hasM4Name(named));
  const isExcluded = listOf(exclude, excludeRoot, () => false);
  return (named) => {
    if (include === undefined && !hasM4Name(named)) return false;
    const file = canonical(named, root);
    return isIncluded(file, named) && !isExcluded(file, named);
  };
}
