import { additionsTo } from './additions.js';
import { Columns } from './columns.js';
import { pairRows } from './pair-rows.js';
import { isSameRow, type Pairs, type Row } from './table.js';

/** How many unchanged rows on either side of a change are looked at, to tell what is rare. */
export const CONTEXT_ROWS = 20;

export interface Comparison<R extends Row> {
  /** Which row is which. A row that is in both tables as one object may be left out. */
  pairs: Pairs<R>;
  columns: Columns;
  /** The rows that are not found again, in the table as it was and as it is. */
  left: R[];
  came: R[];
  /** Of those that came, the ones that are news. */
  added: R[];
}

/** Compares a table as it was with the table as it is. `columns.pair` gives a pair's cells. */
export function compare<R extends Row>(before: R[], now: R[]): Comparison<R> {
  const [top, bottom] = equalEndsOf(before, now);
  const were = before.slice(top, before.length - bottom);
  const are = now.slice(top, now.length - bottom);

  const columns = new Columns(were, are);
  const pairs = pairRows(were, are, columns) as Pairs<R>;
  const added = additionsTo(were, are, pairs) as R[];
  const found = new Set(pairs.values());
  for (let i = -bottom; i < top; i++) {
    if (now.at(i) !== before.at(i)) pairs.set(now.at(i)!, before.at(i)!);
  }
  const [left, came] = [
    were.filter((old) => !found.has(old)),
    are.filter((row) => !pairs.has(row)),
  ];
  return { pairs, columns, left, came, added };
}

/** How many rows at the top and at the bottom can be passed over, as a diff does. */
function equalEndsOf(before: Row[], now: Row[]): [top: number, bottom: number] {
  const fewest = Math.min(before.length, now.length);
  const isSameAt = (i: number) => isSameRow(before.at(i)!, now.at(i)!);
  let [top, bottom] = [0, 0];
  while (top < fewest && isSameAt(top)) top++;
  while (top + bottom < fewest && isSameAt(-1 - bottom)) bottom++;
  return [Math.max(top - CONTEXT_ROWS, 0), Math.max(bottom - CONTEXT_ROWS, 0)];
}
