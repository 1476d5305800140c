import { listen } from '../../common/listen.js';
import { stopAll, type Stop } from '../../common/share.js';
import type { Playable } from '../playable.js';
import { whenSeen } from '../when-seen.js';
import { isRevisit } from './history.js';
import { changeBetween } from '../values/change-between.js';
import { hasText, hasValue, type Snapshot } from '../../common/values/snapshot.js';
import { textAfter } from '../../common/text.js';

/** Where the last seen values are kept. */
interface Store {
  recall(name: string): Snapshot | undefined;
  store(name: string, seen: Snapshot): void;
}

/** For `remember`: plays when a person sees a value other than the last they saw under one name. */
export class Reminder {
  #playback: Playable;
  readonly store: Store;
  #name: string;
  #item?: Element;
  #shown: Snapshot = {};
  /** What they last saw in this very place. */
  #seen?: Snapshot;
  /** Whether that was on a page from the history, which may have been out of date. */
  #isStale = false;
  #waiting: Stop[] = [];

  constructor(playback: Playable, store: Store, name: string, item?: Element) {
    this.#playback = playback;
    this.store = store;
    this.#name = name;
    this.#item = item;
  }

  show(snapshot: Snapshot) {
    // Until the first text has arrived, being empty is no value.
    const isUnfilled = !this.#item && this.#shown.text === undefined && !hasText(snapshot);
    const now = isUnfilled ? { value: snapshot.value } : snapshot;
    this.#shown = now;
    if (isRevisit()) this.#takeAsStale();

    const seen = this.#seen ?? {};
    const isFirstText = seen.text === undefined && now.text !== undefined;
    if (!isFirstText && !this.#changeBetween(seen, now)) this.pause();
    else if (!this.#waiting.length) {
      this.#waiting.push(
        whenSeen(this.#playback, () => this.#onSeen(), this.#item),
        // The only way back to this very page is through the history.
        listen(window, 'pagehide', () => this.#takeAsStale()),
      );
    }
  }

  /** The next text is no news, whatever it is. */
  forgetText() {
    this.#seen = { ...(this.#seen ?? this.store.recall(this.#name)), text: undefined };
  }

  /** Stops waiting, until the next `show`. */
  pause() {
    stopAll(this.#waiting);
  }

  /** The values shown are neither news nor worth keeping. */
  #takeAsStale() {
    this.#seen = this.#shown;
    this.#isStale = true;
    this.pause();
  }

  #changeBetween(before: Snapshot, now: Snapshot) {
    return changeBetween(this.#item ?? this.#playback.host, before, now);
  }

  #onSeen() {
    const { value, given, text } = this.#shown;
    const stored = this.store.recall(this.#name) ?? this.#seen ?? {};
    const before = this.#seen ?? stored;
    const now = { value, given, text: textAfter(before.text ?? stored.text, text) };
    // Another page may show the same record by its text alone, or by its trigger alone.
    const changeFrom = (last: Snapshot) =>
      this.#changeBetween(hasValue(last) && hasValue(now) ? last : { ...last, value }, now);
    const change = (!this.#isStale || changeFrom(stored)) && changeFrom(before);
    this.pause();
    this.#isStale = false;
    this.#seen = now;
    this.store.store(this.#name, now);
    if (change) this.#playback.playSoon(change, this.#item);
  }
}
