// Which table is which, where a page has several.

import { groupBy } from './group-by.js';
import { isFiller, isSameRow, messageIn, type Row } from './table.js';

/** Tables that are compared as one. */
export interface Match<R> {
  before: R[][];
  now: R[][];
}

export const rowsIn = <R>(tables: R[][]) => (tables.length === 1 ? tables[0]! : tables.flat());

/** Equal tables are one. The others go by their order, or are taken together if there are more or fewer. */
export function matchTables<R extends Row>(before: R[][], now: R[][]): Match<R>[] {
  if (before.length < 2 && now.length < 2) return [{ before, now }];
  const candidates = groupBy(before, firstRowOf);
  const free = new Set(before);
  const matches: Match<R>[] = [];
  const others: R[][] = [];
  now.forEach((table, i) => {
    const isTwin = (old?: R[]) => !!old && free.has(old) && isSameTable(old, table);
    const twin = isTwin(before[i]) ? before[i] : candidates.get(firstRowOf(table))?.find(isTwin);
    if (twin) {
      free.delete(twin);
      matches.push({ before: [twin], now: [table] });
    } else {
      others.push(table);
    }
  });
  const olds = [...free];
  if (olds.length !== others.length) return [...matches, { before: olds, now: others }];
  return [...matches, ...olds.map((old, i) => ({ before: [old], now: [others[i]!] }))];
}

const firstRowOf = ([first]: Row[]) => [...(first?.cells.values() ?? [])].join();

const isSameTable = (a: Row[], b: Row[]) =>
  a === b || (a.length === b.length && a.every((row, i) => isSameRow(row, b[i]!)));

/** Whether a table is gone for now, or shows only a skeleton or a notice. A lone message is just gone. */
export const isWaiting = (before: Row[], now: Row[]) =>
  !messageIn(before) && now.every(isFiller) && !before.every(isFiller);

/** The tables that are shown, with those that are waited for in place of their stand-ins. */
export function withHeldTables<R>(before: R[][], now: R[][], waits: Match<R>[]) {
  const held = new Set(waits.flatMap((wait) => wait.before));
  const standIns = new Set(waits.flatMap((wait) => wait.now));
  const tables = now.filter((table) => !standIns.has(table));
  before.forEach((table, i) => {
    if (held.has(table)) tables.splice(i, 0, table);
  });
  return tables;
}
