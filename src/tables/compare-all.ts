import { feedEndOf, flowsFrom, newRowsIn, type End } from './arrivals.js';
import { Columns } from './columns.js';
import { CONTEXT_ROWS, compare, type Comparison } from './compare.js';
import { isWaiting, matchTables, rowsIn, withHeldTables, type Match } from './match-tables.js';
import { pairRows } from './pair-rows.js';
import { Pairing } from './pairing.js';
import { isFiller, type Pairs, type Row } from './table.js';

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

/** Compares several tables, each on its own. A row that moves to another, or comes back, is not new. */
export function compareAll<R extends Row>(
  before: Before<R>,
  now: R[][],
  { mayWait = true, remembers = false, seeksNew = true } = {},
): Findings<R> {
  const { feedEnd, wasEmpty } = before;
  const { comparisons, waits } = compareEach(before, now, mayWait, seeksNew);
  // What comes to a feed is new, however much it is like a row that has left.
  const isFlowing = comparisons.every((each) => flowsFrom(feedEnd, each));
  const returns = findReturns(comparisons, isFlowing ? [] : before.gone);
  const { hasReturned, withoutReturned } = testsFor(returns);
  const left = comparisons.flatMap((each) => each.left);
  const came = comparisons.flatMap((each) => each.came);
  const added = comparisons.flatMap((each) =>
    newRowsIn(each, { hasReturned, remembers, wasEmpty }),
  );
  return {
    pairs: [...comparisons.flatMap(pairsIn), ...returns],
    left: withoutReturned(left),
    came: withoutReturned(came),
    added,
    next: {
      tables: withHeldTables(before.tables, now, waits),
      gone: withoutReturned(left.concat(before.gone)),
      wasEmpty: showsNoRows(now),
      feedEnd: isFlowing ? feedEnd : endOfNewFeed(comparisons, came, added),
    },
  };
}

/** Compares each table that has changed, unless it is only waiting for its rows. */
function compareEach<R extends Row>(
  before: Before<R>,
  now: R[][],
  mayWait: boolean,
  seeksNew: boolean,
) {
  const comparisons: Comparison<R>[] = [];
  const waits: Match<R>[] = [];
  for (const match of matchTables(before.tables, now)) {
    const [were, are] = [rowsIn(match.before), rowsIn(match.now)];
    if (were === are) continue;
    if (mayWait && isWaiting(were, are)) waits.push(match);
    else comparisons.push(compare(were, are, before.feedEnd, seeksNew));
  }
  return { comparisons, waits };
}

const hasOtherRows = ({ left, came }: Comparison<Row>) => left.length + came.length > 0;

/** The rows that have come back, or have moved from one table to another. */
function findReturns<R extends Row>(comparisons: Comparison<R>[], gone: R[]): Pair<R>[] {
  const changed = comparisons.filter(hasOtherRows);
  const came = changed.flatMap((each) => each.came);
  // Within one table, those that left and came have been compared already.
  const left = changed.length > 1 ? changed.flatMap((each) => each.left) : [];
  if (!came.length || (!left.length && !gone.length)) return [];

  // Rows that are still there show how much a shared cell tells.
  const context = changed.flatMap(({ pairs }) => [...pairs.keys()]).slice(0, CONTEXT_ROWS);
  const were = [...left, ...gone, ...context];
  const are = [...came, ...context];
  const columns = new Columns(were, are);
  const { pairs } = pairRows(new Pairing(were, are, columns, false));
  const leftNow = new Set(left);
  return listOf([...(pairs as Pairs<R>)], columns).map((pair) => ({
    ...pair,
    hasReturned: !pair.old.key || !leftNow.has(pair.old),
  }));
}

function testsFor<R extends Row>(returns: Pair<R>[]) {
  const returned = new Set<Row>(returns.flatMap(({ old, row }) => [old, row]));
  return {
    hasReturned: (row: Row) => returned.has(row),
    withoutReturned: (rows: R[]) =>
      returned.size ? rows.filter((row) => !returned.has(row)) : rows,
  };
}

const pairsIn = <R extends Row>({ pairs, outerPairs, columns }: Comparison<R>) =>
  listOf([...pairs, ...outerPairs], columns);

const listOf = <R>(pairs: [R, R][], columns: Columns): Pair<R>[] =>
  pairs.filter(([row, old]) => row !== old).map(([row, old]) => ({ old, row, columns }));

const showsNoRows = (tables: Row[][]) =>
  tables.every((table) => table.every((row) => row.isHeader || isFiller(row)));

/** A table becomes a feed when all the rows that came are new, and came at one end. */
function endOfNewFeed(comparisons: Comparison<Row>[], came: Row[], added: Row[]) {
  const areAllNew = came.length > 0 && added.length === came.length;
  return areAllNew ? feedEndOf(comparisons.find(hasOtherRows)!) : undefined;
}
