import { playEvents } from './play-events.js';
import type { Terms } from './play.js';
import { Player, type Request } from './player.js';

/** A request, and the player that is to decide it. */
export type Addressed<Someone> = Request & { player: Someone };

/** Has the plays that were granted drawn. `isAtOnce`: the caller may look for their animations. */
type Show<Someone> = (granted: Addressed<Someone>[], isAtOnce: boolean) => void;

type MakeRequests<Someone> = () => Addressed<Someone>[];

/** Starts a build's plays, now or in a microtask. */
export class Starter<Someone extends Player<Terms>> {
  #show: Show<Someone>;
  /** By who asked, and then by key. */
  #batch = new Map<object, Map<object, MakeRequests<Someone>>>();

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
  startSoon(asker: object, makeRequests: MakeRequests<Someone>, key = asker) {
    if (!this.#batch.size) queueMicrotask(() => this.#startAll(this.#takeBatch(), false));
    this.#batch.set(asker, (this.#batch.get(asker) ?? new Map()).set(key, makeRequests));
  }

  /** Drops all that was asked for with `startSoon`, and has not begun. */
  withdraw(asker: object) {
    this.#batch.get(asker)?.clear();
  }

  /** A player gets only its last request, unless one is for `while`. */
  #takeBatch() {
    const requests = new Map<Someone, Addressed<Someone>>();
    for (const asked of this.#batch.values()) {
      for (const makeRequests of asked.values()) {
        for (const request of makeRequests())
          if (!requests.get(request.player)?.isForWhile) requests.set(request.player, request);
      }
    }
    this.#batch.clear();
    return [...requests.values()];
  }

  /** Each step is taken for all before the next. */
  #startAll(requests: Addressed<Someone>[], isAtOnce: boolean) {
    const plays = requests.map((request) => request.player.decide(request));
    if (!playEvents.isEmpty) {
      playEvents.dispatch();
      for (const { player } of requests) player.reconsider();
    }

    const launches = requests.flatMap((request, i) => {
      const [{ player }, play] = [request, plays[i]];
      if (play && player.state === 'granted') return { player, play, request };
      request.resolve?.(false);
      return [];
    });
    const granted = launches.map(({ request }) => request);
    Player.launch(launches, () => this.#show(granted, isAtOnce));
    playEvents.finish();
  }
}
