import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { comparable } from '../comparable.js';
import { isLoaded, whenSettled } from '../page-load.js';
import type { Stop } from '../share.js';
import { textAfter } from '../text.js';
import { filledIn, findChange, lacksPartOf, type Snapshot, type TrendReader } from './snapshot.js';
import type { Succession } from './succession.js';
import { TextWatcher } from './text-watcher.js';
import type { ValuePlayback } from './value-playback.js';

export type ValueHost = ReactiveElement & Record<'trigger' | 'watch', unknown>;

/**
 * - `absent`: not in a page.
 * - `mounting`: not painted yet, so a framework may still be filling in its first bindings.
 * - `switching`: given another id, and not painted since, so its values may be of either record.
 * - `settled`: every difference is a change.
 */
type Phase = 'absent' | 'mounting' | 'switching' | 'settled';

/** Plays when `trigger` or the watched text changes for one record, which `id` names. */
export class ValueTrigger<
  Host extends ValueHost = ValueHost,
  Playback extends ValuePlayback = ValuePlayback,
> implements ReactiveController {
  protected readonly host: Host;
  protected readonly playback: Playback;
  protected phase: Phase = 'absent';
  #succession: Succession;
  #trendOf: TrendReader;
  #stopWaiting?: Stop;
  #watcher?: TextWatcher;

  constructor(host: Host, playback: Playback, succession: Succession, trendOf: TrendReader) {
    this.host = host;
    this.playback = playback;
    this.#succession = succession;
    this.#trendOf = trendOf;
    host.addController(this);
  }

  /** A list has reused the element for another record. */
  idChanged(oldId: string) {
    if (this.phase === 'absent') return;
    this.playback.cancel();
    this.#succession.leave(oldId);
    this.forget();
    this.#enter('switching');
  }

  /** Compares now, and not in the next update. */
  catchUp() {
    if (this.phase !== 'absent' && this.host.isConnected) this.hostUpdated();
  }

  hostUpdated() {
    const { host } = this;
    if (!host.isConnected) return this.#release();
    if (this.phase === 'absent') this.#enter('mounting');

    this.#succession.inherit();
    const { known } = this.#succession;
    const last = known.snapshot;
    const text = this.#readText();
    const now = {
      value: comparable(host.trigger),
      given: host.trigger,
      text: text && textAfter(last?.text, text),
    };
    const isMounting = this.phase === 'mounting';
    if (this.phase === 'switching' || (isMounting && last && lacksPartOf(now, last))) return;
    const isFillingIn = isMounting && !known.isInherited;
    known.snapshot = now;
    known.isInherited = false;
    this.compare(last && isFillingIn ? filledIn(last, now) : last, now);
  }

  /** Plays if the record shows something else than before. The first time, there is no `before`. */
  protected compare(before: Snapshot | undefined, now: Snapshot) {
    const change = before && findChange(this.host, before, now, this.#trendOf);
    if (!change) return;
    this.#succession.hasHistory = true;
    this.playback.playSoon(change);
  }

  protected watchesText() {
    return !!this.host.watch;
  }

  /** `data-flash-off` has come or gone inside, so the next text differs though nothing has changed. */
  protected forgetText() {
    this.#setLastText(undefined);
  }

  protected forget() {
    this.#succession.forget();
  }

  #enter(phase: 'mounting' | 'switching') {
    const document = this.host.ownerDocument;
    this.#stopWaiting?.();
    // A hidden page has no frame to wait for.
    this.phase = document.hidden && isLoaded(document) ? 'settled' : phase;
    if (this.phase === 'settled') return;
    this.#stopWaiting = whenSettled(document, () => {
      this.phase = 'settled';
      this.#stopWaiting = undefined;
      this.hostUpdated();
    });
  }

  #readText() {
    if (!this.watchesText()) return this.#stopWatching();
    this.#watcher ??= new TextWatcher(
      this.host,
      () => this.forgetText(),
      () => {
        if (this.phase === 'mounting') this.#setLastText('');
      },
    );
    return this.#watcher.read();
  }

  #setLastText(text: string | undefined) {
    const { snapshot } = this.#succession.known;
    if (snapshot) snapshot.text = text;
  }

  #stopWatching(): undefined {
    this.#watcher?.stop();
    this.#watcher = undefined;
  }

  #release() {
    this.phase = 'absent';
    this.#stopWaiting?.();
    this.#stopWatching();
    this.forget();
  }
}
