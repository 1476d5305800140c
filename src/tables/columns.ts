import { isBlank, type CellPair, type Column, type Row } from './table.js';
import { countIn, waitsAfter } from './texts.js';

const MAX_FIRST_RANK = 100;

/** The columns that two tables have in common. */
export class Columns {
  /** For each as it is now, which it was. */
  readonly common = new Map<Column, Column>();
  /** One that only counts the rows. */
  readonly counter?: Column;
  /** The same, unless its numbers are so high that they name records, as those of orders do. */
  readonly rank?: Column;

  constructor(before: Row[], now: Row[]) {
    const [were, are] = [columnsIn(before), columnsIn(now)];
    const isSame = (old: Column, column: Column) =>
      now.length === before.length &&
      now.every(({ cells }, i) => cells.get(column) === before[i]!.cells.get(old));

    // A column with no header has moved if it shows just what another did.
    const changed = (all: Set<Column>) =>
      [...all].filter((column) => typeof column === 'number' && !isSame(column, column));
    const vacated = changed(were);
    const origins = new Map(
      changed(are).map((column) => [column, vacated.find((old) => isSame(old, column))]),
    );
    const haveMoved = [...origins.values()].some((old) => old !== undefined);

    // Labels, which have the places below zero, come first: that is where a name is looked for.
    for (const column of new Set([
      ...[...are].filter((each) => Number(each) < 0),
      ...are,
      ...were,
    ])) {
      // A piece that only some items of a list have is no column that was shown or hidden.
      const isPiece =
        typeof column === 'number' &&
        !(are.has(column) ? now : before).every(({ cells }) => cells.has(column));
      const isThere = (were.has(column) && are.has(column)) || isPiece;
      const old = haveMoved && origins.has(column) ? origins.get(column) : column;
      if (old !== undefined && (old !== column || isThere)) this.common.set(column, old);
    }
    this.counter = counterOf(before, now);
    if (countIn(now[0]?.cells.get(this.counter!)) <= MAX_FIRST_RANK) this.rank = this.counter;
  }

  /** The cells of two rows that can be compared. One that is waiting has nothing to compare. */
  pair(old: Row, row: Row): CellPair[] {
    const pairs: CellPair[] = [];
    for (const column of row.cells.size < old.cells.size ? unionOf(row, old) : row.cells.keys()) {
      const origin = this.common.get(column);
      if (origin === undefined) continue;
      const [before, now] = [textIn(old, origin) ?? emptyIn(old, origin), textIn(row, column)];
      if (before === undefined || now === undefined || (before !== now && waitsAfter(before, now)))
        continue;
      pairs.push({ column, before, now });
    }
    return pairs;
  }
}

const unionOf = (a: Row, b: Row) => new Set([...a.cells.keys(), ...b.cells.keys()]);

/** A missing piece is empty, whereas a missing cell under a header is only scrolled away. */
const textIn = ({ cells }: Row, column: Column) =>
  typeof column === 'number' && !cells.has(column) ? '' : cells.get(column);

/** A cell that has never had a value was empty, unless its whole row was a skeleton. */
const emptyIn = (row: Row, column: Column) =>
  row.cells.has(column) && !isBlank(row) ? '' : undefined;

function columnsIn(rows: Row[]) {
  const columns = new Set<Column>();
  for (const { cells } of rows) for (const column of cells.keys()) columns.add(column);
  return columns;
}

/** The first column with text, if it counts up in ones both times, or keeps its rising numbers. */
function counterOf(before: Row[], now: Row[]): Column | undefined {
  const [first, second] = [...(now[0]?.cells ?? [])].filter(([, text]) => /\w/.test(text ?? ''));
  if (!second || before.length + now.length < 3) return;
  const [column] = first!;
  const countsIn = (rows: Row[]) => rows.map(({ cells }) => countIn(cells.get(column)));
  const [were, are] = [countsIn(before), countsIn(now)];
  const isRun = (counts: number[]) => counts.every((count, i) => count === counts[0]! + i);
  const isKept = are.every((count, i) => count === were[i] && count > (are[i - 1] ?? -1));
  if (isKept || (isRun(were) && isRun(are))) return column;
}
