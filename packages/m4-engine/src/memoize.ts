type Cache<Key, Value> = Pick<Map<Key, Value>, 'has' | 'get'> & { set(key: Key, value: Value): unknown };

/** The value that a cache holds for a key. It is made and stored the first time that it is asked for. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, make: (key: Key) => NoInfer<Value>): Value {
  const held = cache.get(key);
  if (held !== undefined || cache.has(key)) return held!;
  const made = make(key);
  cache.set(key, made);
  return made;
}

/** A function that calls `make` once for each object, and keeps the result for as long as that object lives. */
export function memoize<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => cached(made, key, make);
}
