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

  add(target: EventTarget, type: 'play-start' | 'play-end', detail: object) {
    this.#queue.push([target, new CustomEvent(type, { detail })]);
  }

  /** Takes an element's turn. False if it has had it. */
  takeTurn(element: EventTarget): boolean {
    if (!this.#causes.has(element)) this.#causes.set(element, this.#current);
    return this.#causes.get(element) === this.#current;
  }

  /** Dispatches what is queued. Inside a listener, it leaves that to the dispatch under way. */
  dispatch() {
    if (this.#current) return;
    for (const [target, event] of this.#queue) {
      this.#current = event;
      target.dispatchEvent(event);
    }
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
