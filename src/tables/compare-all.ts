import { groupBy } from '../common/group-by.js';
import { Columns } from './columns.js';
import { CONTEXT_ROWS, compare, type Comparison } from './compare.js';
import { pairRows } from './pair-rows.js';
import { isFiller, isSameRow, type Pairs, type Row } from './table.js';
import { isAmount } from './texts.js';

/** What tables are compared with. */
export interface Before<R> {
  tables: R[][];
  /** Rows that have left, the latest first. */
  gone: R[];
  /** No rows were showing. Any in `tables` are from before that. */
  wasEmpty?: boolean;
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
  /** Most of the rows that were not there last time have been there before. */
  areMostKnown: boolean;
  /** What the next tables are to be compared with. */
  next: Before<R>;
}

/** Tables that are compared as one. */
type Match<R> = [before: R[][], now: R[][]];

/** Compares several tables, each on its own. A row that moves to another, or comes back, is not new. */
export function compareAll<R extends Row>(
  before: Before<R>,
  now: R[][],
  mayWait = true,
): Findings<R> {
  const matches = matchTables(before.tables, now);
  const waits = matches.filter(
    ([olds, tables]) => mayWait && isWaiting(rowsIn(olds), rowsIn(tables)),
  );
  const comparisons = matches
    .filter((match) => !waits.includes(match) && rowsIn(match[0]) !== rowsIn(match[1]))
    .map(([olds, tables]) => compare(rowsIn(olds), rowsIn(tables)));
  const left = comparisons.flatMap((each) => each.left);
  const came = comparisons.flatMap((each) => each.came);
  const returns = findAmongGone(came, left, before.gone, comparisons);

  const returned = new Set(returns.flatMap(({ old, row }) => [old, row]));
  const isUnmatched = (row: R) => !returned.has(row);
  const unknown = came.filter(isUnmatched);
  const areMostKnown = 2 * unknown.length < came.length;
  const isFirst = before.wasEmpty && came.length === 1;
  const added = isFirst ? came : areMostKnown ? [] : comparisons.flatMap((each) => each.added);
  return {
    pairs: [...comparisons.flatMap(({ pairs, columns }) => listOf(pairs, columns)), ...returns],
    left: left.filter(isUnmatched),
    came: unknown,
    added: added.filter((row) => isUnmatched(row) && !isFiller(row)),
    areMostKnown,
    next: {
      tables: withHeldTables(before.tables, now, waits),
      gone: [...left, ...before.gone].filter(isUnmatched),
      wasEmpty: now.every((table) => table.every((row) => row.isHeader || isFiller(row))),
    },
  };
}

const rowsIn = <R>(tables: R[][]) => (tables.length === 1 ? tables[0]! : tables.flat());

function listOf<R extends Row>(pairs: Pairs<R>, columns: Columns) {
  const list: Pair<R>[] = [];
  for (const [row, old] of pairs) if (row !== old) list.push({ old, row, columns });
  return list;
}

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
  return listOf(pairRows(were, are, columns, 'in no order') as Pairs<R>, columns).map((pair) => ({
    ...pair,
    hasReturned: !pair.old.key || !leftNow.has(pair.old),
  }));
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
function isWaiting(before: Row[], now: Row[]) {
  const [text = '', other] = before[0]?.cells.values() ?? [];
  const isMessage = !before[1] && other === undefined && !isAmount(text);
  return !isMessage && now.every(isFiller) && !before.every(isFiller);
}
