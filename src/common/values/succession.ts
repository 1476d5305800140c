import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { rootOf, type Root } from '../nodes.js';
import type { Stop } from '../share.js';
import { after } from '../timers.js';
import type { Snapshot } from './snapshot.js';
import type { ValuePlayback } from './value-playback.js';

/** How long after an element has left, another may still take its place. */
const KEEP_MS = 100;
/** A gap of this length is one that a person can see. */
const GAP_MS = 40;

/** What one record last showed, here or in the element before. */
interface Known<Past> {
  snapshot?: Snapshot;
  /** What its items showed, under `each`. */
  past?: Past;
  /** Whether the snapshot is another element's. */
  isInherited?: boolean;
}

interface Departure {
  owner: Element;
  arrival: number;
  known: Known<unknown>;
  plays: unknown;
  isAfterGap?: boolean;
  stopTimer: Stop;
}

// By root, because an id means nothing outside its own document or shadow root.
const departures = new WeakMap<Root, Map<string, Departure>>();

let arrivalCount = 0;

function take(root: Root, id: string) {
  const departure = departures.get(root)?.get(id);
  departures.get(root)?.delete(id);
  departure?.stopTimer();
  return departure;
}

/** When an element leaves, its plays end. For a moment, they and its values are kept for the next one with its id. */
export class Succession<Past = unknown> implements ReactiveController {
  /** The triggers keep this up to date. */
  known: Known<Past> = {};
  /** Once it has seen a change of its own, it knows better than any element that it replaces. */
  hasHistory = false;
  #host: ReactiveElement;
  #playback: ValuePlayback;
  /** Where the host was last seen. */
  #root?: Root;
  /** Numbers the elements in the order in which they came to show their records. A move keeps it. */
  #arrival?: number;

  constructor(host: ReactiveElement, playback: ValuePlayback) {
    this.#host = host;
    this.#playback = playback;
    host.addController(this);
  }

  /** Takes over from the last element with this id, if that came before this one and has just left. */
  inherit() {
    const host = this.#host;
    if (!host.isConnected) return;
    this.#root = rootOf(host);
    arrivalCount++;
    this.#arrival ??= arrivalCount;
    const left = departures.get(this.#root)?.get(host.id);
    if (!left || left.arrival > this.#arrival || this.hasHistory) return;
    take(this.#root, host.id);
    this.known = { ...(left.known as Known<Past>), isInherited: true };
    if (left.owner !== host) this.#playback.carryOn(left.plays, !!left.isAfterGap);
  }

  leave(id: string) {
    const root = this.#root;
    if (!root || !id || !this.known.snapshot) return;
    take(root, id);
    const departure: Departure = {
      owner: this.#host,
      arrival: this.#arrival!,
      known: { ...this.known },
      plays: this.#playback.handOver(),
      stopTimer: after(KEEP_MS, () => take(root, id)),
    };
    after(GAP_MS, () => (departure.isAfterGap = true));
    departures.set(root, (departures.get(root) ?? new Map()).set(id, departure));
    // A successor that came first has to look again.
    (root.getElementById?.(id) as Partial<ReactiveElement> | null)?.requestUpdate?.();
  }

  forget() {
    this.known = {};
    this.hasHistory = false;
    this.#arrival = undefined;
  }

  hostDisconnected() {
    this.leave(this.#host.id);
  }

  hostUpdated() {
    if (!this.#host.isConnected) this.#playback.cancel();
  }
}
