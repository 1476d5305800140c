import { groupBy } from '../../common/group-by.js';
import { visiblePart } from '../values/text.js';
import type { Item } from './item.js';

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

/** The items whose value changed. Values that only traded places in a row are columns that moved. */
export function changedAmong(pairs: Map<Item, Item>): Item[] {
  const changed = [...pairs].filter(
    ([item, old]) =>
      old.text !== undefined &&
      !(old.isCounter && item.isCounter) &&
      visiblePart(old.text) !== visiblePart(item.text!),
  );
  return [...groupBy(changed, ([{ label }]) => label).values()].flatMap((row) => {
    const [now, before] = [0, 1].map(
      (side) => `${row.map((pair) => contentOf(pair[side]!)).sort()}`,
    );
    return now === before ? [] : row.map(([item]) => item);
  });
}
