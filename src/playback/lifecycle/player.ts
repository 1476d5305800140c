import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { closest, isSimulated } from '../../common/dom.js';
import type { Stop } from '../../common/share.js';
import type { Trend } from '../../common/trend.js';
import { setDeadline } from './deadline.js';
import { Drawing } from '../schedule/drawing.js';
import { visiblePartsOf } from '../inspect/parts.js';
import { playEvents } from './play-events.js';
import type { Play } from '../play.js';
import { start, startSoon, type Request } from './requests.js';
import type { Settings } from '../settings.js';
import { show } from '../schedule/scheduler.js';
import { startFrom, totalMsOf } from '../paint/timing.js';

/** Under reduced motion: three flashes a second at most. */
const CALM_INTERVAL_MS = 334;
const SWITCHED_OFF = '[data-flash-off]:not([data-flash-off~="false" i])';

/** Runs one element's plays in turn, with their events, custom states and promises. */
export class Player implements ReactiveController {
  readonly host: ReactiveElement;
  requestCount = 0;
  #readSettings: () => Settings;
  #internals?: ElementInternals;
  #play?: Play;
  /** What asked for the play. There is none for one that is carried on from another element. */
  #request?: Request;
  #calmFlashAt?: number;
  // Made for the first play: most elements are idle most of the time.
  #drawing?: Drawing;
  #clearDeadline?: Stop;

  constructor(
    host: ReactiveElement,
    internals: ElementInternals | undefined,
    readSettings: () => Settings,
  ) {
    this.host = host;
    this.#readSettings = readSettings;
    this.#internals = internals;
    host.addController(this);
  }

  get playing() {
    return !!this.#play;
  }

  get hasRoamingTarget() {
    return this.#readSettings().target?.closest === false;
  }

  visibleParts() {
    return isSimulated() ? [] : visiblePartsOf(this.host, this.#readSettings().target);
  }

  play(): Promise<boolean> {
    this.requestCount++;
    return new Promise((resolve) => start([[this, { resolve }]], 'at once'));
  }

  playSoon(trend?: Trend) {
    this.requestCount++;
    startSoon(this, { trend });
  }

  cancel() {
    this.#end(false);
  }

  handOver(): Play | undefined {
    const play = this.#play;
    return play && { ...play, startedAt: performance.now() - this.#drawing!.elapsedMs };
  }

  carryOn(play: Play | undefined) {
    if (!play || this.#play) return;
    const elapsedMs = performance.now() - play.startedAt;
    if (elapsedMs >= totalMsOf(play.settings)) return;
    if (play.reducesMotion) this.#calmFlashAt = play.startedAt;
    show([this.begin({ ...play, start: { ...play.start, elapsedMs } })], 'by the next paint');
  }

  /** A move may have changed the styles that apply, or the window. */
  hostConnected() {
    if (this.#play) show([this.#drawing!], 'by the next paint');
  }

  hostUpdated() {
    if (!this.host.isConnected) this.cancel();
  }

  decide({ trend }: Request, reducesMotion: boolean): Play | undefined {
    const { host } = this;
    const settings = this.#readSettings();
    const isOff = settings.disabled || !host.isConnected || closest(host, SWITCHED_OFF);
    const isIgnored = this.#request && settings.retrigger === 'ignore';
    if (isOff || isIgnored || !playEvents.takeTurn(host)) return;

    const play: Play = { settings, trend, reducesMotion, startedAt: performance.now() };
    this.#takeOver(play);
    play.startedAt -= play.start?.elapsedMs ?? 0;
    this.#stop(false);
    return play;
  }

  /** Settles where a play begins, given the one under way and the last flash. */
  #takeOver(play: Play) {
    const { settings, reducesMotion, startedAt } = play;
    if (reducesMotion && startedAt - (this.#calmFlashAt ?? -Infinity) < CALM_INTERVAL_MS) {
      const isFlashing = this.#play && !this.#play.isMuted;
      if (isFlashing) play.start = { elapsedMs: this.#drawing!.elapsedMs };
      else play.isMuted = true;
      return;
    }
    if (reducesMotion) this.#calmFlashAt = startedAt;
    const progress = settings.retrigger === 'smooth' ? this.#drawing?.progress : undefined;
    if (progress !== undefined) play.start = startFrom(settings, progress);
  }

  begin(play: Play, request?: Request): Drawing {
    const states = this.#internals?.states;
    this.#drawing ??= new Drawing(this.host, states, (completed) => this.#end(completed));
    const { trend } = (this.#play = play);
    this.#request = request;
    states?.add('playing');
    if (trend) states?.add(trend);
    if (request) playEvents.add(this.host, 'play-start', { trend });

    this.#clearDeadline = setDeadline(play, this.#drawing, () => this.#end(true));
    this.#drawing.begin(play);
    return this.#drawing;
  }

  #end(completed: boolean) {
    this.#drawing?.erase();
    this.#stop(completed);
    playEvents.finish();
  }

  /** Leaves the drawing in place, for the next play to draw over with no frame at rest between. */
  #stop(completed: boolean) {
    if (!this.#play) return;
    this.#clearDeadline!();
    const { trend } = this.#play;
    const states = this.#internals?.states;
    states?.delete('playing');
    if (trend) states?.delete(trend);
    this.#request?.resolve?.(completed);
    if (this.#request) playEvents.add(this.host, 'play-end', { completed });
    this.#play = this.#request = undefined;
  }
}
