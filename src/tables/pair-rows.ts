import type { Columns } from './columns.js';
import { pairByGuessing } from './guesses.js';
import { Pairing } from './pairing.js';
import { isBlank, isSameRow, type Column, type Pairs, type Row } from './table.js';
import { isAmount } from './texts.js';

/** In a wide row, this share of the cells may differ with no doubt that it is the same. */
const NEARLY_EQUAL_SHARE = 1 / 8;

/** Finds the rows of a table again. The surest ways come first. */
export function pairRows(
  before: Row[],
  now: Row[],
  columns: Columns,
  order?: 'in no order',
): Pairs {
  const pairing = new Pairing(before, now, columns, !order);
  pairByIdentity(pairing);
  for (const step of [pairEqualRows, pairNearlyEqualRows, pairByGuessing]) {
    if (hasCandidates(pairing)) step(pairing);
  }
  return pairing.pairs;
}

function hasCandidates({ left, came, columns }: Pairing) {
  const keys = new Set([...left].map(({ key }) => key));
  return columns.common.size && [...came].some(({ key }) => keys.has(key));
}

/** A row that was not read again, or one that has a key. */
function pairByIdentity(pairing: Pairing) {
  for (const row of pairing.now) pairing.join(row, row);
  pairing.joinBy(({ key }) => key);
}

/** `Tea, 4` wherever it has gone, and `1, Tea, 4` as `2, Tea, 4`. */
function pairEqualRows(pairing: Pairing) {
  const { common, counter } = pairing.columns;
  const all = [...common];
  pairing.joinInPlace(isSameRow);
  pairing.joinBy(textsIn(all), 'in order');
  if (counter !== undefined)
    pairing.joinBy(textsIn(all.filter(([column]) => column !== counter)), 'in order');
}

/** Prints some of a row's cells. */
const textsIn = (columns: [now: Column, before: Column][]) => (row: Row, isOld: boolean) =>
  !isBlank(row) &&
  [row.key, ...columns.map(([now, before]) => row.cells.get(isOld ? before : now))].join('\n') +
    '\n';

/** The common case on a live table, which needs no weighing. */
function pairNearlyEqualRows(pairing: Pairing) {
  pairing.joinInPlace((old, row) => {
    const cells = pairing.columns.pair(old, row);
    const changed = cells.filter(({ before, now }) => before !== now);
    return (
      changed.length <= NEARLY_EQUAL_SHARE * cells.length &&
      changed.every(({ now }) => isAmount(now))
    );
  });
}
