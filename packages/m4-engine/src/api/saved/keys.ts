// Strings that are equal just when some options are, to look saved things up by.
import type { Dialect } from '../../core/dialect.ts';
import type { Define } from '../defines.ts';
import type { Config } from '../options.ts';
import { cached } from '../../memoize.ts';

const dialectIds = new Map<Dialect, number>();
const idOf = (dialect: Dialect): number => cached(dialectIds, dialect, () => dialectIds.size);

/** Turns lists of facts into keys. Most are the same as the one before, and comparing costs less than making a key. */
function keyMaker(): (facts: unknown[]) => string {
  let last: unknown[] = [];
  let key = '[]';
  return (facts) => {
    if (facts.length !== last.length || facts.some((fact, index) => fact !== last[index])) key = JSON.stringify(facts);
    last = facts;
    return key;
  };
}

/** The options that bear on how any text is read. */
function readingFacts({ settings, syntax, encoding, options }: Config): unknown[] {
  const { dialect, limits, unicode, origins, wholeArguments, undefinedNames = [] } = settings;
  const { displayName, hazards, ignoreWarnings = [] } = options;
  const facts: unknown[] = [idOf(dialect), syntax, unicode, origins, encoding, !displayName, !hazards];
  facts.push(wholeArguments, limits.depth, limits.memory, limits.work, ignoreWarnings.length);
  for (const code of ignoreWarnings) facts.push(code);
  // A name that is stated as `undefined` is known to expressions and hazards, though it is in no symbol table.
  facts.push(undefinedNames.length, ...undefinedNames);
  return facts;
}

const makeReadingKey = keyMaker();
const makePreludeKey = keyMaker();

/** For the builtins that a machine begins with. */
export const languageKey = ({ settings, syntax }: Config): string => JSON.stringify([idOf(settings.dialect), syntax]);

export const readingKey = (config: Config): string => makeReadingKey(readingFacts(config));

/** For all that the state after the prelude depends on, apart from files. */
export function preludeKey(config: Config, defines: readonly Define[]): string {
  const facts = readingFacts(config);
  facts.push(config.prelude.length);
  for (const name of config.prelude) facts.push(name);
  for (const [name, value] of defines) {
    if (typeof value === 'string') facts.push(name, value, null, null);
    else facts.push(name, value.text, value.literal, value.holds);
  }
  return makePreludeKey(facts);
}
