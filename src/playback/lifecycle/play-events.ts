import type { Change } from '../../common/change.js';

export type PlayStartEvent = CustomEvent<Change & { item?: Element }>;
export type PlayEndEvent = CustomEvent<{ completed: boolean; item?: Element }>;

interface PlayEventMap {
  'play-start': PlayStartEvent;
  'play-end': PlayEndEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's map
  interface GlobalEventHandlersEventMap extends PlayEventMap {}
}

/**
 * Play events, and the plays that their listeners start in turn. Events wait in one queue, which
 * keeps the stack flat, and each element answers one event of the chain, which ends loops.
 */
class EventChain {
  #queue: [EventTarget, Event][] = [];
  /** The event being dispatched. */
  #current?: Event;
  /** For each element that has played in this chain, the event that it answered, if any. */
  #causes = new Map<EventTarget, Event | undefined>();

  add<Type extends keyof PlayEventMap>(
    target: EventTarget,
    type: Type,
    detail: PlayEventMap[Type]['detail'],
    item?: Element,
  ) {
    this.#queue.push([
      target,
      new CustomEvent(type, { detail: item ? { ...detail, item } : detail }),
    ]);
  }

  /** Takes an element's turn. False if it has had it. */
  takeTurn(element: EventTarget): boolean {
    if (!this.#causes.has(element)) this.#causes.set(element, this.#current);
    return this.#causes.get(element) === this.#current;
  }

  /** Dispatches what is queued. Inside a listener, it leaves that to the dispatch under way. */
  dispatch() {
    if (this.#current) return;
    for (const [target, event] of this.#queue) target.dispatchEvent((this.#current = event));
    this.#current = undefined;
    this.#queue = [];
  }

  /** Dispatches, and gives every element a new turn. */
  finish() {
    this.dispatch();
    if (!this.#current) this.#causes.clear();
  }
}

export const playEvents = new EventChain();
