import { flowsFrom, type End } from './arrivals.js';
import { pairByGuessing } from './guesses.js';
import { pairByName } from './names.js';
import { printer, type Pairing } from './pairing.js';
import { isSameRow } from './table.js';
import { isAmount } from './texts.js';

/** In a wide row, this share of the cells may differ with no doubt that it is the same. */
const NEARLY_EQUAL_SHARE = 1 / 8;

/** Finds the rows of a table again. The surest ways come first. */
export function pairRows(pairing: Pairing, feedEnd?: End) {
  pairByIdentity(pairing);
  if (feedEnd) pairByShift(pairing, feedEnd);
  if (hasCandidates(pairing)) pairEqualRows(pairing);
  // A feed that goes on has no changed rows: the one that comes is not the one that is pushed out.
  if (flowsFrom(feedEnd, pairing)) return pairing;
  for (const step of [pairNearlyEqualRows, pairByName, pairByGuessing]) {
    if (hasCandidates(pairing)) step(pairing);
  }
  return pairing;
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

/** `ok; slow; ok` as the last three of `ok; ok; slow; ok`: in a feed, equal rows are common. */
function pairByShift(pairing: Pairing, end: End) {
  const { before, now } = pairing;
  for (let size = Math.min(before.length, now.length); size; size--) {
    const [from, to] = end === 'top' ? [0, now.length - size] : [before.length - size, 0];
    let same = 0;
    while (same < size && isSameRow(before[from + same]!, now[to + same]!)) same++;
    if (same < size) continue;
    for (let i = 0; i < size; i++) pairing.join(before[from + i], now[to + i]!);
    return;
  }
}

/** `Tea, 4` wherever it has gone, and `1, Tea, 4` as `2, Tea, 4`. */
function pairEqualRows(pairing: Pairing) {
  const { common, counter } = pairing.columns;
  const all = [...common];
  pairing.joinInPlace(isSameRow);
  pairing.joinBy(printer(all), 'in order');
  if (counter !== undefined)
    pairing.joinBy(printer(all.filter(([column]) => column !== counter)), 'in order');
}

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
