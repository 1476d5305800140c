import { groupBy } from '../../common/group-by.js';
import { visiblePart } from '../values/text.js';
import { withoutCount, type Item } from './item.js';

export const contentOf = ({ label, text = '' }: Item) => `${label}\n${visiblePart(text)}`;

interface Rule {
  keyOf(item: Item): unknown;
  fits?(old: Item, item: Item): boolean;
}

/** How to tell that two items are one, from the surest way to the least sure. */
const RULES: Rule[] = [
  { keyOf: ({ name }) => name },
  // Left as it was,
  { keyOf: ({ element }) => element, fits: (old, item) => contentOf(old) === contentOf(item) },
  // or moved or redrawn with the same text,
  { keyOf: contentOf },
  // or given another text, with nothing but its node to name it.
  { keyOf: ({ label, element }) => !label && element },
];

/** For each item that was there before, what it was then. */
export function pairUp(before: Item[], now: Item[]): Map<Item, Item> {
  const pairs = new Map<Item, Item>();
  const unpaired = new Set(before);
  for (const { keyOf, fits } of RULES) {
    if (!unpaired.size) break;
    const candidates = groupBy([...unpaired].reverse(), keyOf);
    for (const item of now) {
      const key = !pairs.has(item) && keyOf(item);
      const old = key ? candidates.get(key)?.pop() : undefined;
      if (!old || fits?.(old, item) === false) continue;
      pairs.set(item, old);
      unpaired.delete(old);
    }
  }
  return pairs;
}

export interface ItemChange {
  item: Item;
  before: string;
  now: string;
}

/** The changes of value. Values that only traded places in a row are columns that moved. */
export function changesAmong(pairs: Map<Item, Item>): ItemChange[] {
  const changes = [...pairs].flatMap(([item, old]) => {
    const [before, now] =
      old.count && item.count ? [old, item].map(withoutCount) : [old.text, item.text];
    const isChange =
      before !== undefined && before !== now && visiblePart(before) !== visiblePart(now!);
    return isChange ? { item, before, now: now! } : [];
  });
  return [...groupBy(changes, ({ item }) => item.label).values()].flatMap((row) => {
    const valuesAt = (time: 'before' | 'now') =>
      `${row.map((each) => visiblePart(each[time])).sort()}`;
    return valuesAt('before') === valuesAt('now') ? [] : row;
  });
}
