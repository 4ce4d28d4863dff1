// Mistakes in the options are the caller's, not the source's, so they throw TypeError.

export function reject(option: string, expected: string, value: unknown): never {
  throw new TypeError(`m4 option ${option} must be ${expected}, and is ${describe(value)}`);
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

export function oneOf<T extends string>(option: string, value: T, choices: readonly string[]): T {
  return choices.includes(value) ? value : reject(option, `one of ${choices.join(', ')}`, value);
}

export function strings(option: string, value: readonly string[] = []): readonly string[] {
  const valid = Array.isArray(value) && value.every((item) => typeof item === 'string');
  return valid ? value : reject(option, 'an array of strings', value);
}

/** What `typeof` must say of each key's value. `any` is checked where it is read. */
export type Shape<T> = Readonly<Record<keyof T, 'string' | 'boolean' | 'number' | 'function' | 'any'>>;

/** `path` names the object within the options, and is empty for the options themselves. */
export function checkShape<T extends object>(path: string, given: T, shape: Shape<T>): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    if (path === '') throw new TypeError(`m4 options must be an object, and are ${describe(given)}`);
    reject(path, 'an object', given);
  }
  for (const key in given) {
    const value = given[key];
    const kind: unknown = shape[key];
    if (kind === 'any' || kind === typeof value) continue;
    const option = path === '' ? key : `${path}.${key}`;
    if (typeof kind === 'string') {
      if (value !== undefined) reject(option, `a ${kind}`, value);
    } else if (Object.hasOwn(given, key)) {
      throw new TypeError(`m4 has no option ${option}; ${suggest(key, Object.keys(shape))}`);
    }
  }
}

function suggest(key: string, names: readonly string[]): string {
  const distances = names.map((name) => distance(key.toLowerCase(), name.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.max(2, key.length / 3)
    ? `did you mean ${names[distances.indexOf(least)]}?`
    : `the options are ${names.join(', ')}`;
}

/** Levenshtein's. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}
