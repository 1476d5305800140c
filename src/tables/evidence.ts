import { groupBy } from './group-by.js';
import { isStill, type Pairing } from './pairing.js';
import type { Column, Row } from './table.js';
import { hasJumped, hasTime, isAmount, isReworded, isWording } from './texts.js';

/** A text that more rows have than this suggests none of them. It keeps the search linear. */
const MAX_SUGGESTED = 4;

/** What one column can tell about the rows. */
interface Profile {
  /** The earlier rows, by their text in it. */
  holders: Map<string | undefined, Row[]>;
  /** No two rows have the same text, either time. */
  isDistinct: boolean;
  /** The share of its texts that are still there. */
  survival: number;
  /** It holds words, and not amounts, counts or times. */
  hasWords: boolean;
  /** Every text is where it was. */
  isStill: boolean;
}

/** What speaks for and against two rows being one. */
export interface Evidence {
  /** How much the cells that they share tell. 1 is enough to single out a row of the table. */
  weight: number;
  /** The same, for what is not shared by chance: words, and cells of a column that stood still. */
  firmWeight: number;
  sharedAmounts: number;
  changedCount: number;
  /** Of the changed cells, those with other words, and not just another amount. */
  changedWords: number;
  hasJump: boolean;
  /** A name is a cell of a distinct column, most of which has survived. */
  sharesName: boolean;
  /** That name is words, or leads the row, and so is no amount that happens to be the same. */
  sharesLabel: boolean;
  changesName: boolean;
  /** It now has the name that another row had. */
  takesName: boolean;
}

/** From 1 for a text that one row has, to 0 for one that all have. */
const rarityOf = (holderCount: number, rowCount: number) =>
  rowCount > 1 ? 1 - Math.log(holderCount) / Math.log(rowCount) : 1;

/** Weighs the cells of two tables by how well they tell the rows apart. */
export function weigh(pairing: Pairing) {
  const { before, now, columns } = pairing;
  const profiles = new Map<Column, Profile>();
  for (const [column, origin] of columns.common) {
    const holders = groupBy(before, ({ cells }) => cells.get(origin));
    const texts = new Set(now.map(({ cells }) => cells.get(column)));
    const survivors = [...texts].filter((text) => holders.has(text));
    const [text] = texts;
    profiles.set(column, {
      holders,
      hasWords: column !== columns.counter && isWording(text),
      isDistinct: holders.size === before.length && texts.size === now.length && before.length > 1,
      survival: survivors.length / Math.min(holders.size, texts.size),
      isStill: isStill([column, origin], pairing),
    });
  }

  const [, first] = [...profiles].find(([column]) => column !== columns.rank) ?? [];

  const names = [...profiles.values()].find(({ isDistinct, hasWords }) => isDistinct && hasWords);

  // In `1 Ann, 2 Bob`, the numbers are ranks, and stay put when the rows swap. A column that counts
  // up is taken for ranks if it stands beside names, or is the only one with no header.
  const countsPlaces =
    (names && columns.rank !== undefined) ||
    (typeof columns.counter === 'number' &&
      [...profiles.keys()].some((column) => typeof column === 'string'));

  // Order numbers that are all where they were show that no row has moved.
  const haveStood = columns.counter !== columns.rank && first?.isStill;

  return {
    /** The earlier rows that share a rare text with this one. */
    suggestionsFor: ({ cells }: Row) =>
      [...(haveStood ? [] : cells)].flatMap(([column, text]) => {
        const holders = (text && profiles.get(column)?.holders.get(text)) || [];
        return holders.length > MAX_SUGGESTED ? [] : holders;
      }),

    evidenceFor(old: Row, row: Row): Evidence {
      const found = {
        weight: 0,
        firmWeight: 0,
        sharedAmounts: 0,
        changedCount: 0,
        changedWords: 0,
        hasJump: false,
        sharesName: false,
        sharesLabel: false,
        changesName: false,
        takesName: false,
      };
      for (const { column, before: was, now: is } of columns.pair(old, row)) {
        const profile = profiles.get(column)!;
        const { holders, isDistinct, survival } = profile;
        const isCounter = column === columns.counter;
        const isWords = !isCounter && !!was && !!is && !isAmount(is) && !isAmount(was);
        const isName = !isCounter && isDistinct && survival > 0.5;
        if (was !== is) {
          if (isCounter || (!survival && hasTime(is))) continue;
          found.changedCount++;
          found.hasJump ||= !isWords && hasJumped(was, is);
          if (!isWords || isReworded(was, is)) continue;
          found.changedWords++;
          found.changesName ||= isDistinct && survival >= 0.5;
          found.takesName ||= isName && holders.has(is);
        } else if (is && !(isCounter && countsPlaces)) {
          const rarity = rarityOf(holders.get(is)!.length, before.length);
          found.weight += rarity;
          if (isWords || profile.isStill) found.firmWeight += rarity;
          if (!isWords) found.sharedAmounts++;
          found.sharesName ||= isName;
          found.sharesLabel ||= (isName || isCounter) && (isWords || profile === first);
        }
      }
      return found;
    },

    /** The first column of distinct words is where people look for the names. */
    names,
    first,
  };
}
