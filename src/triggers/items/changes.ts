import type { Columns } from '../../tables/columns.js';
import type { CellPair, Column } from '../../tables/table.js';
import { LOOK, WHOLE, joined, type KnownRow, type News, type PageRow } from './page-row.js';

/** The items of a row whose values have changed. */
export function changesIn(old: KnownRow, row: PageRow, columns: Columns): [Column, News][] {
  const { items } = row;
  if (row.offCount !== (old.offCount ?? row.offCount)) return [];
  // A rank is no value, unless it is all that was asked for.
  const isValue = ({ column }: CellPair) =>
    column !== columns.counter || (items.size === 1 && items.has(column));
  const cells = columns.pair(old, row).filter(isValue);
  // A place means the same only among as many items.
  const placesHold = placesIn(old) === placesIn(row);
  const changed = cells.filter(({ before, now }) => before !== now);
  const changes = changed
    .filter(({ column }) => items.has(column) && (placesHold || typeof column === 'string'))
    .map(({ column, before, now }): [Column, News] => [column, [before, now]]);
  if (items.has(WHOLE) && changed.some(({ column }) => column !== LOOK)) {
    const textAt = (time: 'before' | 'now') => joined(cells.map((cell) => cell[time]));
    changes.push([WHOLE, [textAt('before'), textAt('now')]]);
  }
  return changes;
}

const placesIn = ({ cells }: KnownRow) =>
  [...cells.keys()].filter((column) => typeof column === 'number' && column >= 0).length;

/** The items of a row that it did not have, as when it gains a tag. */
export function additionsIn(old: KnownRow, row: PageRow, columns: Columns): Column[] {
  const last = placesIn(row) - 1;
  if (last < 1 || old.cells.has(last) || !columns.common.has(last)) return [];
  const texts = new Set(old.cells.values());
  return [...row.items.keys()].filter((column) => !texts.has(row.cells.get(column)));
}
