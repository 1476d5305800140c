export const KEY = 'flash-on:seen';

const MAX_KEYS = 99;
const MAX_CHARACTERS = 999_000;
/** The page's values and the table in hand always fit together. */
const MAX_CHARACTERS_A_KEY = 490_000;

/** The latest entries that one key has room for. */
export function fitted<Entry>(entries: Entry[]): Entry[] {
  let room = MAX_CHARACTERS_A_KEY;
  return entries.slice(
    entries.findLastIndex((entry) => (room -= JSON.stringify(entry).length + 1) < 0) + 1,
  );
}

/** Before a key is written, removes the tables that have gone unused for longest. */
export function makeRoom(storage: Storage, key: string, json: string) {
  const others = Object.keys(storage)
    .filter((other) => other !== key && `${other}:`.startsWith(`${KEY}:`))
    .map((other) => {
      const stored = storage.getItem(other)!;
      const used = other === KEY ? Infinity : Number(/^.{13}"used":(\d+)/.exec(stored)?.[1] ?? 0);
      return { other, used, size: other.length + stored.length };
    })
    .sort((a, b) => b.used - a.used);
  let room = MAX_CHARACTERS - key.length - json.length;
  others.forEach(({ other, size }, i) => {
    if ((room -= size) < 0 || i + 2 > MAX_KEYS) storage.removeItem(other);
  });
}
