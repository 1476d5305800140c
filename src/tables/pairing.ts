import { groupBy } from '../common/group-by.js';
import type { Columns } from './columns.js';
import { weigh, type Evidence } from './evidence.js';
import { isBlank, isSameRow, type Column, type Pairs, type Row } from './table.js';
import { isAmount } from './texts.js';

/** In a wide row, this share of the cells may differ with no doubt that it is the same. */
const NEARLY_EQUAL_SHARE = 1 / 8;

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
}

/** Reasons to believe a guess. One is enough. */
const REASONS: Record<string, (guess: Guess) => boolean> = {
  // `Running, build-1` to `Passed, build-1`
  sameName: (guess) =>
    guess.sharesName &&
    guess.firmWeight >= 1 &&
    !(guess.isInPlace ? guess.takesName : guess.changesName),
  // `2001, Wind, 40` to `2001, Wind, 41`, wherever it has gone
  onlyAmountsChanged: (guess) =>
    !guess.changedWords &&
    guess.firmWeight + Number(guess.isInPlace && guess.isSlim) > (guess.isInPlace ? 0.6 : 0.99),
  // `Open, 17, 52, 33` to `Paid, 17, 52, 33`
  mostAmountsShared: (guess) =>
    guess.weight > 0.99 &&
    guess.sharedAmounts + Number(guess.sharesName || guess.isInPlace) >
      guess.changedCount + 2 * guess.changedWords,
  // `Tea, 4` to `Coffee, 4`, among rows that stay as they are
  edited: (guess) =>
    guess.isInPlace &&
    guess.isQuiet &&
    (guess.changedCount < 2 ||
      (!guess.changesName && (guess.weight > 0.99 || !(guess.hasJump || guess.changedWords)))),
};

/** Finds the rows of a table again. The surest ways come first. */
export function pairRows(
  before: Row[],
  now: Row[],
  columns: Columns,
  order?: 'in no order',
): Pairs {
  const pairs: Pairs = new Map();
  const free = new Set(before);
  const unpaired = () => now.filter((row) => !pairs.has(row));
  function join(old: Row | undefined, row: Row) {
    return old && old.key === row.key && !pairs.has(row) && free.delete(old) && pairs.set(row, old);
  }

  /** Pairs rows that have the same print. Where several have, it does so in order or not at all. */
  function joinBy(printOf: (row: Row, isOld: boolean) => unknown, several?: 'in order') {
    const rows = unpaired();
    if (!free.size || !rows.length) return;
    const olds = groupBy(several ? free : before, (old) => printOf(old, true));
    for (const [print, group] of groupBy(several ? rows : now, (row) => printOf(row, false))) {
      const twins = print ? (olds.get(print) ?? []) : [];
      if (several || group.length + twins.length === 2)
        group.forEach((row, i) => join(twins[i], row));
    }
  }
  const origins = [...columns.common];
  const textsWithout = (skipped?: Column) => (row: Row, isOld: boolean) =>
    !isBlank(row) &&
    [
      row.key,
      ...origins.map((each) => each[0] === skipped || row.cells.get(each[isOld ? 1 : 0])),
    ].join('\n');
  /** Pairs rows that have the same index, if they pass a test. */
  function joinInPlace(test: (old: Row, row: Row) => boolean) {
    if (order || before.length !== now.length) return;
    now.forEach((row, i) => {
      const old = before[i]!;
      if (!pairs.has(row) && free.has(old) && test(old, row)) join(old, row);
    });
  }
  function isNearlyEqual(old: Row, row: Row) {
    const cells = columns.pair(old, row);
    const changed = cells.filter((cell) => cell.before !== cell.now);
    return (
      changed.length <= NEARLY_EQUAL_SHARE * cells.length &&
      changed.every((cell) => isAmount(cell.now))
    );
  }

  now.forEach((row) => free.has(row) && join(row, row));
  joinBy(({ key }) => key);
  const keys = new Set([...free].map(({ key }) => key));
  if (!origins.length || !unpaired().some(({ key }) => keys.has(key))) return pairs;
  joinInPlace(isSameRow);
  joinBy(textsWithout(), 'in order');
  if (columns.counter !== undefined) joinBy(textsWithout(columns.counter), 'in order');
  // The common case on a live table, which needs no weighing.
  joinInPlace(isNearlyEqual);
  if (!free.size || !unpaired().length) return pairs;

  const sure = new Map(pairs);
  const fewest = Math.min(before.length, now.length);
  const isQuiet = 2 * sure.size + 1 >= fewest;
  const { suggestionsFor, evidenceFor, names, first } = weigh(before, now, columns);
  if (origins.length === 1) joinBy(wordingOf);
  if (!isQuiet && origins.length > 1 && names?.survival === 0) return sure;

  const isSlim =
    before.length + now.length === 2 ||
    (origins.length === 1 && typeof origins[0]![0] === 'number');
  const places: Pairs = order ? new Map() : placesOf(before, now, pairs);
  const guesses = unpaired().flatMap((row) =>
    [...new Set([places.get(row), ...suggestionsFor(row)])].flatMap((old) =>
      old && free.has(old)
        ? {
            ...evidenceFor(old, row),
            old,
            row,
            isInPlace: old === places.get(row),
            isQuiet,
            isSlim,
          }
        : [],
    ),
  );
  const rank = (guess: Guess) => guess.weight + guess.firmWeight + Number(guess.isInPlace);
  const believed = guesses
    .filter((guess) => Object.values(REASONS).some((reason) => reason(guess)))
    .sort((a, b) => rank(b) - rank(a))
    .filter(({ old, row }) => join(old, row));
  if (isQuiet || (names === first && 2 * pairs.size >= fewest)) return pairs;
  // Unless the table leads with its names, rows that have other words and far other amounts
  // are no sign that it is the same page.
  const doubtful = believed.filter((guess) => guess.changedWords && guess.hasJump);
  return 2 * (pairs.size - doubtful.length) > fewest ? pairs : sure;
}

/** `Tea 4` and `Tea 5` are one item of a list. */
function wordingOf({ cells }: Row) {
  const [text = ''] = cells.values();
  return (
    !isAmount(text) &&
    text
      .split(/[\s:\p{Cf}]/u)
      .filter((word) => /^\p{L}/u.test(word))
      .join()
  );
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
    const olds = gap[0] ? before.slice(start, Math.min(end, start + gap.length + 1)) : [];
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
