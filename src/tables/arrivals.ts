import {
  ACROSS,
  isBlank,
  isFiller,
  messageIn,
  type Column,
  type Pairs,
  type Row,
} from './table.js';
import { isReworded, wordsIn } from './texts.js';

// Which rows are new, and not just those of a first fill, another page or another filter.

/** The end of a feed at which rows come. */
export type End = 'top' | 'bottom';

/** A table as it was and as it is, and which row is which. */
interface Paired<R extends Row> {
  before: R[];
  now: R[];
  pairs: Pairs<R>;
}

/** Whether rows have come at one end only, and left at the other only. */
export function flowsFrom(end: End | undefined, { before, now, pairs }: Paired<Row>) {
  const { size } = pairs;
  if (!end || !size) return false;
  const were = end === 'top' ? before.slice(0, size) : before.slice(-size);
  const are = end === 'top' ? now.slice(-size) : now.slice(0, size);
  return are.every((row, i) => pairs.get(row) === were[i]);
}

export const feedEndOf = (table: Paired<Row>) =>
  (['top', 'bottom'] as const).find((end) => flowsFrom(end, table));

interface Knowledge {
  hasReturned(row: Row): boolean;
  /** All that the person has seen is known. */
  remembers?: boolean;
  wasEmpty?: boolean;
}

/** How the rows of a table have come and gone. Blank rows are not counted. */
interface Arrival<R extends Row = Row> extends Knowledge {
  table: Paired<R>;
  before: R[];
  now: R[];
  came: R[];
  /** Of those that came, the ones that have not just come back. */
  unknown: R[];
  stayedCount: number;
  leftCount: number;
}

interface Rule {
  /** What it says of the unknown rows. */
  areNew: boolean;
  applies(arrival: Arrival): boolean;
}

/** The first rule that applies decides. If none does, no row is new. */
const RULES: Record<string, Rule> = {
  // `Tea; Jam` to `Loading...`
  onlyFillers: { areNew: false, applies: ({ now }) => now.every(isFiller) },
  // Under `remember`: `Tea; Jam` to `Oil; Rye; Tea`, however they came
  neverSeen: {
    areNew: true,
    applies: ({ remembers, stayedCount, came, hasReturned }) =>
      !!remembers && (stayedCount > 0 || came.some(hasReturned)),
  },
  // Nothing, or `No items yet`, to `Tea`
  firstRow: {
    areNew: true,
    applies: ({ stayedCount, before, now, wasEmpty }) =>
      !stayedCount &&
      now.length === 1 &&
      (wasEmpty || !before.length || replacesMessage(before, now)),
  },
  // `Tea; Jam` to `Oil; Rye`: a first fill, or another page
  noneStayed: { areNew: false, applies: ({ stayedCount }) => !stayedCount },
  // `Tea` to `Tea; Jam; Oil; Rye`, where `Jam` and `Oil` have been there before
  filterLifted: { areNew: false, applies: ({ unknown, came }) => 2 * unknown.length < came.length },
  // `Tea; Jam; Oil` to `Rye; Tea; Jam`
  feed: { areNew: true, applies: ({ table }) => !!feedEndOf(table) },
  // `Tea; Jam; Oil; Rye` to `Tea; Oil; Ale; Fig`: a filter keeps a page full from the pages after it
  refill: {
    areNew: false,
    applies: ({ came, now, stayedCount, leftCount }) =>
      came.length > 1 && came.length <= leftCount && came[0] === now[stayedCount],
  },
  // `Tea; Jam` to `Tea; Oil; Jam`
  samePage: {
    areNew: true,
    applies: ({ stayedCount, leftCount, came }) => stayedCount >= Math.min(leftCount, came.length),
  },
};

export function newRowsIn<R extends Row>(table: Paired<R>, knowledge: Knowledge): R[] {
  const arrival = arrivalIn(table, knowledge);
  const rule = Object.values(RULES).find(({ applies }) => applies(arrival));
  return rule?.areNew ? arrival.unknown : [];
}

function arrivalIn<R extends Row>(table: Paired<R>, knowledge: Knowledge): Arrival<R> {
  const before = table.before.filter((row) => !isBlank(row));
  const now = table.now.filter((row) => !isBlank(row));
  const came = now.filter((row) => isAnother(table.pairs.get(row), row));
  const unknown = came.filter((row) => !knowledge.hasReturned(row) && !row.cells.has(ACROSS));
  const stayedCount = now.length - came.length;
  const leftCount = before.length - stayedCount;
  return { ...knowledge, table, before, now, came, unknown, stayedCount, leftCount };
}

/** From one visit to the next, a place alone does not make a row one that was seen. */
function isAnother(old: Row | undefined, { key, cells }: Row) {
  if (!old || isBlank(old)) return true;
  const isKept = ([column, text = '']: [Column, string | undefined]) =>
    isReworded(old.cells.get(column) ?? '', text);
  return old.isRecalled && !key && ![...cells].some(isKept);
}

/** `No items yet` gives way to `Buy milk`, whereas `Buy milk` is edited to `Buy oat milk`. */
export function replacesMessage(before: Row[], now: Row[]) {
  const were = wordsIn(messageIn(before) ?? '');
  if (!were.length || before[0]!.key || now.length !== 1) return false;
  return !wordsIn([...now[0]!.cells.values()].join(' ')).some((word) => were.includes(word));
}
