import type { Snapshot } from '../../common/values/snapshot.js';
import type { Succession } from '../../common/values/succession.js';
import { ValueTrigger, type ValueHost } from '../../common/values/value-trigger.js';
import { warn } from '../../common/warn.js';
import type { Playable } from '../playable.js';
import { Reminder } from '../remember/reminder.js';
import { valueStoreFor, type Area } from '../remember/seen-store.js';
import { trendInLanguage } from './change-between.js';

type Host = ValueHost & { remember: unknown };

/** To the shared trigger it adds `remember`, and directions from any text. */
export class FullValueTrigger extends ValueTrigger<Host, Playable> {
  #readArea: () => Area;
  #reminder?: Reminder;

  constructor(host: Host, playback: Playable, succession: Succession, readArea: () => Area) {
    super(host, playback, succession, trendInLanguage);
    this.#readArea = readArea;
  }

  hostDisconnected() {
    this.#reminder?.pause();
  }

  /** With `remember`, the last value seen counts, and not the last one shown. */
  protected override compare(before: Snapshot | undefined, now: Snapshot) {
    const { host } = this;
    const store = host.remember && host.id ? valueStoreFor(this.#readArea()) : undefined;
    if (store !== this.#reminder?.store) this.#stopReminding();
    if (host.remember && this.phase === 'settled') {
      if (store) this.#reminder ??= new Reminder(this.playback, store, host.id);
      else warn(host, 'ignores remember. It needs an id.');
      this.#reminder?.show(now);
    }
    if (!store) super.compare(before, now);
  }

  /** With `each`, it is the items' texts that are watched. */
  protected override watchesText() {
    return super.watchesText() && !this.playback.hasItems;
  }

  protected override forgetText() {
    super.forgetText();
    this.#reminder?.forgetText();
  }

  protected override forget() {
    super.forget();
    this.#stopReminding();
  }

  #stopReminding() {
    this.#reminder?.pause();
    this.#reminder = undefined;
  }
}
