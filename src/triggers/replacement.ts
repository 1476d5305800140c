/** What an element showed at one moment. `text` is there only while it is watched. */
export interface Snapshot {
  value: unknown;
  text: string | undefined;
}

const KEEP_MS = 100;

// By root, because an id means nothing outside its own document or shadow root.
const departed = new WeakMap<Node, Map<string, [Snapshot, timer: number]>>();

/** Keeps a departing element's snapshot for a moment, for one that may take its place. */
export function bequeath(root: Node, id: string, snapshot: Snapshot) {
  inherit(root, id);
  const byId = departed.get(root) ?? new Map<string, [Snapshot, number]>();
  departed.set(root, byId.set(id, [snapshot, setTimeout(inherit, KEEP_MS, root, id)]));
}

/** Takes the snapshot left under this id, if any. */
export function inherit(root: Node, id: string): Snapshot | undefined {
  const byId = departed.get(root);
  const [snapshot, timer] = byId?.get(id) ?? [];
  if (byId?.delete(id)) clearTimeout(timer);
  return snapshot;
}
