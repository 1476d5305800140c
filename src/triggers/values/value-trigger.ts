import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Stop } from '../../common/share.js';
import { warn } from '../../common/warn.js';
import { comparable } from '../../common/comparable.js';
import { isLoaded, whenSettled } from '../../common/page-load.js';
import type { Playable } from '../playable.js';
import { Reminder } from '../remember/reminder.js';
import { valueStoreFor, type Area } from '../remember/seen-store.js';
import type { Succession } from '../succession.js';
import { changeBetween, filledIn, lacksPartOf, type Snapshot } from './snapshot.js';
import { textAfter } from '../../common/text.js';
import { TextWatcher } from '../../common/text-watcher.js';

type Host = ReactiveElement & Record<'trigger' | 'watch' | 'remember', unknown>;

/**
 * - `absent`: not in a page.
 * - `mounting`: not painted yet, so a framework may still be filling in its first bindings.
 * - `switching`: given another id, and not painted since, so its values may be of either record.
 * - `settled`: every difference is a change.
 */
type Phase = 'absent' | 'mounting' | 'switching' | 'settled';

/** Plays when `trigger` or the watched text changes for one record, which `id` names. */
export class ValueTrigger implements ReactiveController {
  #host: Host;
  #playback: Playable;
  #phase: Phase = 'absent';
  #stopWaiting?: Stop;
  #succession: Succession;
  #readArea: () => Area;
  #watcher?: TextWatcher;
  #reminder?: Reminder;

  constructor(host: Host, playback: Playable, succession: Succession, readArea: () => Area) {
    this.#host = host;
    this.#playback = playback;
    this.#succession = succession;
    this.#readArea = readArea;
    host.addController(this);
  }

  idChanged(oldId: string) {
    if (this.#phase === 'absent') return;
    this.#playback.cancel();
    this.#succession.leave(oldId);
    this.#forget();
    this.#enter('switching');
  }

  hostDisconnected() {
    this.#reminder?.pause();
  }

  hostUpdated() {
    const host = this.#host;
    if (!host.isConnected) return this.#release();
    if (this.#phase === 'absent') this.#enter('mounting');

    this.#succession.inherit();
    const { known } = this.#succession;
    const last = known.snapshot;
    const text = this.#readText();
    const now = {
      value: comparable(host.trigger),
      given: host.trigger,
      text: text && textAfter(last?.text, text),
    };
    const isMounting = this.#phase === 'mounting';
    if (this.#phase === 'switching' || (isMounting && last && lacksPartOf(now, last))) return;
    const isFillingIn = isMounting && !known.isInherited;
    known.snapshot = now;
    known.isInherited = false;

    if (this.#remember(now) || !last) return;
    const change = changeBetween(host, isFillingIn ? filledIn(last, now) : last, now);
    if (!change) return;
    this.#succession.hasHistory = true;
    this.#playback.playSoon(change);
  }

  #enter(phase: 'mounting' | 'switching') {
    const document = this.#host.ownerDocument;
    this.#stopWaiting?.();
    // A hidden page has no frame to wait for.
    this.#phase = document.hidden && isLoaded(document) ? 'settled' : phase;
    if (this.#phase === 'settled') return;
    this.#stopWaiting = whenSettled(document, () => {
      this.#phase = 'settled';
      this.#stopWaiting = undefined;
      this.hostUpdated();
    });
  }

  #readText() {
    // With `each`, it is the items' texts that are watched.
    if (!this.#host.watch || this.#playback.hasItems) return this.#stopWatching();
    this.#watcher ??= new TextWatcher(
      this.#host,
      () => {
        this.#setLastText(undefined);
        this.#reminder?.forgetText();
      },
      () => {
        if (this.#phase === 'mounting') this.#setLastText('');
      },
    );
    return this.#watcher.read();
  }

  #setLastText(text: string | undefined) {
    const { snapshot } = this.#succession.known;
    if (snapshot) snapshot.text = text;
  }

  /** With `remember`, the last value seen counts, not the last one shown. True if that applies. */
  #remember(now: Snapshot): boolean {
    const host = this.#host;
    const applies = !!host.remember && !!host.id;
    const store = applies ? valueStoreFor(this.#readArea()) : undefined;
    if (store !== this.#reminder?.store) this.#stopReminding();
    if (host.remember && this.#phase === 'settled') {
      if (store) this.#reminder ??= new Reminder(this.#playback, store, host.id);
      else warn(host, 'ignores remember. It needs an id.');
      this.#reminder?.show(now);
    }
    return applies;
  }

  #stopWatching(): undefined {
    this.#watcher?.stop();
    this.#watcher = undefined;
  }

  #stopReminding() {
    this.#reminder?.pause();
    this.#reminder = undefined;
  }

  #forget() {
    this.#succession.forget();
    this.#stopReminding();
  }

  #release() {
    this.#phase = 'absent';
    this.#stopWaiting?.();
    this.#stopWatching();
    this.#forget();
  }
}
