import type { Column } from '../../../tables/table.js';
import { countIn } from '../../../tables/texts.js';
import { isOtherText, textOf, visiblePart } from '../../../common/text.js';
import { rootsOf, type ItemOptions } from '../read/selection.js';
import { idOf, valuesOf } from '../read/keys.js';
import { WHOLE, hashOf, joined, type News, type PageRow } from '../page-row.js';
import type { RowStore } from './row-store.js';

// Version 1 of the stored format has a text for each item, under a name that is worked out here.

const wordedIn = ({ cells }: PageRow) =>
  [...cells.values()].filter((text) => /[\p{L}\p{N}]/u.test(text ?? ''));

/** The changes of each row since its version 1 entries, and uses those up. */
export function version1Changes(
  store: RowStore,
  host: Element,
  options: ItemOptions,
  rows: PageRow[],
) {
  if (!store.entries().some(([, { text }]) => text)) return [];
  const hash = hashOfHeaders(host, options);
  const lowest = rows.map((row) => countIn(wordedIn(row)[0])).find((count) => count >= 0);

  return rows.map((row) =>
    [...row.items].flatMap(([column, item], place): [Column, News][] => {
      const [first = '', second = ''] = wordedIn(row);
      const counted = `${lowest} ${visiblePart(second)}`;
      const labels = [
        valuesOf(item, options.by ?? []).join(' '),
        idOf(item),
        row.key,
        counted,
        visiblePart(first),
      ];
      const entry = takeEntry(store, labels, `${place}/${row.items.size} ${hash}`);
      if (!entry) return [];

      const texts = column === WHOLE ? [...row.cells.values()] : [row.cells.get(column)];
      // A row's number was stored as no part of its text.
      const isCounted = entry.label === counted && column === WHOLE;
      const now = joined(texts.filter((text) => !isCounted || text !== first));
      // It took in what is not read now: a field's options, nested rows, and what is switched off.
      const whole = textOf(item);
      const isPartly =
        row.offCount || texts.includes(undefined) || isOtherText(whole, joined(texts));
      const isKept = (piece: string) => visiblePart(entry.text).includes(visiblePart(piece));
      const isStill =
        !isOtherText(entry.text, whole) || (isPartly && now.split(/\s/).every(isKept));
      return isStill ? [] : [[column, [entry.text, now]]];
    }),
  );
}

function hashOfHeaders(host: Element, options: ItemOptions) {
  const headers = rootsOf(host, options).flatMap((root) => [
    ...root.querySelectorAll('thead th,[scope=col],[role=columnheader]'),
  ]);
  const letters = headers
    .map((header) => textOf(header))
    .join()
    .replace(/\P{L}/gu, '');
  return hashOf(letters);
}

/** Empties and returns the first entry that is named by a label, with the item's place or alone. */
function takeEntry(store: RowStore, labels: (string | undefined)[], place: string) {
  for (const label of labels) {
    for (const name of [`${label} ${place}`, label]) {
      const text = name && store.recall(name)?.text;
      if (!name || typeof text !== 'string') continue;
      store.store(name, {});
      return { label, text };
    }
  }
}
