import { groupBy } from '../common/group-by.js';
import { Columns } from './columns.js';
import { CONTEXT_ROWS, compare } from './compare.js';
import { pairRows } from './pairing.js';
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
  hasReturned: boolean;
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

/** Compares several tables, each on its own. A row that moves to another, or comes back, is not new. */
export function compareAll<R extends Row>(
  before: Before<R>,
  now: R[][],
  mayWait = true,
): Findings<R> {
  const pairs: Pair<R>[] = [];
  function addPairs(found: Pairs<R>, columns: Columns, hasReturned: (old: R) => boolean) {
    for (const [row, old] of found) {
      if (row !== old) pairs.push({ old, row, columns, hasReturned: hasReturned(old) });
    }
  }

  const held = new Set<R[]>();
  const waiting = new Set<R[]>();
  const comparisons = matchTables(before.tables, now).flatMap(([olds, tables]) => {
    const [were, are] = [olds, tables].map((all) => (all[1] ? all.flat() : (all[0] ?? []))) as [
      R[],
      R[],
    ];
    if (were === are) return [];
    if (!mayWait || !isWaiting(were, are)) return compare(were, are);
    olds.forEach((table) => held.add(table));
    tables.forEach((table) => waiting.add(table));
    return [];
  });
  for (const each of comparisons) addPairs(each.pairs, each.columns, () => false);
  const [left, came, added] = (['left', 'came', 'added'] as const).map((name) =>
    comparisons.flatMap((each) => each[name]),
  ) as [R[], R[], R[]];

  // Rows that are still there show how much a shared cell tells.
  const gone = [...left, ...before.gone];
  let returned: Pairs<R> = new Map();
  if (came[0] && gone[0]) {
    const context = comparisons.flatMap((each) => [...each.pairs.keys()]).slice(0, CONTEXT_ROWS);
    const [were, are] = [
      [...gone, ...context],
      [...came, ...context],
    ];
    const columns = new Columns(were, are);
    returned = pairRows(were, are, columns, 'in no order') as Pairs<R>;
    const leftNow = new Set(left);
    addPairs(returned, columns, (old) => !old.key || !leftNow.has(old));
  }
  const found = new Set(returned.values());
  const unknown = came.filter((row) => !returned.has(row));
  const areMostKnown = 2 * unknown.length < came.length;
  const isFirst = before.wasEmpty && came.length === 1;
  const news = (isFirst ? came : areMostKnown ? [] : added).filter(
    (row) => !returned.has(row) && !isFiller(row),
  );

  const shown = now.filter((table) => !waiting.has(table));
  const tables = [...shown];
  before.tables.forEach((table, i) => held.has(table) && tables.splice(i, 0, table));
  return {
    pairs,
    left: left.filter((old) => !found.has(old)),
    came: unknown,
    added: news,
    areMostKnown,
    next: {
      tables,
      gone: gone.filter((old) => !found.has(old)),
      wasEmpty: now.every((table) => table.every((row) => row.isHeader || isFiller(row))),
    },
  };
}

/** Equal tables are one. The others go by their order, or are taken together if there are more or fewer. */
function matchTables<R extends Row>(before: R[][], now: R[][]): [R[][], R[][]][] {
  if (before.length < 2 && now.length < 2) return [[before, now]];
  const printOf = ([first]: R[]) => [...(first?.cells.values() ?? [])].join();
  const candidates = groupBy(before, printOf);
  const free = new Set(before);
  const matches: [R[][], R[][]][] = [];
  const others = now.filter((table, i) => {
    const isEqual = (old?: R[]) =>
      old?.length === table.length &&
      free.has(old) &&
      (old === table || old.every((row, j) => isSameRow(row, table[j]!)));
    const twin = isEqual(before[i]) ? before[i] : candidates.get(printOf(table))?.find(isEqual);
    return !(twin && free.delete(twin) && matches.push([[twin], [table]]));
  });
  const olds = [...free];
  if (olds.length !== others.length) return [...matches, [olds, others]];
  return [...matches, ...olds.map((old, i): [R[][], R[][]] => [[old], [others[i]!]])];
}

/** Whether a table is gone for now, or shows only a skeleton or a notice. A lone message is just gone. */
function isWaiting(before: Row[], now: Row[]) {
  const [text = '', other] = before[0]?.cells.values() ?? [];
  const isMessage = !before[1] && other === undefined && !isAmount(text);
  return !isMessage && now.every(isFiller) && !before.every(isFiller);
}
