import { stopAll, type Stop } from '../../common/share.js';
import type { Column } from '../../tables/table.js';
import type { Playable } from '../playable.js';
import { Reminder } from '../remember/reminder.js';
import { changeBetween } from '../values/change-between.js';
import { whenSeen } from '../when-seen.js';
import { isHiddenChange } from './hidden-text.js';
import type { KnownRow, News } from './page-row.js';

/** Plays the news in rows: a change at once, and a new or remembered item when it can be seen. */
export class Announcer {
  #playback: Playable;
  #onSeen: (row: KnownRow) => void;
  #waits = new Map<KnownRow, Stop[]>();

  constructor(playback: Playable, onSeen: (row: KnownRow) => void) {
    this.#playback = playback;
    this.#onSeen = onSeen;
  }

  /** Takes a row's latest news, and goes on waiting for any that is still unseen. */
  announce(row: KnownRow, news: [Column, News][], remembers: boolean) {
    for (const [column, each] of news) this.#take(row, column, each, remembers);
    const stops = [...(row.unseen ?? [])].flatMap(
      ([column, each]) => this.#await(row, column, each) ?? [],
    );
    if (stops.length) this.#waits.set(row, stops);
  }

  /** Stops waiting for some rows, or for all. */
  drop(rows: Iterable<KnownRow> = this.#waits.keys()) {
    for (const row of rows) {
      stopAll(this.#waits.get(row) ?? []);
      this.#waits.delete(row);
    }
  }

  #take(row: KnownRow, column: Column, [before, now]: News, remembers: boolean) {
    const item = row.items!.get(column)!;
    if (before !== undefined && !remembers) {
      const change = changeBetween(item, { text: before }, { text: now });
      if (change && !isHiddenChange(item, before, now!)) this.#playback.playSoon(change, item);
      return;
    }
    // Several unseen changes are one, from the last seen text. An unseen new item stays new.
    row.unseen ??= new Map();
    const [seen] = row.unseen.get(column) ?? [before];
    if (seen === undefined) row.unseen.set(column, []);
    else if (now !== undefined && isHiddenChange(item, seen, now)) row.unseen.delete(column);
    else row.unseen.set(column, [seen, now]);
  }

  #await(row: KnownRow, column: Column, [before, text]: News): Stop | undefined {
    const playback = this.#playback;
    const item = row.items!.get(column);
    const store = () => {
      row.unseen!.delete(column);
      this.#onSeen(row);
    };
    if (!item) return;
    if (before === undefined) {
      return whenSeen(
        playback,
        () => {
          store();
          playback.playSoon(undefined, item);
        },
        item,
      );
    }
    const reminder = new Reminder(playback, { recall: () => ({ text: before }), store }, '', item);
    reminder.show({ text });
    return () => reminder.pause();
  }
}
