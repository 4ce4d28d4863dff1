/** Tells when a file need not be expanded again for another build. */
import { isDeepStrictEqual } from 'node:util';
import { memoize, type Project } from 'm4-project';
import type { Expansion } from './expansions.ts';

/** The defines in which the options of two builds differ, or undefined if they differ in more. */
const differencesOf = memoize((a: Project) =>
  memoize((b: Project): string[] | undefined => {
    if (a.fingerprint === b.fingerprint && a.selection === b.selection) return [];
    const [{ defines: mine = {}, ...myRest }, { defines: theirs = {}, ...theirRest }] = [a.options, b.options];
    if (!isDeepStrictEqual(myRest, theirRest)) return undefined;
    // The order of an object's keys shows in its JSON.
    const isSame = (x: unknown, y: unknown) =>
      isDeepStrictEqual(x, y) && (typeof x !== 'object' || JSON.stringify(x) === JSON.stringify(y));
    const differs = (name: string) => name in mine !== name in theirs || !isSame(mine[name], theirs[name]);
    return Object.keys({ ...mine, ...theirs }).filter(differs);
  }),
);

/** Whether an expansion may depend on a define. A plain file's conditions are read as written, so its text tells. */
function mayUse({ project, isPlain, file, compiled }: Expansion, name: string): boolean {
  // A prelude could give any name the define's value.
  const isAlone = compiled.dependencies.every((each) => each === file || project.configInputs.snapshot.has(each));
  if (!isPlain || !isAlone || compiled.diagnostics.length > 0 || !compiled.origins) return true;
  return new TextDecoder().decode(compiled.snapshot.get(file)).includes(name);
}

/** Whether what one build has made of a file holds for another build too. */
export function holdsFor(project: Project, expansion: Expansion): boolean {
  const names = expansion.compiled.volatile ? undefined : differencesOf(project)(expansion.project);
  return names !== undefined && !names.some((name) => mayUse(expansion, name));
}
