import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Change } from '../common/change.js';
import { comparable } from '../common/comparable.js';
import { isLoaded } from '../common/page-load.js';
import { isSimulated } from '../common/simulated.js';
import { rootOf } from '../common/nodes.js';
import { asShown, isOtherText, textAfter } from '../common/text.js';
import { TextWatcher } from '../common/text-watcher.js';
import { after, nextFrame } from '../common/timers.js';
import { compare, isPlainNumber } from '../common/trend.js';

interface Host extends ReactiveElement {
  trigger: unknown;
  watch: unknown;
  cancel(): void;
}

/** What is known of the record that an element shows. */
interface Known {
  /** The document or shadow root that it was shown in. There is none until it has values. */
  root?: Node;
  trigger?: unknown;
  text?: string;
  flashedAt?: number;
}

/** What elements showed as they left, by id, for those that take their place. */
const departed = new Map<string, Known>();
const DEPARTED_MS = 100;

/** Plays when `trigger` or the watched text differs from what the same record last showed. */
export class ValueTrigger implements ReactiveController {
  record: Known = {};
  #host: Host;
  #onChange: (change: Change) => void;
  /** Until its first frame in a loaded page, its values are still arriving, and are not compared. */
  #isSettled = false;
  #watcher?: TextWatcher;

  constructor(host: Host, onChange: (change: Change) => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostUpdated() {
    if (!this.#host.isConnected || !this.#host.watch) this.#stopWatching();
    if (!this.#host.isConnected) this.#forget();
    else if (this.#isSettled || isSimulated()) this.#compare();
    else this.#awaitValues();
  }

  hostDisconnected() {
    this.#handOver(this.#host.id);
  }

  /** A list has reused the element for another record. */
  leaveRecord(id: string) {
    this.#handOver(id);
    this.#forget();
    this.#host.requestUpdate();
  }

  #compare() {
    const host = this.#host;
    const before = this.record;
    const text = host.watch ? textAfter(before.text, this.#readText()) : undefined;
    this.record = { ...before, root: rootOf(host), trigger: host.trigger, text };
    const change = before.root && changeBetween(before, this.record);
    if (change) this.#onChange(change);
  }

  #readText() {
    // When `data-flash-off` comes or goes, the text is another, though nothing has changed.
    this.#watcher ??= new TextWatcher(this.#host, () => (this.record.text = undefined));
    return this.#watcher.read();
  }

  #stopWatching() {
    this.#watcher?.stop();
    this.#watcher = undefined;
  }

  #awaitValues() {
    const host = this.#host;
    // A trigger that it came with is its first value. A framework may supply one later.
    if (!host.hasUpdated && host.trigger != null)
      this.record = { root: rootOf(host), trigger: host.trigger };
    this.#inherit();
    nextFrame(host.ownerDocument, this.#settle);
  }

  #settle = () => {
    // The element that it replaces may have left only since.
    if (!this.#isSettled) this.#inherit();
    this.#isSettled = isLoaded(document);
    this.hostUpdated();
  };

  #handOver(id: string) {
    if (!id) return;
    const { record } = this;
    departed.set(id, record);
    after(DEPARTED_MS, () => {
      if (departed.get(id) === record) departed.delete(id);
    });
  }

  #inherit() {
    const record = departed.get(this.#host.id);
    if (record?.root === rootOf(this.#host)) this.record = record;
  }

  #forget() {
    this.#host.cancel();
    this.#isSettled = false;
    this.record = {};
  }
}

function changeBetween(before: Known, now: Known): Change | undefined {
  const [from, to] = [comparable(before.trigger), comparable(now.trigger)];
  if (from !== to) {
    const areNumbers = isPlainNumber(from) && isPlainNumber(to);
    const trend = areNumbers ? compare(Number(from), Number(to)) : undefined;
    return { trend, previous: before.trigger ?? undefined };
  }
  if (isOtherText(before.text, now.text))
    return { trend: undefined, previous: asShown(before.text!) };
}
