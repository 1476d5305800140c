/**
 * A listener of a play event may start another play, whose event starts another, and so on. The
 * events of such a chain wait in one queue, so that a long chain cannot overflow the stack. Each
 * element may play for only one of them, so that two that trigger each other cannot loop.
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

  /** Whether an element may play now. It may not if it has played for an earlier event of this chain. */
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
