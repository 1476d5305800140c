/**
 * A listener of a play event may start another play, whose event starts another, and so on. The
 * events of such a chain wait in one queue, so that a long chain cannot overflow the stack. The
 * rules of `takeTurn` keep it finite, so that two elements that trigger each other cannot loop.
 */
class EventChain {
  #queue: [number, EventTarget, Event][] = [];
  #addedCount = 0;
  /** The number of the event being dispatched, counting from 1, or else 0. */
  #current = 0;
  /** For each player that has played in this chain, the event that it answered. */
  #causes = new Map<object, number>();
  /** For each tag that has played in this chain, the last event that was there before it did. */
  #limits = new Map<EventTarget, number>();

  add(target: EventTarget, type: 'play-start' | 'play-end', detail: object) {
    this.#addedCount++;
    this.#queue.push([this.#addedCount, target, new CustomEvent(type, { detail })]);
  }

  /**
   * Whether a player may play now. In one chain it answers only one event. Its tag may play other
   * items for other events, but not for one that its own plays may have caused.
   */
  takeTurn(player: { host: EventTarget }): boolean {
    if (!this.#causes.has(player)) this.#causes.set(player, this.#current);
    if (!this.#limits.has(player.host)) this.#limits.set(player.host, this.#addedCount);
    return (
      this.#causes.get(player) === this.#current && this.#current <= this.#limits.get(player.host)!
    );
  }

  get isEmpty() {
    return !this.#queue.length;
  }

  /** Dispatches what is queued. Inside a listener, it leaves that to the dispatch under way. */
  dispatch() {
    if (this.#current) return;
    for (const [number, target, event] of this.#queue) {
      this.#current = number;
      target.dispatchEvent(event);
    }
    this.#current = 0;
    this.#queue = [];
  }

  /** Dispatches, and gives every element a new turn. */
  finish() {
    this.dispatch();
    if (this.#current) return;
    this.#causes.clear();
    this.#limits.clear();
  }
}

export const playEvents = new EventChain();
