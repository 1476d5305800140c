import { listen } from '../../common/listen.js';
import { memoize } from '../../common/memoize.js';
import { after } from '../../common/timers.js';
import { stopAll, type Stop } from '../../common/share.js';
import type { Snapshot } from '../../common/values/snapshot.js';
import { KEY, fitted, makeRoom } from './bounds.js';

export const AREAS = ['session', 'local'] as const;
export type Area = (typeof AREAS)[number];

// The formats are public, and later releases must read them: see docs/remember.md.
interface Format<Entry> {
  /** Earlier versions have the same outline, and are read too. */
  version: number;
  maxEntries: number;
  clean(entry: Entry): Entry;
}

const MAX_VALUE_LENGTH = 500;
const SAVE_DELAY_MS = 1000;

const storable = (value: unknown) =>
  typeof value === 'string' && value.length <= MAX_VALUE_LENGTH ? value : undefined;

const VALUES: Format<Snapshot> = {
  version: 1,
  maxEntries: 1000,
  clean: ({ value, text }) => ({
    value: storable(value),
    text: storable(text?.replace?.(/\s+/g, ' ')),
  }),
};

export const valueStoreFor = memoize((area: Area) => new SeenStore(area, KEY, VALUES));

/** What a person last saw, under one key of storage. Entries go by name, oldest first. */
export class SeenStore<Entry> {
  #area: Area;
  #key: string;
  #format: Format<Entry>;
  #saved = new Map<string, Entry>();
  #savedJson: string | null = null;
  #isJustLoaded = false;
  /** What storage does not have yet, or will not take. */
  #unsaved = new Map<string, Entry>();
  #pendingSave: Stop[] = [];

  constructor(area: Area, key: string, format: Format<Entry>) {
    this.#area = area;
    this.#key = key;
    this.#format = format;
  }

  /** It throws where storage is refused. */
  get #storage() {
    return window[`${this.#area}Storage`];
  }

  recall(name: string) {
    this.#load();
    return this.#unsaved.get(name) ?? this.#saved.get(name);
  }

  entries() {
    this.#load();
    return [...new Map([...this.#saved, ...this.#unsaved])];
  }

  store(name: string, entry: Entry) {
    this.#load();
    this.#put(this.#unsaved, name, entry);
    if (this.#pendingSave.length) return;
    // Only a key that is there can be seen to go when the page clears its storage.
    if (!this.#savedJson) this.#save();
    this.#pendingSave.push(
      after(SAVE_DELAY_MS, this.#save),
      listen(window, 'pagehide', this.#save),
      listen(window, 'visibilitychange', this.#save),
    );
  }

  #put(entries: Map<string, Entry>, name: string, entry: Entry) {
    entries.delete(name);
    entries.set(name, this.#format.clean(entry));
    if (entries.size > this.#format.maxEntries) entries.delete(entries.keys().next().value!);
  }

  /** Asks storage anew, because another tab, a frame or the page itself may have changed it. */
  #load() {
    if (this.#isJustLoaded) return;
    this.#isJustLoaded = true;
    queueMicrotask(() => (this.#isJustLoaded = false));
    try {
      const json = this.#storage.getItem(this.#key);
      if (json === this.#savedJson) return;
      this.#savedJson = json;
      this.#saved = new Map();
      // What was seen before a clear stays cleared.
      if (!json) {
        this.#unsaved.clear();
        stopAll(this.#pendingSave);
      }
      const { version, seen } = JSON.parse(json!) as { version: number; seen: [string, Entry][] };
      for (const entry of version <= this.#format.version ? seen : [])
        this.#put(this.#saved, ...entry);
    } catch {
      // Refused, empty or garbled: there is nothing to recall.
    }
  }

  #save = () => {
    stopAll(this.#pendingSave);
    this.#load();
    if (!this.#unsaved.size) return;
    for (const entry of this.#unsaved) this.#put(this.#saved, ...entry);
    const { version } = this.#format;
    const used = this.#key === KEY ? undefined : Date.now();
    const seen = fitted([...this.#saved]);
    const json = JSON.stringify({ version, used, seen });
    this.#saved = new Map(seen);
    try {
      const storage = this.#storage;
      makeRoom(storage, this.#key, json);
      this.#savedJson = null;
      try {
        storage.setItem(this.#key, json);
        this.#savedJson = json;
        this.#unsaved.clear();
      } catch {
        // If there is no room for the new values, the old ones must not pass for the last seen.
        storage.removeItem(this.#key);
      }
    } catch {
      // Refused: the values last as long as the page.
    }
  };
}
