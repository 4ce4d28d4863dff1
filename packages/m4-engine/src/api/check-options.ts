// Mistakes in the options are the caller's, not the source's, so they throw TypeError.
import { BOOLEAN, expecting, findMistake, isObject, type Rule, SHARED_RULES, STRINGS } from '../option-rules.ts';
import type { Host, Options } from '../types.ts';

const FUNCTION = expecting('a function', (value) => typeof value === 'function');

const isHost = (host: Partial<Host> | null): boolean =>
  typeof host?.resolve === 'function' && typeof host.readFile === 'function';

const RULES: Record<keyof Options, Rule> = {
  filename: expecting('a string', (value) => typeof value === 'string'),
  defines: expecting('an object that maps names to values', isObject),
  includePaths: STRINGS,
  searchPaths: FUNCTION,
  displayName: FUNCTION,
  prelude: expecting(STRINGS.expected, (value) => typeof value === 'string' || STRINGS.test!(value)),
  ...SHARED_RULES,
  origins: BOOLEAN,
  onCall: FUNCTION,
  redirect: BOOLEAN,
  host: expecting('an object with the methods resolve and readFile', (value) => isHost(value as Host)),
};

export function checkOptions(options: unknown): void {
  if (!isObject(options)) throw new TypeError(`m4 options must be an object, and are ${describe(options)}`);
  const mistake = findMistake(options, RULES);
  if (mistake === undefined) return;
  const { name, rule, suggestion } = mistake;
  if (rule) throw new TypeError(`m4 option ${name} must be ${rule.expected}, and is ${describe(mistake.value)}`);
  const hint = suggestion ? `did you mean ${suggestion}?` : `the options are ${mistake.known.join(', ')}`;
  throw new TypeError(`m4 has no option ${name}; ${hint}`);
}

function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'string' && typeof value !== 'object') return String(value as number);
  try {
    return JSON.stringify(value);
  } catch {
    return 'an object';
  }
}
