import { weigh, type Evidence } from './evidence.js';
import type { Pairing } from './pairing.js';
import { isSameRow, type Pairs, type Row } from './table.js';
import { isAmount, wordsIn } from './texts.js';

/** The weight of shared cells that singles out one row of the table, with room for rounding. */
const SINGLES_OUT = 0.99;
/** The weight that is enough for a row that is also in its place. */
const NARROWS_DOWN = 0.6;

/** Two rows that may be one. */
interface Guess extends Evidence {
  old: Row;
  row: Row;
  /** It stands where the other stood, between the same rows. */
  isInPlace: boolean;
  /** About half of the other rows, or more, are unchanged. */
  isQuiet: boolean;
  /** The table is one row, or one column with no header, so there is little else to go by. */
  isSlim: boolean;
  /** No other row has changed. */
  isAlone: boolean;
}

/** Reasons to believe a guess. One is enough. */
const REASONS: Record<string, (guess: Guess) => boolean> = {
  // `Running, build-1` to `Passed, build-1`
  sameName: (guess) =>
    guess.sharesName &&
    guess.firmWeight >= 1 &&
    !(guess.takesName && guess.changedCount > 1) &&
    (guess.isInPlace || !guess.changesName),
  // `2001, Wind, 40` to `2001, Wind, 41`, wherever it has gone
  onlyAmountsChanged: (guess) =>
    !guess.changedWords &&
    guess.firmWeight + Number(guess.isInPlace && guess.isSlim) >
      (guess.isInPlace ? NARROWS_DOWN : SINGLES_OUT),
  // `Open, 17, 52, 33` to `Paid, 17, 52, 33`
  mostAmountsShared: (guess) =>
    guess.weight > SINGLES_OUT &&
    guess.sharedAmounts + Number(guess.sharesName || guess.isInPlace) >
      guess.changedCount + 2 * guess.changedWords,
  // `Tea, 4` to `Coffee, 4`, among rows that stay as they are
  edited: (guess) =>
    guess.isInPlace &&
    guess.isQuiet &&
    (guess.changedCount < 2 ||
      (!guess.changesName &&
        (guess.weight > SINGLES_OUT || !(guess.hasJump || guess.changedWords)))),
};

/** `Ash, 7, 10` to `Fir, 7, 10`: in a ranking, the one that drops out is much like the one that comes. */
const isSuccessor = (guess: Guess, { isNamed }: Pairing) =>
  (isNamed ? guess.changedWords : guess.changesName) &&
  !guess.sharesLabel &&
  !guess.isSlim &&
  !(guess.isAlone && guess.changedCount < 2);

/** Pairs the rows that are left by what they share, unless that makes it look like another page. */
export function pairByGuessing(pairing: Pairing) {
  const { before, now, columns, pairs } = pairing;
  const sure = new Set(pairs.keys());
  const fewest = Math.min(before.length, now.length);
  const isQuiet = 2 * sure.size + 1 >= fewest;
  const weights = weigh(pairing);
  const { names, first } = weights;
  if (columns.common.size === 1) pairing.joinBy(wordingOf);
  else if (!isQuiet && names?.survival === 0) return;

  const believed = guessesIn(pairing, weights, isQuiet)
    .filter(
      (guess) =>
        !isSuccessor(guess, pairing) && Object.values(REASONS).some((reason) => reason(guess)),
    )
    .sort((a, b) => rankOf(b) - rankOf(a))
    .filter(({ old, row }) => pairing.join(old, row));
  if (isQuiet || (names === first && 2 * pairs.size >= fewest)) return;
  // Unless the table leads with its names, rows that have other words and far other amounts
  // are no sign that it is the same page.
  const doubtful = believed.filter((guess) => guess.changedWords && guess.hasJump);
  if (2 * (pairs.size - doubtful.length) > fewest) return;
  for (const row of pairs.keys()) if (!sure.has(row)) pairs.delete(row);
}

/** For each row that came, the one in its place and those that share a rare text with it. */
function guessesIn(
  { before, now, columns, pairs, left, came, isOrdered }: Pairing,
  { suggestionsFor, evidenceFor }: ReturnType<typeof weigh>,
  isQuiet: boolean,
): Guess[] {
  const [column, otherColumn] = columns.common.keys();
  const isSlim =
    before.length + now.length === 2 || (otherColumn === undefined && typeof column === 'number');
  const isAlone = came.size === 1 && [...pairs].every(([row, old]) => isSameRow(old, row));
  const places: Pairs = isOrdered ? placesOf(before, now, pairs) : new Map();
  return [...came].flatMap((row) =>
    [...new Set([places.get(row)!, ...suggestionsFor(row)])]
      .filter((old) => left.has(old))
      .map((old) => ({
        ...evidenceFor(old, row),
        old,
        row,
        isInPlace: old === places.get(row),
        isQuiet,
        isSlim,
        isAlone,
      })),
  );
}

const rankOf = (guess: Guess) => guess.weight + guess.firmWeight + Number(guess.isInPlace);

/** `Tea 4` and `Tea 5` are one item of a list. */
function wordingOf({ cells }: Row) {
  const [text = ''] = cells.values();
  return !isAmount(text) && wordsIn(text).join();
}

const hasGrown = (old: Row, row: Row) =>
  [...old.cells].every(
    ([column, text]) => /\D$/.test(text ?? '') && row.cells.get(column)?.startsWith(text!),
  );

/** For each unpaired row, the one that stood in its place: in a gap as long, after the same row. */
function placesOf(before: Row[], now: Row[], pairs: Pairs): Pairs {
  const indexes = new Map(before.map((old, i) => [old, i]));
  const places: Pairs = new Map();
  let [gap, start]: [Row[], number] = [[], 0];
  for (const row of [...now, undefined]) {
    const end = row ? indexes.get(pairs.get(row)!) : before.length;
    if (end === undefined) {
      gap.push(row!);
      continue;
    }
    const olds = gap.length ? before.slice(start, Math.min(end, start + gap.length + 1)) : [];
    gap.forEach((each, i) => {
      // A message may still be growing as the next ones come, on either side of it.
      const old =
        olds.length === gap.length
          ? olds[i]
          : [olds[0], olds.at(-1)].find((old) => old && hasGrown(old, each));
      if (old) places.set(each, old);
    });
    [gap, start] = [[], end + 1];
  }
  return places;
}
