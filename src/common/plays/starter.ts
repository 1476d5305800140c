import { playEvents } from './play-events.js';
import type { Terms } from './play.js';
import type { Player, Request } from './player.js';

/** A request, and the player that is to decide it. */
export type Addressed<Someone> = Request & { player: Someone };

/** Has the plays that were granted drawn. `isAtOnce`: the caller may look for their animations. */
type Show<Someone> = (granted: Addressed<Someone>[], isAtOnce: boolean) => void;

/** Starts a build's plays, now or in a microtask. */
export class Starter<Someone extends Player<Terms>> {
  #show: Show<Someone>;
  #batch = new Map<object, () => Addressed<Someone>[]>();

  constructor(show: Show<Someone>) {
    this.#show = show;
  }

  /** Resolves when the plays are over, with whether all were granted and ran to their end. */
  async start(requests: Addressed<Someone>[]): Promise<boolean> {
    const results = requests.map(
      (request) => new Promise<boolean>((resolve) => (request.resolve = resolve)),
    );
    this.#startAll(requests, true);
    return (await Promise.all(results)).every(Boolean) && results.length > 0;
  }

  /** Starts in a microtask, together with all that are asked for until then, and once for each key. */
  startSoon(key: object, makeRequests: () => Addressed<Someone>[]) {
    if (!this.#batch.size) queueMicrotask(() => this.#startAll(this.#takeBatch(), false));
    this.#batch.set(key, makeRequests);
  }

  /** A player gets only its last request, unless one is for `while`. */
  #takeBatch() {
    const requests = new Map<Someone, Addressed<Someone>>();
    for (const makeRequests of this.#batch.values()) {
      for (const request of makeRequests())
        if (!requests.get(request.player)?.isForWhile) requests.set(request.player, request);
    }
    this.#batch.clear();
    return [...requests.values()];
  }

  /** Each step is taken for all before the next. */
  #startAll(requests: Addressed<Someone>[], isAtOnce: boolean) {
    const plays = requests.map((request) => request.player.decide(request));
    playEvents.dispatch();

    requests.forEach((request, i) => {
      const play = plays[i];
      if (play) request.player.begin(play, request);
      else request.resolve?.(false);
    });
    const granted = requests.filter((_, i) => plays[i]);
    this.#show(granted, isAtOnce);
    for (const { player } of granted) player.setDeadline();
    playEvents.finish();
  }
}
