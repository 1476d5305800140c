import type { Playable } from '../playable.js';
import { Reminder } from '../values/reminder.js';
import { KEY, SeenStore } from '../values/seen-store.js';
import { hasText } from '../values/snapshot.js';
import { withoutCount, type Item } from './item.js';

const MAX_REMEMBERED_ITEMS = 5000;

/** For `remember`: a reminder for each item that has a name. */
export class ItemReminders {
  #player: Playable;
  #store: SeenStore;
  #byName = new Map<string | undefined, Reminder>();

  constructor(player: Playable) {
    this.#player = player;
    // A key of its own keeps a large table from pushing out the page's other values.
    this.#store = new SeenStore(`${KEY}:${player.host.id}`, MAX_REMEMBERED_ITEMS);
  }

  /** Shows `now` in place of `before`. */
  update(before: Item[], now: Item[]) {
    const gone = new Set(before.map(({ name }) => name));
    for (const item of now) {
      const { name, element, count } = item;
      const text = withoutCount(item);
      if (!name || (count && !hasText({ text }))) continue;
      gone.delete(name);
      const reminder = this.#byName.get(name) ?? new Reminder(this.#player, this.#store, name);
      this.#byName.set(name, reminder);
      reminder.show({ text }, element);
    }
    for (const name of gone) {
      this.#byName.get(name)?.pause();
      this.#byName.delete(name);
    }
  }
}
