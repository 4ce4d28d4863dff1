// The methods that an expression may call. None takes a function, changes anything, or depends on a locale or on chance.
// Each pays for the most that its result may take before JavaScript's own method makes it.
import { compare, matcherOf } from './comparison.ts';
import { ExpressionError, type Meter } from './error.ts';
import { joinTexts, payForItems, payForText, payToRead } from './prices.ts';
import { didYouMean } from './suggestion.ts';
import { describe, isArray, isNumber, shownText, toNumber, toText, type Value } from './values.ts';

interface Method<Self> {
  readonly arity: readonly [min: number, max: number];
  readonly run: (self: Self, args: readonly Value[], meter: Meter) => Value | undefined;
}

type Methods<Self> = ReadonlyMap<string, Method<Self>>;
type Row<Self> = readonly [names: string, min: number, max: number, run: (name: string) => Method<Self>['run']];

const table = <Self>(rows: readonly Row<Self>[]): Methods<Self> =>
  new Map(
    rows.flatMap(([names, min, max, run]) =>
      names.split(' ').map((name) => [name, { arity: [min, max], run: run(name) }] as const),
    ),
  );

/** Calls JavaScript's own method. The name is always one from the tables below, and never the user's. */
const native = (self: unknown, name: string, args: readonly unknown[]): Value | undefined =>
  (self as Record<string, (...args: unknown[]) => Value | undefined>)[name](...args);

const numbers = (args: readonly Value[]): number[] => args.map(toNumber);
const texts = (args: readonly Value[]): string[] => args.map((arg) => toText(arg));

/** A search may compare the whole of its text at each place, though many characters in a step. */
const SEARCH_SPEED = 4;
/** How many characters one may become in another case or in another normal form. */
const MOST_GROWTH = { toLowerCase: 2, toUpperCase: 3, normalize: 18 };

/** It is no literal, since one with a Unicode property costs milliseconds at every start. */
const MANY_MARKS = String.raw`\p{M}{32,}`;

function payToSearch(meter: Meter, text: string, sought: string): void {
  payToRead(meter, (Math.max(text.length - sought.length + 1, 0) * sought.length) / SEARCH_SPEED);
}

function countMatches(meter: Meter, text: string, sought: string): number {
  payToSearch(meter, text, sought);
  if (sought === '') return text.length + 1;
  let count = 0;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + sought.length)) count++;
  return count;
}

function replace(name: string): Method<string>['run'] {
  return (self, args, meter) => {
    const [sought, replacement] = texts(args);
    const matches = Math.min(countMatches(meter, self, sought), name === 'replace' ? 1 : Infinity);
    // The patterns $&, $` and $' each stand for a part of the string.
    const copied = countMatches(meter, replacement, '$`') + countMatches(meter, replacement, "$'");
    const each = replacement.length + countMatches(meter, replacement, '$&') * sought.length + copied * self.length;
    payForItems(meter, matches);
    payForText(meter, self.length + matches * each);
    return native(self, name, [sought, replacement]);
  };
}

const STRING_METHODS = table<string>([
  ['at charAt charCodeAt codePointAt', 0, 1, (name) => (self, args) => native(self, name, numbers(args))],
  ['slice substring substr', 0, 2, (name) => (self, args) => native(self, name, numbers(args))],
  ['trim trimStart trimEnd toString', 0, 0, (name) => (self) => native(self, name, [])],
  ['concat', 0, Infinity, () => (self, args, meter) => joinTexts(meter, [self, ...texts(args)])],
  ['replace replaceAll', 2, 2, replace],
  [
    'includes indexOf lastIndexOf startsWith endsWith',
    1,
    2,
    (name) =>
      (self, [sought, ...from], meter) => {
        if (!name.endsWith('With')) payToSearch(meter, self, toText(sought));
        return native(self, name, [toText(sought), ...numbers(from)]);
      },
  ],
  ...Object.entries(MOST_GROWTH).map(([method, growth]): Row<string> => [
    method,
    0,
    method === 'normalize' ? 1 : 0,
    (name) => (self, args, meter) => {
      payForText(meter, self.length * growth);
      // Putting a run of combining marks in order takes the square of its length.
      for (const [run] of name === 'normalize' ? self.matchAll(new RegExp(MANY_MARKS, 'gu')) : [])
        payToRead(meter, run.length ** 2);
      return native(self, name, texts(args));
    },
  ]),
  [
    'padStart padEnd',
    1,
    2,
    (name) =>
      (self, [length, ...filler], meter) => {
        payForText(meter, Math.max(toNumber(length), 0));
        return native(self, name, [toNumber(length), ...texts(filler)]);
      },
  ],
  [
    'repeat',
    1,
    1,
    () =>
      (self, [count], meter) => {
        if (self !== '') payForText(meter, self.length * Math.max(toNumber(count), 0));
        return self.repeat(toNumber(count));
      },
  ],
  [
    'split',
    1,
    2,
    () =>
      (self, [separator, ...limit], meter) => {
        payForItems(meter, countMatches(meter, self, toText(separator)) + 1);
        return native(self, 'split', [toText(separator), ...numbers(limit)]);
      },
  ],
]);

const NUMBER_METHODS = table<number>([
  [
    'toFixed toPrecision toExponential toString',
    0,
    1,
    (name) => (self, args, meter) => {
      toText(self);
      const text = native(self, name, numbers(args)) as string;
      payForText(meter, text.length);
      return text;
    },
  ],
]);

type Items = readonly Value[];

function search(name: string): Method<Items>['run'] {
  return (self, [sought, ...rest], meter) => {
    const matches = matcherOf(meter, sought);
    const step = name === 'lastIndexOf' ? -1 : 1;
    const from = rest.length > 0 ? Math.trunc(toNumber(rest[0])) : step * -Infinity;
    let at = from < 0 ? from + self.length : from + 0;
    at = step > 0 ? Math.max(at, 0) : Math.min(at, self.length - 1);
    while (at >= 0 && at < self.length && !matches(self[at])) at += step;
    const isFound = at >= 0 && at < self.length;
    return name === 'includes' ? isFound : isFound ? at : -1;
  };
}

/** Takes the items out of the arrays among some items, and again for each further level. */
function flatten(meter: Meter, items: Items, depth: number): Items {
  for (; depth >= 1 && items.some(isArray); depth--) {
    payForItems(
      meter,
      items.reduce<number>((count, item) => count + 1 + (isArray(item) ? item.length : 0), 0),
    );
    items = items.flat() as Items;
  }
  return items;
}

function sort(self: Items, _: Items, meter: Meter): Items {
  payForItems(meter, self.length);
  return self.toSorted((left, right) => {
    const [a, b] = [toText(left, 'sorted'), toText(right, 'sorted')];
    meter.spend(1);
    payToRead(meter, a.length + b.length);
    // JavaScript sorts numbers as text, which puts 10 before 9. That is an error here.
    return isNumber(left) || isNumber(right) ? compare(a, b) : a < b ? -1 : Number(a > b);
  });
}

const ARRAY_METHODS = table<Items>([
  ['at', 0, 1, () => (self, args) => native(self, 'at', numbers(args))],
  ['includes indexOf lastIndexOf', 1, 2, search],
  ['concat', 0, Infinity, () => (self, args, meter) => flatten(meter, [self, ...args], 1)],
  ['toSorted', 0, 0, () => sort],
  [
    'flat',
    0,
    1,
    () => (self, args, meter) => {
      meter.spend(self.length);
      return flatten(meter, self, numbers(args)[0] ?? 1);
    },
  ],
  ...(
    [
      ['join', 1],
      ['toString', 0],
    ] as const
  ).map(([method, max]): Row<Items> => [
    method,
    0,
    max,
    () => (self, args, meter) => {
      payForItems(meter, self.length);
      const items = self.map((item) => toText(item, 'joined'));
      return joinTexts(meter, items, texts(args)[0] ?? ',');
    },
  ]),
  copier('slice', 0, 2, 2),
  copier('toReversed', 0, 0, 0),
  copier('with', 2, 2, 1),
  copier('toSpliced', 1, 1000, 2),
]);

/** A method that makes a changed copy of an array. Its first `indexes` arguments are numbers, and the rest are items. */
function copier(method: string, min: number, max: number, indexes: number): Row<Items> {
  const run: Method<Items>['run'] = (self, args, meter) => {
    payForItems(meter, self.length + args.length);
    return native(self, method, [...numbers(args.slice(0, indexes)), ...args.slice(indexes)]);
  };
  return [method, min, max, () => run];
}

const BOOLEAN_METHODS = table<boolean>([['toString', 0, 0, () => String]]);

const onMath = (name: string) => (_: null, args: Items) => native(Math, name, numbers(args));
const MATH_FUNCTIONS = table<null>([
  ['abs ceil floor round trunc sign fround clz32 sqrt cbrt exp expm1 log log1p log2 log10', 1, 1, onMath],
  ['sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh', 1, 1, onMath],
  ['pow atan2 imul', 2, 2, onMath],
  // Each argument takes room on JavaScript's stack.
  ['min max hypot', 1, 1000, onMath],
]);

export const MATH_CONSTANTS: ReadonlyMap<string, number> = new Map(
  (['E', 'LN2', 'LN10', 'LOG2E', 'LOG10E', 'PI', 'SQRT1_2', 'SQRT2'] as const).map((name) => [name, Math[name]]),
);

const KINDS = [STRING_METHODS, NUMBER_METHODS, ARRAY_METHODS] as const;

function methodsOf(self: Value): Methods<never> | undefined {
  if (typeof self === 'string') return STRING_METHODS;
  if (typeof self === 'boolean') return BOOLEAN_METHODS;
  return isNumber(self) ? NUMBER_METHODS : isArray(self) ? ARRAY_METHODS : undefined;
}

/** `toString` is left out, so that what any value inherits is simply missing. */
export const isMethodOf = (self: Value, name: string): boolean =>
  name !== 'toString' && methodsOf(self)?.has(name) === true;

/** Throws unless some value has a method of this name, or `Math` a function. It is asked even where a call is skipped. */
export function checkCallable(name: string, isOnMath: boolean, at: number, meter: Meter): void {
  const tables = isOnMath ? [MATH_FUNCTIONS] : KINDS;
  if (tables.some((methods) => methods.has(name))) return;
  const whole = shownText(isOnMath ? `Math.${name}` : name);
  const isRefused = (isOnMath ? [Math] : ['', 0, []]).some((sample) => name in Object(sample));
  const known = [...tables.flatMap((methods) => [...methods.keys()]), ...(isOnMath ? MATH_CONSTANTS.keys() : [])];
  const advice = isRefused
    ? 'it may call only those that take no function, change nothing, and give the same result everywhere'
    : didYouMean(meter, name, known);
  throw new ExpressionError(`${whole} is no method that an expression can call${advice && `; ${advice}`}`, at);
}

function invoke<Self>(name: string, method: Method<Self>, self: Self, args: Items, meter: Meter): Value | undefined {
  const [min, max] = method.arity;
  if (args.length < min || args.length > max) {
    const bound = args.length < min ? min : max;
    const takes = `${min === max ? '' : args.length < min ? 'at least ' : 'at most '}${bound}`;
    throw new ExpressionError(
      `${name}() takes ${takes} argument${bound === 1 ? '' : 's'}, and was given ${args.length}`,
    );
  }
  return method.run(self, args, meter);
}

export const callMath = (name: string, args: Items, meter: Meter): Value | undefined =>
  invoke(`Math.${name}`, MATH_FUNCTIONS.get(name)!, null, args, meter);

export function callMethod(self: Value, name: string, args: Items, meter: Meter): Value | undefined {
  const method = methodsOf(self)?.get(name) as Method<Value> | undefined;
  if (method === undefined) throw new ExpressionError(`${describe(self)} has no method ${shownText(name)}`);
  if (isNumber(self) && name === 'toString' && args.length === 0) return toText(self);
  return invoke(name, method, isNumber(self) ? toNumber(self) : self, args, meter);
}
