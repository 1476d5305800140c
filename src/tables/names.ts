import { feedEndOf } from './arrivals.js';
import { isStill, printer, type Pairing, type Shared } from './pairing.js';
import { isWording } from './texts.js';

/** How many leading columns a name may take up. */
const MAX_NAME_COLUMNS = 3;

/**
 * `Cook, men, 90` as `Cook, men, 35`. Columns name the rows if no two rows share them, either time,
 * and most of the names survive. Those of words are tried together, and then the leading ones.
 */
export function pairByName(pairing: Pairing) {
  const { now, columns } = pairing;
  const textIn = ([column]: Shared) => now[0]!.cells.get(column);
  const hasWords = (column: Shared) => isWording(textIn(column));
  const all = [...columns.common].filter((column) => column[0] !== columns.rank);
  // In a chat, the sender of the message that leaves may be that of the one that comes.
  const isDoubtful = feedEndOf(pairing) || all.some((column) => standsStill(column, pairing));
  if (pairing.isOrdered && isDoubtful) return;

  const leading = all.slice(0, MAX_NAME_COLUMNS).map((_, i) => all.slice(0, i + 1));
  const name = [all.filter(hasWords), ...leading].find(
    (some) => some.some(hasWords) && survives(some, pairing),
  );
  pairing.isNamed = !!name;
  if (name) pairing.joinBy(printer(name));
}

/** Beside order numbers that stand still, statuses that happen to be distinct are no names. */
const standsStill = ([column, origin]: Shared, pairing: Pairing) =>
  isStill([column, origin], pairing) &&
  new Set(pairing.now.map(({ cells }) => cells.get(column))).size === pairing.now.length;

function survives(columns: Shared[], { before, now }: Pairing) {
  const printOf = printer(columns);
  const were = new Set(before.map((old) => printOf(old, true)));
  const are = new Set(now.map((row) => printOf(row)));
  const survivors = [...are].filter((name) => were.has(name));
  const areDistinct = were.size === before.length && are.size === now.length;
  return areDistinct && 2 * survivors.length > Math.min(were.size, are.size);
}
