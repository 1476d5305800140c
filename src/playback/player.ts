import type { Trend } from '../common/trend.js';
import { claimTurn, deliver, endChain, enqueue } from './events.js';
import { Play } from './play.js';
import type { Settings } from './settings.js';
import { survey } from './stage.js';
import { startFrom, type Start } from './timing.js';

/** Under reduced motion: three restarts a second at most. */
const CALM_INTERVAL_MS = 334;

interface Request {
  settings: Settings;
  trend?: Trend;
  resolve?: (completed: boolean) => void;
}

let batch = new Map<Player, Request>();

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
    return new Promise((resolve) => Player.#startAll([[this, { settings, resolve }]]));
  }

  /** Plays in a microtask, together with every other element that changed in this update. */
  playSoon(settings: Settings, trend?: Trend) {
    if (!batch.size) {
      queueMicrotask(() => {
        const requests = [...batch];
        batch = new Map();
        Player.#startAll(requests);
      });
    }
    batch.set(this, { settings, trend });
  }

  end(completed: boolean) {
    this.#stop(completed);
    endChain();
  }

  /** Each step is taken for all before the next, so the browser computes styles and layout once. */
  static #startAll(requests: [Player, Request][]) {
    const stage = survey(requests.length);
    const admitted: [Player, Request, Play][] = [];
    for (const [player, request] of requests) {
      const play = player.#makeWay(request, stage.noMotion);
      if (play) admitted.push([player, request, play]);
      else request.resolve?.(false);
    }
    deliver();
    for (const draw of admitted.map(([, , play]) => play.prepare(stage))) draw();
    for (const [player, request, play] of admitted) player.#begin(play, request);
    endChain();
  }

  /** Ends the current play in favour of a new one, unless the request is refused. */
  #makeWay({ settings, trend }: Request, noMotion: boolean): Play | undefined {
    const host = this.#host;
    const current = this.#play;
    if (!host.isConnected || (current && settings.retrigger === 'ignore') || !claimTurn(host))
      return;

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

  #begin(play: Play, { trend, resolve }: Request) {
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
