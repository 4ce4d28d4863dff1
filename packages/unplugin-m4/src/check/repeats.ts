/** Tells when a file need not be expanded again for another build. */
import { isDeepStrictEqual } from 'node:util';
import { memoize, type Project } from 'm4-project';
import type { Expansion } from './expansions.ts';

/** The defines that have other values in two builds, or undefined if their options differ in more than that. */
const differencesOf = memoize((a: Project) =>
  memoize((b: Project): string[] | undefined => {
    if (a.fingerprint === b.fingerprint && a.selection === b.selection) return [];
    const [{ defines: mine = {}, ...myRest }, { defines: theirs = {}, ...theirRest }] = [a.options, b.options];
    // The hazards go by which names there are, also where a module uses none of them.
    const namesOf = (defines: object) => Object.entries(defines).map(([name, value]) => [name, value === undefined]);
    if (!isDeepStrictEqual([myRest, namesOf(mine)], [theirRest, namesOf(theirs)])) return undefined;
    // The order of an object's keys shows in its JSON.
    const isSame = (x: unknown, y: unknown) =>
      isDeepStrictEqual(x, y) && (typeof x !== 'object' || JSON.stringify(x) === JSON.stringify(y));
    return Object.keys(mine).filter((name) => !isSame(mine[name], theirs[name]));
  }),
);

/** Whether what one build has made of a file holds for another build too. */
export function holdsFor(project: Project, expansion: Expansion): boolean {
  const { volatile, usedDefines } = expansion.compiled;
  const names = volatile ? undefined : differencesOf(project)(expansion.project);
  return names !== undefined && !names.some((name) => usedDefines?.includes(name) ?? true);
}
