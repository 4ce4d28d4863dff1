import { inspect, types } from 'node:util';
import {
  BOOLEAN,
  expecting,
  findMistake,
  LIMIT,
  PAIR,
  type Rule,
  type Rules,
  SHARED_RULES,
  toJson,
} from 'm4-engine/internal';
import { type Config, type Options, toArray } from './options.ts';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';
const isText = (value: unknown) => typeof value === 'string' && value !== '';

const PATHS = expecting('a path or an array of paths', (value) => toArray(value).every(isText));
const PATTERNS = expecting('a glob, a regular expression or an array of them', (value) =>
  toArray(value).every((pattern) => isText(pattern) || types.isRegExp(pattern)),
);

const CONFIG: Record<keyof Config, Rule> = {
  defines: expecting('an object of names and values', isRecord),
  includePaths: PATHS,
  prelude: PATHS,
  include: PATTERNS,
  directives: PATTERNS,
  exclude: PATTERNS,
  ...SHARED_RULES,
  dts: BOOLEAN,
  allowRead: PATHS,
};
const OPTIONS: Record<keyof Options, Rule> = {
  ...CONFIG,
  root: expecting('a path', isText),
  mode: expecting('a name', isText),
  ssr: BOOLEAN,
  dev: BOOLEAN,
};

/** The plugin's messages are for people who write a config file, and say some things more fully than the engine's. */
const WORDING = new Map<Rule, string>([
  [BOOLEAN, 'true or false'],
  [LIMIT, 'a positive number or Infinity'],
  [PAIR, 'an opening and a closing quote'],
  [SHARED_RULES.ignoreWarnings, 'an array of codes'],
  [SHARED_RULES.limits, 'an object, true or false'],
]);

function describe(rule: Rule): string {
  if (rule.words === undefined) return WORDING.get(rule) ?? rule.expected;
  return `one of ${rule.words.map((word) => `'${word}'`).join(', ')}${rule.fields ? ' or an object' : ''}`;
}

function refuse(name: string, expected: string, value: unknown, hint = ''): never {
  const given = inspect(value, { depth: 1, maxStringLength: 60, breakLength: Infinity });
  throw new TypeError(`The m4 option "${name}" must be ${expected}, and is ${given}.${hint}`);
}

function check(options: Record<string, unknown>, rules: Rules): void {
  const mistake = findMistake(options, rules);
  if (mistake === undefined) return checkDefines(options.defines ?? {});
  if (mistake.name === 'modes') {
    throw new TypeError(
      "There is no m4 option \"modes\". The config file exports it: export const modes = ['a', 'b'];",
    );
  }
  const hint = mistake.suggestion && ` Did you mean "${mistake.suggestion}"?`;
  if (mistake.rule) refuse(mistake.name, describe(mistake.rule), mistake.value, hint);
  const others = ` The options are: ${mistake.known.join(', ')}.`;
  throw new TypeError(`There is no m4 option "${mistake.name}".${hint ?? others}`);
}

function checkDefines(defines: object): void {
  for (const [key, value] of Object.entries(defines)) {
    if (types.isPromise(value) || typeof value === 'symbol') {
      refuse(`defines.${key}`, 'text, a number, a boolean, a function, a literal() or JSON data', value);
    }
    if (types.isAsyncFunction(value)) refuse(`defines.${key}`, 'synchronous', value);
    if (typeof value !== 'object') continue;
    try {
      toJson(value);
    } catch (error) {
      refuse(`defines.${key}`, 'JSON data', value, ` The reason: ${(error as Error).message}.`);
    }
  }
}

export function validateOptions(options: unknown = {}): Options {
  if (!isRecord(options)) throw new TypeError(`The m4 options must be an object, and are ${inspect(options)}.`);
  check(options, OPTIONS);
  return options;
}

export function validateModes(modes: unknown): readonly string[] | undefined {
  if (modes === undefined || (Array.isArray(modes) && modes.length > 0 && modes.every(isText))) return modes;
  throw new TypeError(`Its export "modes" must be an array of one or more names, and is ${inspect(modes)}.`);
}

export function validateConfig(config: unknown, subject = 'Its default export'): Config {
  if (!isRecord(config)) throw new TypeError(`${subject} must be an object, and is ${inspect(config)}.`);
  check(config, CONFIG);
  return config;
}
