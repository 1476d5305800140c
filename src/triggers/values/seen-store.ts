import { listen } from '../../common/listen.js';
import { after } from '../../common/schedule.js';
import { stopAll, type Stop } from '../../common/share.js';
import type { Snapshot } from './snapshot.js';

// The format is public, and later releases must read it: see "Remember" in docs/reference.md.
const KEY = 'flash-on:seen';
const VERSION = 1;
const MAX_IDS = 1000;
const MAX_VALUE_LENGTH = 500;
const SAVE_DELAY_MS = 1000;

/** By id, oldest first. */
type Entries = Map<string, Snapshot>;

/** What storage does not have yet, or will not take. */
const unsaved: Entries = new Map();
const pendingSave: Stop[] = [];
let saved: Entries = new Map();
let savedJson: string | null = null;

export const recall = (id: string) => unsaved.get(id) ?? load().get(id);

export function store(id: string, { value, text }: Snapshot) {
  put(unsaved, id, { value: storable(value), text: storable(text?.replace(/\s+/g, ' ')) });
  if (pendingSave.length) return;
  pendingSave.push(
    after(SAVE_DELAY_MS, save),
    listen(window, 'pagehide', save),
    listen(window, 'visibilitychange', save),
  );
}

const storable = (value: unknown) =>
  typeof value === 'string' && value.length <= MAX_VALUE_LENGTH ? value : undefined;

function put(entries: Entries, id: string, snapshot: Snapshot) {
  entries.delete(id);
  entries.set(id, snapshot);
  if (entries.size > MAX_IDS) entries.delete(entries.keys().next().value!);
}

/** Asks storage each time, because a frame or a later page of this tab may have written to it. */
function load(): Entries {
  try {
    const json = sessionStorage.getItem(KEY);
    if (json !== savedJson) {
      savedJson = json;
      saved = new Map();
      const { version, seen } = JSON.parse(json!) as {
        version: number;
        seen: [string, Snapshot][];
      };
      for (const [id, { value, text }] of version === VERSION ? seen : []) {
        put(saved, id, { value: storable(value), text: storable(text) });
      }
    }
  } catch {
    // Refused, empty or garbled: there is nothing to recall.
  }
  return saved;
}

function save() {
  stopAll(pendingSave);
  const entries = new Map(load());
  for (const [id, snapshot] of unsaved) put(entries, id, snapshot);
  try {
    // If there is no room for the new values, the old ones must not pass for the last seen.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, seen: [...entries] }));
    unsaved.clear();
  } catch {
    for (const [id, snapshot] of entries) put(unsaved, id, snapshot);
  }
}
