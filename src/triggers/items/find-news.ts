import { compareAll } from '../../tables/compare-all.js';
import { holdValues, isSameRow, type Column } from '../../tables/table.js';
import { additionsIn, changesIn } from './changes.js';
import { Successors } from './successors.js';
import type { KnownRow, News, PageRow, Past } from './page-row.js';

const MAX_GONE_ROWS = 5000;

/** What counts as news. */
export interface Interests {
  readsTexts: boolean;
  changes: boolean;
  additions: boolean;
  /** Whether rows that leave have to be known again. */
  keepsGone: boolean;
  /** What a row showed before it left still counts when it comes back. */
  remembers: boolean;
  /** For rows with no past, their changes since a version 1 store. */
  changesOfUnknown(rows: PageRow[]): [Column, News][][];
}

export type Found = ReturnType<typeof findNews>;

const asNew = (columns: Iterable<Column>) =>
  [...columns].map((column): [Column, News] => [column, []]);

/** Compares the page with a past, and says what that means for its items. */
export function findNews(past: Past, tables: PageRow[][], interests: Interests) {
  const { changes, additions, remembers } = interests;
  const found = compareAll<KnownRow>(past, tables, {
    mayWait: interests.readsTexts,
    remembers,
    seeksNew: additions,
  });
  const successors = new Successors(found.left, found.came);
  /** Each row that was read anew, with its news. */
  const news = new Map<KnownRow, [Column, News][]>();
  /** The rows that are not as they were stored. */
  const unstored: KnownRow[] = [];

  for (const { old, row, columns, hasReturned } of found.pairs) {
    successors.pair(old, row, columns);
    news.set(Object.assign(row, { id: old.id, unseen: old.unseen }), [
      ...(changes && (remembers || !hasReturned) ? changesIn(old, row as PageRow, columns) : []),
      ...(additions ? asNew(additionsIn(old, row as PageRow, columns)) : []),
    ]);
    holdValues(old, row);
    if (remembers && !(row.id && isSameRow(old, row))) unstored.push(row);
  }
  const earlier = found.came.length ? interests.changesOfUnknown(found.came as PageRow[]) : [];
  found.came.forEach((row, i) => news.set(row, earlier[i] ?? []));
  for (const row of additions ? found.added : []) {
    if (!news.get(row)?.length) news.set(row, asNew(row.items!.keys()));
  }

  const gone = found.next.gone
    .slice(0, interests.keepsGone ? MAX_GONE_ROWS : 0)
    .map((row) => (row.items ? { ...row, items: undefined } : row));
  return {
    news,
    unstored: [...unstored, ...found.came],
    outdated: [...found.left, ...found.pairs.map(({ old }) => old)],
    successorOf: successors.successorOf(),
    next: { ...found.next, gone },
  };
}
