import type { Column } from '../../../tables/table.js';
import { countIn } from '../../../tables/texts.js';
import { textOf, visiblePart } from '../../../common/text.js';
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
  const { by = [] } = options;
  const headers = rootsOf(host, options).flatMap((root) => [
    ...root.querySelectorAll('thead th,[scope=col],[role=columnheader]'),
  ]);
  const hash = hashOf(
    headers
      .map((header) => textOf(header))
      .join()
      .replace(/\P{L}/gu, ''),
  );
  const lowest = rows.map((row) => countIn(wordedIn(row)[0])).find((count) => count >= 0);

  return rows.map((row) =>
    [...row.items].flatMap(([column, item], place): [Column, News][] => {
      const [first = '', second = ''] = wordedIn(row);
      const counted = `${lowest} ${visiblePart(second)}`;
      for (const label of [
        valuesOf(item, by).join(' '),
        idOf(item),
        row.key,
        counted,
        visiblePart(first),
      ]) {
        for (const name of [`${label} ${place}/${row.items.size} ${hash}`, label]) {
          const before = name && store.recall(name)?.text;
          if (!name || typeof before !== 'string') continue;
          store.store(name, {});
          const texts = column === WHOLE ? [...row.cells.values()] : [row.cells.get(column)];
          // A row's number was stored as no part of its text.
          const now = joined(
            texts.filter((text) => label !== counted || text !== first || column !== WHOLE),
          );
          // It took in what is not read now: a field's options, and parts that are switched off.
          const isPartly = row.offCount || texts.includes(undefined);
          const isKept = (piece: string) => visiblePart(before).includes(visiblePart(piece));
          return isPartly && now.split(/\s/).every(isKept) ? [] : [[column, [before, now]]];
        }
      }
      return [];
    }),
  );
}
