import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { isElement, matches, rootOf } from './nodes.js';
import { listen } from './listen.js';
import { locate, type Locator } from './locator.js';
import { stopAll, type Stop } from './share.js';

export type From = 'window' | 'document' | 'nowhere' | EventTarget | Locator;

const PLAY_EVENTS = ['play-start', 'play-end'];
/** These fire anew at every descendant that the pointer crosses. */
const CROSSINGS = ['mouseenter', 'mouseleave', 'pointerenter', 'pointerleave'];

/** Listens for `event` at `from` while its host is in a page. */
export class EventTrigger implements ReactiveController {
  #host: ReactiveElement;
  #onEvent: (event: Event) => void;
  #isItem: (node: unknown) => boolean;
  #types: string[] = [];
  #from: From;
  /** Where the listeners are. */
  #target?: EventTarget | null;
  #stops: Stop[] = [];

  constructor(
    host: ReactiveElement,
    onEvent: (event: Event) => void,
    isItem: (node: unknown) => boolean = () => false,
  ) {
    this.#host = host;
    this.#from = host;
    this.#onEvent = onEvent;
    this.#isItem = isItem;
    host.addController(this);
  }

  listenFor(types: string[] = [], from: From = this.#host) {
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

  #moveTo(target: EventTarget | null | undefined) {
    stopAll(this.#stops);
    this.#target = target;
    if (target) this.#stops = this.#types.map((type) => listen(target, type, this.#listener));
  }

  #findTarget(): EventTarget | null | undefined {
    const host = this.#host;
    const from = this.#from;
    if (!host.isConnected || from === 'nowhere') return;
    if (from === 'window') return host.ownerDocument.defaultView;
    if (from === 'document') return host.ownerDocument;
    if ('addEventListener' in from) return from;
    // A selector is tried as each event passes the root, which covers nodes that come later.
    return from.closest ? locate(host, from)[0] : rootOf(host);
  }

  #listener = (event: Event) => {
    if (event.target === this.#host && PLAY_EVENTS.includes(event.type)) return;
    const selector = selectorOf(this.#from);
    const isSource = (node: EventTarget | null) =>
      selector
        ? isElement(node) && matches(node, selector) && rootOf(node) === this.#target
        : node === this.#target;
    const counts = CROSSINGS.includes(event.type)
      ? isSource(event.target) || this.#isItem(event.target)
      : !selector || event.composedPath().some(isSource);
    if (counts) this.#onEvent(event);
  };
}

function selectorOf(from: From): string | undefined {
  if (typeof from === 'string' || 'addEventListener' in from || from.closest) return;
  return from.selector;
}
