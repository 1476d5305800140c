// When to play: one reactive controller for events, and one for values.

import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Change } from '../common/change.js';
import { comparable } from '../common/comparable.js';
import {
  ANY_CONTENT,
  closest,
  hostOf,
  isElement,
  isLoaded,
  isSimulated,
  matches,
  rootOf,
} from '../common/dom.js';
import type { Locator } from '../common/locator.js';
import { isOtherText, textAfter } from '../common/text.js';
import { compare, isPlainNumber } from '../common/trend.js';

interface Host extends ReactiveElement {
  trigger: unknown;
  watch: unknown;
  play(): unknown;
  cancel(): void;
}

type Listener = (event: Event) => void;

/** Capturing hears events that do not bubble, and those stopped on their way up. */
const CAPTURE = { capture: true, passive: true };

/** Browsers take quadratic time over thousands of listeners on one target, so ours share one. */
const shared = new WeakMap<EventTarget, Map<string, Set<Listener>>>();

function callListeners(this: EventTarget, event: Event) {
  const listeners = shared.get(this)!.get(event.type)!;
  for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
}

function listen(target: EventTarget, type: string, listener: Listener) {
  const byType = shared.get(target) ?? new Map<string, Set<Listener>>();
  const listeners = byType.get(type) ?? new Set();
  if (!listeners.size) target.addEventListener(type, callListeners, CAPTURE);
  shared.set(target, byType.set(type, listeners.add(listener)));
  return () => {
    listeners.delete(listener);
    if (!listeners.size) target.removeEventListener(type, callListeners, CAPTURE);
  };
}

/** Plays for `event` at `from`, while its host is in a page. */
export class EventTrigger implements ReactiveController {
  #host: Host;
  #types: string[] = [];
  #from?: EventTarget | Locator;
  /** Where the listeners are. */
  #target?: EventTarget;
  #stops: (() => void)[] = [];

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  listenFor(types: string[] = [], from: EventTarget | Locator | undefined) {
    this.#types = types;
    this.#from = from;
    this.#moveTo(this.#findTarget());
  }

  hostConnected() {
    this.hostUpdated();
  }

  // Listeners stay put if they can: one that is added anew misses the event being dispatched.
  hostUpdated() {
    const target = this.#findTarget();
    if (target !== this.#target) this.#moveTo(target);
  }

  #moveTo(target: EventTarget | undefined) {
    for (const stop of this.#stops) stop();
    this.#target = target;
    this.#stops = target ? this.#types.map((type) => listen(target, type, this.#listener)) : [];
  }

  #findTarget() {
    const host = this.#host;
    const from = this.#from;
    if (!from || !host.isConnected) return;
    if ('addEventListener' in from) return from;
    // A selector is tried as each event passes the root, which covers nodes that come later.
    return from.closest ? closest(host.parentElement ?? hostOf(host), from.selector) : rootOf(host);
  }

  #listener = (event: Event) => {
    if (event.target === this.#host && /^play-(start|end)$/.test(event.type)) return;
    const from = this.#from!;
    const isSource = (node: EventTarget | null) =>
      'addEventListener' in from || from.closest
        ? node === this.#target
        : isElement(node) && matches(node, from.selector) && rootOf(node) === this.#target;
    // These fire anew at every descendant that the pointer crosses.
    const isCrossing = /^(mouse|pointer)(enter|leave)$/.test(event.type);
    if (isCrossing ? isSource(event.target) : event.composedPath().some(isSource))
      this.#host.play();
  };
}

/** What is known of the record that an element shows. It has a `root` once it has values. */
interface Known {
  root?: Node;
  trigger?: unknown;
  text?: string;
  flashedAt?: number;
}

/** What elements showed as they left, by id, for those that take their place. */
const departed = new Map<string, Known>();
const DEPARTED_MS = 100;

let frame: Promise<unknown> | undefined;
/** All wait for one callback, so that their plays are drawn together. */
const nextFrame = () =>
  (frame ??= new Promise(requestAnimationFrame).then(() => (frame = undefined)));

/** Plays when `trigger` or the watched text differs from what the same record last showed. */
export class ValueTrigger implements ReactiveController {
  record: Known = {};
  #host: Host;
  #onChange: (change: Change) => void;
  /** Until its first frame in a loaded page, its values are still arriving, and are not compared. */
  #isSettled = false;
  #observer?: MutationObserver;

  constructor(host: Host, onChange: (change: Change) => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostUpdated() {
    const host = this.#host;
    this.#observer?.disconnect();
    if (!host.isConnected) return this.#forget();
    if (this.#isSettled || isSimulated()) return this.#compare();
    // A trigger that it came with is its first value. A framework may supply one later.
    if (!host.hasUpdated && host.trigger != null)
      this.record = { root: rootOf(host), trigger: host.trigger };
    this.#inherit();
    nextFrame().then(this.#settle);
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

  #handOver(id: string) {
    if (!id) return;
    const { record } = this;
    departed.set(id, record);
    setTimeout(() => departed.get(id) === record && departed.delete(id), DEPARTED_MS);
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

  #settle = () => {
    // The element that it replaces may have left only since.
    if (!this.#isSettled) this.#inherit();
    this.#isSettled = isLoaded(document);
    this.hostUpdated();
  };

  #compare() {
    const host = this.#host;
    const before = this.record;
    const text = host.watch ? textAfter(before.text, host.textContent) : undefined;
    this.record = { ...before, root: rootOf(host), trigger: host.trigger, text };
    if (host.watch) {
      this.#observer ??= new MutationObserver(() => host.requestUpdate());
      this.#observer.observe(host, ANY_CONTENT);
    }
    if (!before.root) return;

    const [from, to] = [before.trigger, host.trigger].map(comparable);
    const trend = [from, to].every(isPlainNumber) ? compare(Number(from), Number(to)) : undefined;
    if (from !== to) this.#onChange({ trend, previous: before.trigger ?? undefined });
    else if (isOtherText(before.text, text))
      this.#onChange({ trend, previous: before.text!.replace(/\s+/g, ' ').trim() });
  }
}
