const MAX_ENTRIES = 200;

/** A map that starts afresh when full, so that no input can make it grow. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  override set(key: Key, value: Value) {
    if (this.size >= MAX_ENTRIES) this.clear();
    return super.set(key, value);
  }
}

/** Remembers results by key. */
export function memoize<Result, Key = string>(compute: (key: Key) => Result) {
  const results = new BoundedMap<Key, Result>();
  return (key: Key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
