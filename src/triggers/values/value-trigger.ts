import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { rootOf } from '../../common/dom.js';
import type { Stop } from '../../common/share.js';
import { warn } from '../../common/warn.js';
import { comparable } from '../comparable.js';
import { isLoaded, whenSettled } from '../page-load.js';
import type { Playable } from '../playable.js';
import { Departures } from '../replacement.js';
import { Reminder } from './reminder.js';
import { KEY, SeenStore } from './seen-store.js';
import { changeBetween, filledIn, lacksPartOf, type Snapshot } from './snapshot.js';
import { textAfter } from './text.js';
import { TextWatcher } from './text-watcher.js';

type Host = ReactiveElement & Record<'trigger' | 'watch' | 'remember', unknown>;

/**
 * - `absent`: not in a page.
 * - `mounting`: not painted yet, so a framework may still be filling in its first bindings.
 * - `switching`: given another id, and not painted since, so its values may be of either record.
 * - `settled`: every difference is a change.
 */
type Phase = 'absent' | 'mounting' | 'switching' | 'settled';

const MAX_REMEMBERED_IDS = 1000;

const seen = new SeenStore(KEY, MAX_REMEMBERED_IDS);
const departures = new Departures<{ owner: Element; snapshot: Snapshot; handover: unknown }>();

/** Plays when `trigger` or the watched text changes for one record, which `id` names. */
export class ValueTrigger implements ReactiveController {
  #host: Host;
  #player: Playable;
  #phase: Phase = 'absent';
  #stopWaiting?: Stop;
  /** Where the host was last seen. */
  #root!: Document | ShadowRoot;
  /** What this record last showed, here or in the element before. */
  #last?: Snapshot;
  /** Once it has seen a change of its own, it knows better than any element that it replaces. */
  #hasHistory = false;
  /** Whether the last values are another element's. */
  #isHeir = false;
  #watcher?: TextWatcher;
  #reminder?: Reminder;

  constructor(host: Host, player: Playable) {
    this.#host = host;
    this.#player = player;
    host.addController(this);
  }

  idChanged(oldId: string) {
    if (this.#phase === 'absent') return;
    this.#player.cancel();
    this.#leave(oldId);
    this.#forget();
    this.#enter('switching');
  }

  hostDisconnected() {
    const { id } = this.#host;
    this.#reminder?.pause();
    if (!id || !this.#last) return;
    this.#leave(id);
    // A successor that came first has to look again.
    (this.#root.getElementById(id) as Partial<Host> | null)?.requestUpdate?.();
  }

  hostUpdated() {
    const host = this.#host;
    if (!host.isConnected) return this.#release();
    if (this.#phase === 'absent') this.#enter('mounting');
    this.#root = rootOf(host);

    this.inherit();
    const last = this.#last;
    const text = this.#readText();
    const now = { value: comparable(host.trigger), text: text && textAfter(last?.text, text) };
    const isMounting = this.#phase === 'mounting';
    if (this.#phase === 'switching' || (isMounting && last && lacksPartOf(now, last))) return;
    const isFillingIn = isMounting && !this.#isHeir;
    this.#last = now;
    this.#isHeir = false;

    if (this.#remember(now) || !last) return;
    const change = changeBetween(host, isFillingIn ? filledIn(last, now) : last, now);
    if (!change) return;
    this.#hasHistory = true;
    this.#player.playSoon(change.trend);
  }

  /** Takes over from the last element with this id, if it has just left. */
  inherit() {
    const host = this.#host;
    const left = host.id && !this.#hasHistory && departures.take(rootOf(host), host.id);
    if (!left) return;
    this.#last = left.snapshot;
    this.#isHeir = true;
    if (left.owner !== host) this.#player.carryOn(left.handover, !!left.isAfterGap);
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

  #leave(id: string) {
    const snapshot = this.#last;
    if (!snapshot) return;
    const handover = this.#player.handOver();
    departures.leave(this.#root, id, { owner: this.#host, snapshot, handover });
  }

  #readText() {
    // With `each`, it is the items' texts that are watched.
    if (!this.#host.watch || this.#player.hasItems) return this.#stopWatching();
    this.#watcher ??= new TextWatcher(this.#host, () => {
      if (this.#phase === 'mounting' && this.#last) this.#last.text = '';
    });
    return this.#watcher.read();
  }

  /** With `remember`, the last value seen counts, not the last one shown. True if that applies. */
  #remember(now: Snapshot): boolean {
    const host = this.#host;
    const applies = !!host.remember && !!host.id;
    if (!applies) this.#stopReminding();
    if (host.remember && this.#phase === 'settled') {
      if (applies) (this.#reminder ??= new Reminder(this.#player, seen, host.id)).show(now);
      else warn(host, 'ignores remember. It needs an id.');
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
    this.#last = undefined;
    this.#hasHistory = false;
    this.#stopReminding();
  }

  #release() {
    this.#phase = 'absent';
    this.#stopWaiting?.();
    this.#stopWatching();
    this.#forget();
  }
}
