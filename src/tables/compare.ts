import { replacesMessage, type End } from './arrivals.js';
import { Columns } from './columns.js';
import { pairRows } from './pair-rows.js';
import { Pairing } from './pairing.js';
import { isSameRow, type Pairs, type Row } from './table.js';

/** How many unchanged rows on either side of a change are looked at, to tell what is rare. */
export const CONTEXT_ROWS = 20;

export interface Comparison<R extends Row> {
  /** The part of the table that has changed, with some rows around it. */
  before: R[];
  now: R[];
  /** Which row is which in that part. */
  pairs: Pairs<R>;
  /** The same for the equal rows outside it, apart from those that are one object. */
  outerPairs: Pairs<R>;
  columns: Columns;
  /** The rows that are not found again, in the table as it was and as it is. */
  left: R[];
  came: R[];
}

/** Compares a table as it was with the table as it is. `columns.pair` gives a pair's cells. */
export function compare<R extends Row>(
  before: R[],
  now: R[],
  feedEnd?: End,
  seeksNew?: boolean,
): Comparison<R> {
  const [top, bottom] = equalEndsOf(before, now);
  const were = before.slice(top, before.length - bottom);
  const are = now.slice(top, now.length - bottom);

  const columns = new Columns(were, are);
  const pairing = new Pairing(were, are, columns, true);
  if (!seeksNew || !replacesMessage(were, are)) pairRows(pairing, feedEnd);
  const { pairs, left, came } = pairing;
  const outerPairs: Pairs = new Map();
  for (let i = -bottom; i < top; i++) {
    if (now.at(i) !== before.at(i)) outerPairs.set(now.at(i)!, before.at(i)!);
  }
  return {
    before: were,
    now: are,
    pairs,
    outerPairs,
    columns,
    left: [...left],
    came: [...came],
  } as Comparison<R>;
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
