import { after } from '../../common/schedule.js';
import type { Stop } from '../../common/share.js';
import type { Snapshot } from './snapshot.js';

const KEEP_MS = 100;
/** After a gap that a person can see, a play would seem to start, and not to carry on. */
const KEEP_PLAY_MS = 40;

/** What an element leaves to the next one with its id. */
export interface Departure {
  owner: Element;
  snapshot: Snapshot;
  play?: unknown;
}

type Root = Document | ShadowRoot;

// By root, because an id means nothing outside its own document or shadow root.
const departed = new WeakMap<Root, Map<string, [Departure, Stop]>>();

/** Keeps a departure for a moment. */
export function leave(root: Root, id: string, departure: Departure) {
  inherit(root, id);
  if (departure.play) after(KEEP_PLAY_MS, () => delete departure.play);
  const byId = departed.get(root) ?? new Map<string, [Departure, Stop]>();
  departed.set(root, byId.set(id, [departure, after(KEEP_MS, () => inherit(root, id))]));
}

/** Takes the departure left under this id, if any. */
export function inherit(root: Root, id: string): Departure | undefined {
  const byId = departed.get(root);
  const [departure, stopTimer] = byId?.get(id) ?? [];
  byId?.delete(id);
  stopTimer?.();
  return departure;
}
