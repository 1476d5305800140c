import { groupBy } from '../common/group-by.js';
import { feedEndOf, flowsFrom, newRowsIn, type End } from './arrivals.js';
import { Columns } from './columns.js';
import { CONTEXT_ROWS, compare, type Comparison } from './compare.js';
import { pairRows } from './pair-rows.js';
import { Pairing } from './pairing.js';
import { isFiller, isSameRow, messageIn, type Pairs, type Row } from './table.js';

/** What tables are compared with. */
export interface Before<R> {
  tables: R[][];
  /** Rows that have left, the latest first. */
  gone: R[];
  /** No rows were showing. Any in `tables` are from before that. */
  wasEmpty?: boolean;
  /** The end at which new rows have last come, if it has moved as a feed does ever since. */
  feedEnd?: End;
}

export interface Pair<R> {
  old: R;
  row: R;
  columns: Columns;
  /** It was found among the rows that had left, so what differs need not have changed just now. */
  hasReturned?: boolean;
}

export interface Findings<R> {
  /** Rows that were found again, except for those that are the same object. */
  pairs: Pair<R>[];
  /** Rows that were not found again, as they were and as they are. */
  left: R[];
  came: R[];
  /** Of those that came, the ones that are news. */
  added: R[];
  /** What the next tables are to be compared with. */
  next: Before<R>;
}

/** Tables that are compared as one. */
type Match<R> = [before: R[][], now: R[][]];

/** Compares several tables, each on its own. A row that moves to another, or comes back, is not new. */
export function compareAll<R extends Row>(
  before: Before<R>,
  now: R[][],
  { mayWait = true, remembers = false, seeksNew = true } = {},
): Findings<R> {
  const { feedEnd, wasEmpty } = before;
  const waits: Match<R>[] = [];
  const comparisons: Comparison<R>[] = [];
  for (const match of matchTables(before.tables, now)) {
    const [were, are] = [rowsIn(match[0]), rowsIn(match[1])];
    if (were === are) continue;
    if (mayWait && isWaiting(were, are)) waits.push(match);
    else comparisons.push(compare(were, are, feedEnd, seeksNew));
  }
  const left = comparisons.flatMap((each) => each.left);
  const came = comparisons.flatMap((each) => each.came);
  const changed = comparisons.filter((each) => each.left.length + each.came.length);
  // What comes to a feed is new, however much it is like a row that has left.
  const isFlowing = comparisons.every((each) => flowsFrom(feedEnd, each));
  const returns = findAmongGone(
    came,
    changed.length > 1 ? left : [],
    isFlowing ? [] : before.gone,
    changed,
  );

  const returned = new Set<Row>(returns.flatMap(({ old, row }) => [old, row]));
  const hasReturned = (row: Row) => returned.has(row);
  const unmatched = (rows: R[]) =>
    returns.length ? rows.filter((row) => !hasReturned(row)) : rows;
  const added = comparisons.flatMap((each) =>
    newRowsIn(each, { hasReturned, remembers, wasEmpty }),
  );
  const areAllNew = came.length && added.length === came.length;
  const newFeedEnd = areAllNew ? feedEndOf(changed[0]!) : undefined;
  return {
    pairs: [
      ...comparisons.flatMap((each) => listOf([...each.pairs, ...each.outerPairs], each.columns)),
      ...returns,
    ],
    left: unmatched(left),
    came: unmatched(came),
    added,
    next: {
      tables: withHeldTables(before.tables, now, waits),
      gone: unmatched(left.concat(before.gone)),
      wasEmpty: now.every((table) => table.every((row) => row.isHeader || isFiller(row))),
      feedEnd: isFlowing ? feedEnd : newFeedEnd,
    },
  };
}

const rowsIn = <R>(tables: R[][]) => (tables.length === 1 ? tables[0]! : tables.flat());

const listOf = <R>(pairs: [R, R][], columns: Columns): Pair<R>[] =>
  pairs.filter(([row, old]) => row !== old).map(([row, old]) => ({ old, row, columns }));

/** The rows that have come back, or have moved from one table to another. */
function findAmongGone<R extends Row>(
  came: R[],
  left: R[],
  gone: R[],
  comparisons: Comparison<R>[],
) {
  if (!came.length || !(left.length + gone.length)) return [];
  // Rows that are still there show how much a shared cell tells.
  const context = comparisons.flatMap(({ pairs }) => [...pairs.keys()]).slice(0, CONTEXT_ROWS);
  const were = [...left, ...gone, ...context];
  const are = [...came, ...context];
  const columns = new Columns(were, are);
  const leftNow = new Set(left);
  const { pairs } = pairRows(new Pairing(were, are, columns, false));
  const returns = listOf([...(pairs as Pairs<R>)], columns);
  for (const pair of returns) pair.hasReturned = !pair.old.key || !leftNow.has(pair.old);
  return returns;
}

/** The tables that are shown, with those that are waited for in place of their stand-ins. */
function withHeldTables<R>(before: R[][], now: R[][], waits: Match<R>[]) {
  const held = new Set(waits.flatMap(([olds]) => olds));
  const standIns = new Set(waits.flatMap(([, tables]) => tables));
  const tables = now.filter((table) => !standIns.has(table));
  before.forEach((table, i) => {
    if (held.has(table)) tables.splice(i, 0, table);
  });
  return tables;
}

/** Equal tables are one. The others go by their order, or are taken together if there are more or fewer. */
function matchTables<R extends Row>(before: R[][], now: R[][]): Match<R>[] {
  if (before.length < 2 && now.length < 2) return [[before, now]];
  const printOf = ([first]: R[]) => [...(first?.cells.values() ?? [])].join();
  const candidates = groupBy(before, printOf);
  const free = new Set(before);
  const matches: Match<R>[] = [];
  const others = now.filter((table, i) => {
    const isEqual = (old?: R[]) =>
      old?.length === table.length &&
      free.has(old) &&
      (old === table || old.every((row, j) => isSameRow(row, table[j]!)));
    const twin = isEqual(before[i]) ? before[i] : candidates.get(printOf(table))?.find(isEqual);
    if (!twin) return true;
    free.delete(twin);
    matches.push([[twin], [table]]);
  });
  const olds = [...free];
  if (olds.length !== others.length) return [...matches, [olds, others]];
  return [...matches, ...olds.map((old, i): Match<R> => [[old], [others[i]!]])];
}

/** Whether a table is gone for now, or shows only a skeleton or a notice. A lone message is just gone. */
const isWaiting = (before: Row[], now: Row[]) =>
  !messageIn(before) && now.every(isFiller) && !before.every(isFiller);
