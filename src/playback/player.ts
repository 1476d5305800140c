import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { closest, isSimulated } from '../common/dom.js';
import { after, nextFrame } from '../common/schedule.js';
import { stopAll, type Stop } from '../common/share.js';
import type { Trend } from '../common/trend.js';
import { Drawing } from './drawing.js';
import { visiblePartsOf } from './faces.js';
import { claimStates, statesOf } from './host-style.js';
import { playEvents } from './play-events.js';
import type { Play } from './play.js';
import { start, startSoon, type Request } from './route.js';
import type { Settings } from './settings.js';
import { show } from './stage.js';
import { startFrom, totalMsOf } from './timing.js';

/** Under reduced motion: three flashes a second at most. */
const CALM_INTERVAL_MS = 334;
/** A page that paints nothing for this long is not being shown. */
const FRAME_TIMEOUT_MS = 100;
const SWITCHED_OFF = '[data-flash-off]:not([data-flash-off~="false" i])';

/** Runs one element's plays in turn, with their events, custom states and promises. */
export class Player implements ReactiveController {
  readonly host: ReactiveElement;
  requestCount = 0;
  #readSettings: () => Settings;
  #play?: Play;
  /** What asked for the play. There is none for one that is carried on from another element. */
  #request?: Request;
  #calmFlashAt?: number;
  // Made for the first play: most elements are idle most of the time.
  #drawing?: Drawing;
  #timers?: Stop[];

  constructor(host: ReactiveElement, readSettings: () => Settings) {
    this.host = host;
    this.#readSettings = readSettings;
    claimStates(host);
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
    if (play.isCalm) this.#calmFlashAt = play.startedAt;
    show([this.begin({ ...play, start: { ...play.start, elapsedMs } })], 'by the next paint');
  }

  /** A move may have changed the styles that apply, or the window. */
  hostConnected() {
    if (this.#play) show([this.#drawing!], 'by the next paint');
  }

  hostUpdated() {
    if (!this.host.isConnected) this.cancel();
  }

  decide({ trend }: Request, isCalm: boolean): Play | undefined {
    const { host } = this;
    const settings = this.#readSettings();
    const isOff = settings.disabled || !host.isConnected || closest(host, SWITCHED_OFF);
    const isIgnored = this.#request && settings.retrigger === 'ignore';
    if (isOff || isIgnored || !playEvents.takeTurn(host)) return;

    const now = performance.now();
    const play: Play = { settings, trend, isCalm, startedAt: now };
    const isFlashing = this.#play && !this.#play.isMuted;
    if (isCalm && now - (this.#calmFlashAt ?? -Infinity) < CALM_INTERVAL_MS) {
      if (isFlashing) play.start = { elapsedMs: this.#drawing!.elapsedMs };
      else play.isMuted = true;
    } else {
      if (isCalm) this.#calmFlashAt = now;
      const progress = settings.retrigger === 'smooth' ? this.#drawing?.progress : undefined;
      if (progress !== undefined) play.start = startFrom(settings, progress);
    }
    play.startedAt -= play.start?.elapsedMs ?? 0;
    this.#stop(false);
    return play;
  }

  begin(play: Play, request?: Request): Drawing {
    this.#drawing ??= new Drawing(this.host, (completed) => this.#end(completed));
    const { trend } = (this.#play = play);
    this.#request = request;
    const states = statesOf(this.host);
    states?.add('playing');
    if (trend) states?.add(trend);
    if (request) playEvents.add(this.host, 'play-start', { trend });

    const totalMs = totalMsOf(play.settings);
    this.#timers = [after(totalMs - (play.start?.elapsedMs ?? 0), () => this.#onTimeUp(totalMs))];
    this.#drawing.begin(play);
    return this.#drawing;
  }

  #onTimeUp(totalMs: number) {
    const drawing = this.#drawing!;
    // An animation starts a little late, and asking for a frame before its end would cost one.
    const lagMs = drawing.isRunning ? totalMs - drawing.elapsedMs : 0;
    if (lagMs > 0 && !this.host.ownerDocument.hidden) {
      this.#timers!.push(after(lagMs, () => this.#endIfUnseen()));
    } else {
      this.#endIfUnseen();
    }
  }

  /** An animation ends its own play, but only where frames are drawn. */
  #endIfUnseen() {
    const document = this.host.ownerDocument;
    const drawing = this.#drawing!;
    if (drawing.state === 'unseen' || document.hidden) return this.#end(true);
    if (drawing.isPaused) return;
    const stopTimeout = after(FRAME_TIMEOUT_MS, () => this.#end(true));
    const onFrame = () => (drawing.state === 'unseen' ? this.#end(true) : stopTimeout());
    this.#timers!.push(stopTimeout, nextFrame(document, onFrame));
  }

  #end(completed: boolean) {
    this.#drawing?.erase();
    this.#stop(completed);
    playEvents.finish();
  }

  /** Leaves the drawing in place, for the next play to draw over with no frame at rest between. */
  #stop(completed: boolean) {
    if (!this.#play) return;
    stopAll(this.#timers!);
    const { trend } = this.#play;
    const states = statesOf(this.host);
    states?.delete('playing');
    if (trend) states?.delete(trend);
    this.#request?.resolve?.(completed);
    if (this.#request) playEvents.add(this.host, 'play-end', { completed });
    this.#play = this.#request = undefined;
  }
}
