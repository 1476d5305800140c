const MAX_ENTRIES = 200;

/** Remembers results by key. It starts afresh when full, so no input can make it grow. */
export function memoize<Result, Key = string>(compute: (key: Key) => Result) {
  const results = new Map<Key, Result>();
  return (key: Key) => {
    if (!results.has(key)) {
      const result = compute(key);
      if (results.size >= MAX_ENTRIES) results.clear();
      results.set(key, result);
    }
    return results.get(key) as Result;
  };
}
