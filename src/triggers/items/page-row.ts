import { INVISIBLE_SEPARATOR } from '../../common/text.js';
import type { Before } from '../../tables/compare-all.js';
import type { Column, Row } from '../../tables/table.js';

/** The column of an item that is a whole row. No header is read as this. */
export const WHOLE = '*';

/** The column of what tells a row with no text from another. */
export const LOOK = '?';

export const hashOf = (text: string) =>
  [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1e6, 0);

/** Markup may hold tokens and signed addresses, so only a number is kept of it. */
export const digestOf = (look: string) =>
  /^#\d+$/.test(look) ? look : `#${hashOf(look.replace(/<input[^>]* type="hidden"[^>]*>/gi, ''))}`;

/** The text of a whole row. */
export const joined = (texts: (string | undefined)[]) => texts.join(` ${INVISIBLE_SEPARATOR}`);

/** A change that a person has yet to see. A new item has neither text. */
export type News = [before?: string, now?: string];

/** A row, with what follows it from one drawing to the next. Once gone, it has no `items`. */
export interface KnownRow extends Row {
  /** Its name in storage. */
  id?: string;
  unseen?: Map<Column, News>;
  items?: Map<Column, Element>;
  /** How many parts of it are switched off. When that changes, its text does too. */
  offCount?: number;
}

/** A row as it was read from the page. */
export interface PageRow extends KnownRow {
  items: Map<Column, Element>;
  /** It is an item with no row around it. */
  isLoose: boolean;
  /** Its place in a virtual list, or NaN. */
  index: number;
}

/** What the page is compared with. */
export interface Past extends Before<KnownRow> {
  /** The store that it takes in, if any. */
  store?: object;
  /** That was empty, or some of it had to make room, so a row that it lacks need not be new. */
  isPartial?: boolean;
  /** It is of a page that Back or Forward showed, and that may have been out of date. */
  isStale?: boolean;
}
