const MAX_ENTRIES = 200;

/** Remembers results by key. It starts afresh when full, so no input can make it grow. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= MAX_ENTRIES) results.clear();
      results.set(key, compute(key));
    }
    return results.get(key) as T;
  };
}
