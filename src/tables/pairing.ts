import { groupBy } from './group-by.js';
import type { Columns } from './columns.js';
import { isBlank, type Column, type Pairs, type Row } from './table.js';

/** A column that both tables have. */
export type Shared = [now: Column, before: Column];

/** Prints some of a row's cells, so that equal ones can be looked up. */
export const printer = (columns: Shared[]) => (row: Row, isOld?: boolean) =>
  !isBlank(row) &&
  [row.key, ...columns.map(([now, before]) => row.cells.get(isOld ? before : now)), ''].join('\n');

/** Whether every text of a column is where it was. */
export const isStill = ([column, origin]: Shared, { before, now }: Pairing) =>
  now.every(({ cells }, i) => cells.get(column) === before[i]?.cells.get(origin));

/** Which row is which, as far as it has been worked out. */
export class Pairing {
  readonly pairs: Pairs = new Map();
  /** The rows that are not paired yet, as they were and as they are. */
  readonly left: Set<Row>;
  readonly came: Set<Row>;

  /** Whether some columns have been found to name the rows. */
  isNamed = false;

  constructor(
    readonly before: Row[],
    readonly now: Row[],
    readonly columns: Columns,
    /** Whether a row's place says anything. */
    readonly isOrdered: boolean,
  ) {
    this.left = new Set(before);
    this.came = new Set(now);
  }

  /** False if either row is taken, or if their keys differ. */
  join(old: Row | undefined, row: Row) {
    if (!old || old.key !== row.key || !this.came.has(row) || !this.left.has(old)) return false;
    this.left.delete(old);
    this.came.delete(row);
    this.pairs.set(row, old);
    return true;
  }

  /** Pairs rows that have the same print. Where several have, it does so in order or not at all. */
  joinBy(printOf: (row: Row, isOld: boolean) => unknown, several?: 'in order') {
    if (!this.left.size || !this.came.size) return;
    const [were, are] = several ? [this.left, this.came] : [this.before, this.now];
    const olds = groupBy(were, (old) => printOf(old, true));
    for (const [print, rows] of groupBy(are, (row) => printOf(row, false))) {
      const twins = print ? (olds.get(print) ?? []) : [];
      if (several || rows.length + twins.length === 2)
        rows.forEach((row, i) => this.join(twins[i], row));
    }
  }

  /** Pairs rows that have the same index, if they pass a test. */
  joinInPlace(test: (old: Row, row: Row) => boolean) {
    const { before, now } = this;
    if (!this.isOrdered || before.length !== now.length) return;
    now.forEach((row, i) => {
      if (this.came.has(row) && test(before[i]!, row)) this.join(before[i], row);
    });
  }
}
