import { isAmount, waitsAfter } from './texts.js';

/** A header's text or a key that the page gives; or, with neither, a place in the row. */
export type Column = string | number;

/** The column of a cell that runs across its row. No header is read as this. */
export const ACROSS = '-';

export interface Row {
  /** What the page calls it. Rows with different keys are never one. */
  key?: string;
  isHeader?: boolean;
  /** It is known from an earlier visit. */
  isRecalled?: boolean;
  /** A cell has no text while it shows an editor or a spinner. */
  cells: Map<Column, string | undefined>;
}

/** A cell that has a value both times. */
export interface CellPair {
  column: Column;
  before: string;
  now: string;
}

/** For rows of the table as it is, the rows that they were. */
export type Pairs<R extends Row = Row> = Map<R, R>;

export function isSameRow(a: Row, b: Row) {
  if (a === b) return true;
  if (a.key !== b.key || a.cells.size !== b.cells.size) return false;
  for (const column of a.cells.keys())
    if (a.cells.get(column) !== b.cells.get(column)) return false;
  return true;
}

export const isBlank = ({ cells }: Row) => [...cells.values()].every((text) => text === undefined);

/** A skeleton, or a notice such as `Loading...`. */
export const isFiller = (row: Row) =>
  isBlank(row) ||
  (row.cells.size === 1 &&
    [...row.cells].some(([column, text]) => column === ACROSS || waitsAfter('0', text)));

/** The text of a table that is only one message, such as `Saved` or `No items yet`. */
export function messageIn(rows: Row[]) {
  const [text = ''] = rows[0]?.cells.values() ?? [];
  if (rows.length === 1 && rows[0]!.cells.size === 1 && !isAmount(text)) return text;
}

/** Has a row's waiting cells keep their last values, for what comes next to be compared with. */
export function holdValues(old: Row, row: Row) {
  for (const [column, text] of row.cells) {
    const value = old.cells.get(column);
    if (value !== undefined && value !== text && waitsAfter(value, text))
      row.cells.set(column, value);
  }
}
