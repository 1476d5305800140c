import type { Trend } from '../common/trend.js';
import { claimTurn, deliver, endChain, enqueue } from './events.js';
import { Play } from './play.js';
import type { Settings } from './settings.js';
import { survey } from './stage.js';
import { startFrom, type Start } from './timing.js';

/** Under reduced motion: three restarts a second at most. */
const CALM_INTERVAL_MS = 334;

interface Request {
  player: Player;
  settings: Settings;
  trend?: Trend;
  resolve?: (completed: boolean) => void;
  /** Set once the request is granted. */
  play?: Play;
}

const batch = new Map<Player, Request>();

/** Runs one element's plays in turn, with their events, custom states and promises. */
export class Player {
  #host: HTMLElement;
  #states?: CustomStateSet;
  #play?: Play;
  #resolve?: (completed: boolean) => void;
  #restartedAt = 0;

  constructor(host: HTMLElement) {
    this.#host = host;
    this.#states = host.attachInternals?.().states;
  }

  get playing(): boolean {
    return !!this.#play;
  }

  play(settings: Settings): Promise<boolean> {
    return new Promise((resolve) => Player.#startAll([{ player: this, settings, resolve }]));
  }

  /** Plays in a microtask, together with every other element that changed in this update. */
  playSoon(settings: Settings, trend?: Trend) {
    if (!batch.size) {
      queueMicrotask(() => {
        const requests = [...batch.values()];
        batch.clear();
        Player.#startAll(requests);
      });
    }
    batch.set(this, { player: this, settings, trend });
  }

  end(completed: boolean) {
    this.#stop(completed);
    endChain();
  }

  /** Each step is taken for all before the next, so the browser computes styles and layout once. */
  static #startAll(requests: Request[]) {
    const stage = survey(requests.length);
    for (const request of requests) request.play = request.player.#makeWay(request, stage.noMotion);
    deliver();
    for (const draw of requests.map(({ play }) => play?.prepare(stage))) draw?.();
    for (const request of requests) request.player.#begin(request);
    endChain();
  }

  /** Ends the current play in favour of a new one, unless the request is refused. */
  #makeWay({ settings, trend }: Request, noMotion: boolean): Play | undefined {
    const host = this.#host;
    const current = this.#play;
    const ignored = current && settings.retrigger === 'ignore';
    if (ignored || !host.isConnected || !claimTurn(host)) return;

    const now = performance.now();
    let start: Start | undefined;
    if (current && noMotion && now - this.#restartedAt < CALM_INTERVAL_MS) {
      start = { elapsedMs: current.elapsedMs };
    } else {
      this.#restartedAt = now;
      const progress = settings.retrigger === 'smooth' ? current?.progress : null;
      if (progress != null) start = startFrom(settings, progress);
    }
    this.#stop(false);
    return new Play(host, settings, trend, start, (completed) => this.end(completed));
  }

  #begin({ play, trend, resolve }: Request) {
    if (!play) return resolve?.(false);
    this.#play = play;
    this.#resolve = resolve;
    this.#states?.add('playing');
    if (trend) this.#states?.add(trend);
    enqueue(this.#host, 'play-start', { trend });
  }

  #stop(completed: boolean) {
    if (!this.#play) return;
    this.#play.erase();
    this.#resolve?.(completed);
    this.#play = this.#resolve = undefined;
    this.#states?.clear();
    enqueue(this.#host, 'play-end', { completed });
  }
}
