import {
  ACROSS,
  isBlank,
  isFiller,
  messageIn,
  type Column,
  type Pairs,
  type Row,
} from './table.js';
import { isReworded, wordsIn } from './texts.js';

// Which rows are new, and not just those of a first fill, another page or another filter.

/** The end of a feed at which rows come. */
export type End = 'top' | 'bottom';

/** A table as it was and as it is, and which row is which. */
interface Paired<R extends Row> {
  before: R[];
  now: R[];
  pairs: Pairs<R>;
}

/** Whether rows have come at one end only, and left at the other only. */
export function flowsFrom(end: End | undefined, { before, now, pairs }: Paired<Row>) {
  const { size } = pairs;
  if (!end || !size) return false;
  const were = end === 'top' ? before.slice(0, size) : before.slice(-size);
  const are = end === 'top' ? now.slice(-size) : now.slice(0, size);
  return are.every((row, i) => pairs.get(row) === were[i]);
}

export const feedEndOf = (table: Paired<Row>) =>
  (['top', 'bottom'] as const).find((end) => flowsFrom(end, table));

interface Knowledge {
  hasReturned(row: Row): boolean;
  /** All that the person has seen is known. */
  remembers?: boolean;
  wasEmpty?: boolean;
}

/** Under `remember`, a row is new if it was never seen. Otherwise, the way that it came has to tell. */
export function newRowsIn<R extends Row>(
  table: Paired<R>,
  { hasReturned, remembers, wasEmpty }: Knowledge,
): R[] {
  const [before, now] = [table.before, table.now].map((rows) =>
    rows.filter((row) => !isBlank(row)),
  ) as [R[], R[]];
  const came = now.filter((row) => isAnother(table.pairs.get(row), row));
  const unknown = came.filter((row) => !hasReturned(row) && !row.cells.has(ACROSS));
  const stayedCount = now.length - came.length;
  const leftCount = before.length - stayedCount;

  if (now.every(isFiller)) return [];
  if (remembers && (stayedCount || came.some(hasReturned))) return unknown;
  if (!stayedCount) {
    const isFirst = wasEmpty || !before.length || replacesMessage(before, now);
    return now.length === 1 && isFirst ? unknown : [];
  }
  // Where most rows have come back, a filter was lifted.
  if (2 * unknown.length < came.length) return [];
  // A filter or a sort keeps a page full, with rows from the pages after it.
  const isRefill = came.length > 1 && came.length <= leftCount && came[0] === now[stayedCount];
  const isSamePage = stayedCount >= Math.min(leftCount, came.length);
  return feedEndOf(table) || (isSamePage && !isRefill) ? unknown : [];
}

/** From one visit to the next, a place alone does not make a row one that was seen. */
function isAnother(old: Row | undefined, { key, cells }: Row) {
  if (!old || isBlank(old)) return true;
  const isKept = ([column, text = '']: [Column, string | undefined]) =>
    isReworded(old.cells.get(column) ?? '', text);
  return old.isRecalled && !key && ![...cells].some(isKept);
}

/** `No items yet` gives way to `Buy milk`, whereas `Buy milk` is edited to `Buy oat milk`. */
export function replacesMessage(before: Row[], now: Row[]) {
  const were = wordsIn(messageIn(before) ?? '');
  if (!were.length || before[0]!.key || now.length !== 1) return false;
  return !wordsIn([...now[0]!.cells.values()].join(' ')).some((word) => were.includes(word));
}
