export const KEY = 'flash-on:seen';

const MAX_KEYS = 99;
const MAX_CHARACTERS = 999_000;
/** The page's values and the table in hand always fit together. */
const MAX_CHARACTERS_A_KEY = 490_000;

/** The latest entries that one key has room for. */
export function fitted<Entry>(entries: Entry[]): Entry[] {
  let room = MAX_CHARACTERS_A_KEY;
  for (let i = entries.length - 1; i >= 0; i--) {
    room -= JSON.stringify(entries[i]).length + ','.length;
    if (room < 0) return entries.slice(i + 1);
  }
  return entries;
}

/** The time stands right after the version, and parsing a whole table for it would be slow. */
const usedAt = (json: string) => Number(/^\{"version":\d,"used":(\d+)/.exec(json)?.[1] ?? 0);

/** Before a key is written, removes the tables that have gone unused for longest. */
export function makeRoom(storage: Storage, key: string, json: string) {
  const others = Object.keys(storage)
    .filter((other) => other !== key && `${other}:`.startsWith(`${KEY}:`))
    .map((other) => {
      const stored = storage.getItem(other)!;
      const used = other === KEY ? Infinity : usedAt(stored);
      return { other, used, size: other.length + stored.length };
    })
    .sort((a, b) => b.used - a.used);
  let room = MAX_CHARACTERS - key.length - json.length;
  others.forEach(({ other, size }, i) => {
    room -= size;
    // The key that is being written counts too.
    const keyCount = i + 2;
    if (room < 0 || keyCount > MAX_KEYS) storage.removeItem(other);
  });
}
