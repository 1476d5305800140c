import type { Root } from '../common/dom.js';
import { after } from '../common/schedule.js';
import type { Stop } from '../common/share.js';

const KEEP_MS = 100;
/** A gap of this length is one that a person can see. */
const GAP_MS = 40;

/** Keeps what an element leaves, for a moment, for the next one with its id. */
export class Departures<Left> {
  // By root, because an id means nothing outside its own document or shadow root.
  #byRoot = new WeakMap<Root, Map<string, [Left & { isAfterGap?: boolean }, Stop]>>();

  leave(root: Root, id: string, left: Left & { isAfterGap?: boolean }) {
    this.take(root, id);
    if (!this.#byRoot.has(root)) this.#byRoot.set(root, new Map());
    this.#byRoot.get(root)!.set(id, [left, after(KEEP_MS, () => this.take(root, id))]);
    after(GAP_MS, () => (left.isAfterGap = true));
  }

  take(root: Root, id: string) {
    const byId = this.#byRoot.get(root);
    const [left, stopTimer] = byId?.get(id) ?? [];
    byId?.delete(id);
    stopTimer?.();
    return left;
  }
}
