import { listen } from '../../common/listen.js';
import { after } from '../../common/schedule.js';
import { stopAll, type Stop } from '../../common/share.js';
import type { Snapshot } from './snapshot.js';

// The format is public, and later releases must read it: see "Remember" in docs/reference.md.
export const KEY = 'flash-on:seen';
const VERSION = 1;
const MAX_VALUE_LENGTH = 500;
const SAVE_DELAY_MS = 1000;

/** By name, oldest first. */
type Entries = Map<string, Snapshot>;

const storable = (value: unknown) =>
  typeof value === 'string' && value.length <= MAX_VALUE_LENGTH ? value : undefined;

/** The values that a person last saw, under one key of `sessionStorage`. */
export class SeenStore {
  #key: string;
  #maxEntries: number;
  #saved: Entries = new Map();
  #savedJson: string | null = null;
  #isJustLoaded = false;
  /** What storage does not have yet, or will not take. */
  #unsaved: Entries = new Map();
  #pendingSave: Stop[] = [];

  constructor(key: string, maxEntries: number) {
    this.#key = key;
    this.#maxEntries = maxEntries;
  }

  recall(name: string) {
    this.#load();
    return this.#unsaved.get(name) ?? this.#saved.get(name);
  }

  store(name: string, { value, text }: Snapshot) {
    this.#load();
    this.#put(this.#unsaved, name, { value, text: text?.replace(/\s+/g, ' ') });
    if (this.#pendingSave.length) return;
    // Only a key that is there can be seen to go when the page clears its storage.
    if (!this.#savedJson) this.#save();
    this.#pendingSave.push(
      after(SAVE_DELAY_MS, this.#save),
      listen(window, 'pagehide', this.#save),
      listen(window, 'visibilitychange', this.#save),
    );
  }

  #put(entries: Entries, name: string, { value, text }: Snapshot) {
    entries.delete(name);
    entries.set(name, { value: storable(value), text: storable(text) });
    if (entries.size > this.#maxEntries) entries.delete(entries.keys().next().value!);
  }

  /** Asks storage anew, because a frame, a later page or the page itself may have changed it. */
  #load() {
    if (this.#isJustLoaded) return;
    this.#isJustLoaded = true;
    queueMicrotask(() => (this.#isJustLoaded = false));
    try {
      const json = sessionStorage.getItem(this.#key);
      if (json === this.#savedJson) return;
      this.#savedJson = json;
      this.#saved = new Map();
      // What was seen before a clear stays cleared.
      if (!json) {
        this.#unsaved.clear();
        stopAll(this.#pendingSave);
      }
      const { version, seen } = JSON.parse(json!) as {
        version: number;
        seen: [string, Snapshot][];
      };
      for (const entry of version === VERSION ? seen : []) this.#put(this.#saved, ...entry);
    } catch {
      // Refused, empty or garbled: there is nothing to recall.
    }
  }

  #save = () => {
    stopAll(this.#pendingSave);
    this.#load();
    if (!this.#unsaved.size) return;
    for (const entry of this.#unsaved) this.#put(this.#saved, ...entry);
    try {
      const json = JSON.stringify({ version: VERSION, seen: [...this.#saved] });
      // If there is no room for the new values, the old ones must not pass for the last seen.
      sessionStorage.removeItem(this.#key);
      this.#savedJson = null;
      sessionStorage.setItem(this.#key, json);
      this.#savedJson = json;
      this.#unsaved.clear();
    } catch {
      // The values last as long as the page.
    }
  };
}
