import { memoize } from '../../../common/memoize.js';
import type { Column } from '../../../tables/table.js';
import { KEY } from '../../remember/bounds.js';
import { SeenStore, type Area } from '../../remember/seen-store.js';
import { LOOK, digestOf, type KnownRow, type News, type Past } from '../page-row.js';

// The format is public, and later releases must read it: see docs/remember.md.

/** A row; or, under the name `''`, the names of the rows shown; or an item that 0.3 stored. */
export interface RowEntry {
  key?: string;
  cells?: [Column, string | null | undefined][];
  unseen?: [Column, News][];
  tables?: string[][];
  text?: string;
}

export type RowStore = SeenStore<RowEntry>;

const FORMAT = {
  version: 2,
  maxEntries: 5001,
  // An earlier release stored a look as it stood.
  clean: (entry: RowEntry): RowEntry => ({
    ...entry,
    cells: entry.cells?.map(([column, text]) => [column, column === LOOK ? digestOf(text!) : text]),
  }),
};

const storesIn = memoize((area: Area) =>
  memoize((id) => new SeenStore(area, `${KEY}:${id}`, FORMAT)),
);

/** A key of its own keeps a large table from pushing out the page's other values. */
export const rowStoreFor = (area: Area, id: string) => storesIn(area)(id);

const textOrNothing = (text: unknown) => (typeof text === 'string' ? text : undefined);

function rowOf(id: string, { key, cells, unseen = [] }: RowEntry): KnownRow | undefined {
  try {
    const texts = new Map(cells!.map(([column, text]) => [column, textOrNothing(text)]));
    const news = new Map(unseen.map(([column, texts]) => [column, texts.map(String) as News]));
    return { id, key, cells: texts, unseen: news, isRecalled: true };
  } catch {
    // It is no row, or garbled.
  }
}

/** The rows as they were last seen. */
export function recallRows(store: RowStore): Past {
  const rows = new Map(
    store
      .entries()
      .reverse()
      .map(([id, entry]) => [id, entry.cells && rowOf(id, entry)]),
  );
  const stored = store.recall('')?.tables;
  const names = Array.isArray(stored) && stored.every(Array.isArray) ? stored : undefined;
  const tables = (names ?? []).map((ids) => ids.flatMap((id) => rows.get(id) ?? []));
  const isPartial = !names?.flat().every((id) => rows.get(id));
  for (const id of names?.flat() ?? []) rows.delete(id);
  return { tables, gone: [...rows.values()].filter((row) => !!row), store, isPartial };
}

/** Stores some rows, and which rows are shown. The top ones go in last, to be the last to make room. */
export function storeRows(store: RowStore, rows: KnownRow[], tables: KnownRow[][]) {
  for (const row of rows.toReversed()) {
    const { key, cells, unseen } = row;
    row.id ??= Math.random().toString(36).slice(2, 10);
    store.store(row.id, { key, cells: [...cells], unseen: unseen?.size ? [...unseen] : undefined });
  }
  store.store('', { tables: tables.map((shown) => shown.flatMap(({ id }) => id ?? [])) });
}

/**
 * A row with news is stored once that is seen, since another tab may have stored something later.
 * Only one that comes from version 1 cannot wait: it has no other entry.
 */
export const isReadyToStore = ({ id, unseen }: KnownRow) =>
  [...(unseen?.values() ?? [])].every(([before]) => !id && before !== undefined);
