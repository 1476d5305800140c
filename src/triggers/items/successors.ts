import type { Columns } from '../../tables/columns.js';
import { isBlank } from '../../tables/table.js';
import type { Successor } from '../playable.js';
import type { KnownRow } from './page-row.js';

/** Works out which node shows each item now, so that its play can go on there. */
export class Successors {
  #successors = new Map<Element, Element | undefined>();
  /** The nodes of rows that were not found again, as they were and as they are. */
  #lost: Element[] = [];
  #found: Element[] = [];

  constructor(left: KnownRow[], came: KnownRow[]) {
    this.#addUnknown(left, came);
  }

  pair(old: KnownRow, row: KnownRow, columns: Columns) {
    // With neither text nor key, two rows have only their place in common.
    if (!row.key && isBlank(old)) return this.#addUnknown([old], [row]);
    for (const item of old.items?.values() ?? []) this.#successors.set(item, undefined);
    for (const [column, item] of row.items!) {
      const was = old.items?.get(columns.common.get(column) ?? column);
      if (was) this.#successors.set(was, item);
    }
  }

  #addUnknown(left: KnownRow[], came: KnownRow[]) {
    for (const { items = [] } of left) for (const [, item] of items) this.#lost.push(item);
    for (const { items = [] } of came) for (const [, item] of items) this.#found.push(item);
  }

  successorOf(): Successor {
    const heirs = new Map(this.#lost.map((item, i) => [item, this.#found[i]]));
    const keepsPlaces = this.#lost.length === this.#found.length;
    return (item, isForItsValue) => {
      const successor = this.#successors.get(item);
      if (successor || !(heirs.has(item) || this.#successors.has(item))) return successor ?? item;
      // A play for a change would mislead on another record. Any other keeps its node, or its place.
      if (!isForItsValue)
        return item.isConnected ? item : keepsPlaces ? heirs.get(item) : undefined;
    };
  }
}
