import { isBlank, type Pairs, type Row } from './table.js';

/** The rows that are new, and not just those of a first fill, another page or another filter. */
export function additionsTo(before: Row[], now: Row[], pairs: Pairs): Row[] {
  const came = now.filter((row) => !isBlank(row) && (!pairs.has(row) || isBlank(pairs.get(row)!)));
  if (!came.length) return came;
  const were = before.filter((old) => !isBlank(old));
  const stayed = now.flatMap((row) => pairs.get(row) ?? []).filter((old) => !isBlank(old));
  const leftCount = were.length - stayed.length;
  if (!stayed.length) return were.length || came[1] ? [] : came;

  const areAt = (rows: Row[], table: Row[], end: 'top' | 'bottom') =>
    rows.every((row, i) => row === table.at(end === 'top' ? i : i - rows.length));
  const isFeed =
    (areAt(came, now, 'top') && areAt(stayed, were, 'top')) ||
    (areAt(came, now, 'bottom') && areAt(stayed, were, 'bottom'));
  // A filter or a sort keeps a page full, with rows from the pages after it.
  const isRefill = leftCount > 1 && came.length > 1 && came.length <= leftCount;
  const isMostlyFound = stayed.length >= Math.min(leftCount, came.length);
  return isFeed || (isMostlyFound && !(isRefill && areAt(came, now, 'bottom'))) ? came : [];
}
