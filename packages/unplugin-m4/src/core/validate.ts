import { inspect, types } from 'node:util';
import { levenshtein } from './lazy.ts';
import { type Config, type Options, toArray } from './options.ts';

/** Throws unless `value` suits the option called `name`. */
type Check = (value: unknown, name: string) => void;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';
const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isPair = (value: unknown) => Array.isArray(value) && value.length === 2 && value.every(isText);

function suggest(word: string, known: readonly string[]): string {
  const lower = word.toLowerCase();
  const gap = (name: string) => levenshtein().distance(lower, name.toLowerCase());
  const near = known.filter((name) => gap(name) <= Math.max(2, word.length / 2.5));
  // On a tie, the longer name has more letters in common.
  const match =
    near.sort((a, b) => gap(a) - gap(b) || b.length - a.length)[0] ??
    known.find((name) => lower.length > 2 && name.toLowerCase().includes(lower));
  return match ? ` Did you mean "${match}"?` : '';
}

function refuse(name: string, expected: string, value: unknown, hint = ''): never {
  const given = inspect(value, { depth: 1, maxStringLength: 60, breakLength: Infinity });
  throw new TypeError(`The m4 option "${name}" must be ${expected}, and is ${given}.${hint}`);
}

function expecting(expected: string, test: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!test(value)) refuse(name, expected, value);
  };
}

function oneOf(words: readonly string[], others = ''): Check {
  return (value, name) => {
    if (typeof value === 'string' && words.includes(value)) return;
    const expected = `one of ${words.map((word) => `'${word}'`).join(', ')}${others}`;
    refuse(name, expected, value, typeof value === 'string' ? suggest(value, words) : '');
  };
}

function checkFields(record: Record<string, unknown>, checks: Record<string, Check>, prefix = ''): void {
  const known = Object.keys(checks);
  for (const [key, value] of Object.entries(record)) {
    if (!known.includes(key)) {
      const hint = suggest(key, known) || ` The options are: ${known.join(', ')}.`;
      throw new TypeError(`There is no m4 option "${prefix}${key}".${hint}`);
    }
    if (value !== undefined) checks[key](value, prefix + key);
  }
}

/** An object with these fields, or else what `otherwise` accepts. */
function fields(checks: Record<string, Check>, otherwise: Check): Check {
  return (value, name) => (isRecord(value) ? checkFields(value, checks, `${name}.`) : otherwise(value, name));
}

function checkDefines(defines: unknown, name: string): void {
  if (!isRecord(defines)) refuse(name, 'an object of names and values', defines);
  for (const [key, value] of Object.entries(defines)) {
    // JSON.stringify would turn each of these into "{}" without a word.
    if (
      [types.isPromise, types.isMap, types.isSet, types.isRegExp].some((is) => is(value)) ||
      typeof value === 'symbol'
    ) {
      refuse(`${name}.${key}`, 'text, a number, a boolean, a function, a literal() or JSON data', value);
    }
    if (types.isAsyncFunction(value)) refuse(`${name}.${key}`, 'synchronous', value);
    if (typeof value !== 'object') continue;
    try {
      JSON.stringify(value);
    } catch (error) {
      refuse(`${name}.${key}`, 'JSON data', value, ` ${(error as Error).message}`);
    }
  }
}

const boolean = expecting('true or false', (value) => typeof value === 'boolean');
const paths = expecting('a path or an array of paths', (value) => toArray(value).every(isText));
const patterns = expecting('a glob, a regular expression or an array of them', (value) =>
  toArray(value).every((pattern) => isText(pattern) || types.isRegExp(pattern)),
);
const limit = expecting('a positive number or Infinity', (value) => typeof value === 'number' && value > 0);

const CONFIG: Record<keyof Config, Check> = {
  defines: checkDefines,
  includePaths: paths,
  prelude: paths,
  include: patterns,
  exclude: patterns,
  dialect: oneOf(['gnu', 'posix', 'bsd', 'sysv', 'utek']),
  gnuMode: boolean,
  syntax: fields(
    {
      prefixBuiltins: boolean,
      wholeIdentifiers: boolean,
      quotes: expecting('an opening and a closing quote', isPair),
      comments: expecting(
        'a start and an end, or false',
        (value) => value === false || value === null || isPair(value),
      ),
    },
    oneOf(['classic', 'code'], ' or an object'),
  ),
  unicode: boolean,
  encoding: oneOf(['auto', 'bytes']),
  hazards: boolean,
  dts: boolean,
  ignoreWarnings: expecting('an array of codes', (value) => Array.isArray(value) && value.every(isText)),
  allowCommands: boolean,
  allowRead: paths,
  limits: fields(
    { depth: limit, memory: limit, work: limit },
    expecting('an object, true or false', (value) => typeof value === 'boolean'),
  ),
};

export function validateOptions(options: unknown = {}): Options {
  if (!isRecord(options)) throw new TypeError(`The m4 options must be an object, and are ${inspect(options)}.`);
  checkFields(options, { ...CONFIG, root: expecting('a path', isText) });
  return options;
}

export function validateConfig(config: unknown, subject = 'Its default export'): Config {
  if (!isRecord(config)) throw new TypeError(`${subject} must be an object, and is ${inspect(config)}.`);
  checkFields(config, CONFIG);
  return config;
}
