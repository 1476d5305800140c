import { listen } from '../../common/listen.js';
import { stopAll, type Stop } from '../../common/share.js';
import { isRevisit } from './history.js';
import type { Playable } from '../playable.js';
import { recall, store } from './seen-store.js';
import { changeBetween, hasValue, type Snapshot } from './snapshot.js';
import { whenSeen } from '../when-seen.js';

/** For `remember`: plays when a person sees a value other than the last they saw under one id. */
export class Reminder {
  #host: Element;
  #player: Playable;
  #shown: Snapshot = {};
  /** What they last saw in this very element. */
  #seen?: Snapshot;
  #waiting: Stop[] = [];

  constructor(host: Element, player: Playable) {
    this.#host = host;
    this.#player = player;
  }

  show(snapshot: Snapshot) {
    this.#shown = snapshot;
    // A page from the history may be out of date. Its values are neither news nor worth keeping.
    if (!this.#seen && isRevisit()) this.#seen = snapshot;
    const isBlank = !hasValue(snapshot) && snapshot.text === undefined;
    if (isBlank || (this.#seen && !changeBetween(this.#host, this.#seen, snapshot))) this.pause();
    else if (!this.#waiting.length) this.#wait();
  }

  /** Stops waiting, until the next `show`. */
  pause() {
    stopAll(this.#waiting);
  }

  #wait() {
    this.#waiting.push(
      whenSeen(this.#host, this.#player, () => this.#onSeen()),
      // The only way back to this very page is through the history.
      listen(window, 'pagehide', () => this.show((this.#seen = this.#shown))),
    );
  }

  #onSeen() {
    const host = this.#host;
    const now = this.#shown;
    const before = this.#seen ?? recall(host.id) ?? now;
    // Another page may show the same record by its text alone, or by its trigger alone.
    const value = hasValue(before) && hasValue(now) ? before.value : now.value;
    const change = changeBetween(host, { ...before, value }, now);
    this.pause();
    store(host.id, (this.#seen = now));
    if (change) this.#player.playSoon(change.trend);
  }
}
