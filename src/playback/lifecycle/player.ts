import type { Change } from '../../common/change.js';
import { cannotPlay } from '../../common/switch.js';
import { FLASH_INTERVAL_MS, prefersReducedMotion } from '../../common/preferences.js';
import type { Stop } from '../../common/share.js';
import { totalMsOf } from '../paint/timing.js';
import type { Play, Subject } from '../play.js';
import { Drawing } from '../schedule/drawing.js';
import { show } from '../schedule/scheduler.js';
import type { Settings } from '../settings.js';
import { setDeadline } from './deadline.js';
import { endlessPlay, isEndless, lastTripOf } from './endless.js';
import { latestTripAt, slowed, withoutFlash } from './flash-rate.js';
import { playEvents } from '../../common/play-events.js';
import { restarted, type Running } from './restart.js';

/** What asks for a play. */
export interface Request {
  /** The item that its events name, wherever the play moves meanwhile. */
  item?: Element;
  change?: Change;
  /** Whether it is for a change in this item alone. */
  isForItsValue?: boolean;
  isForWhile?: boolean;
  resolve?: (completed: boolean) => void;
}

/** The element that a player plays for. */
interface Owner extends Subject {
  isSilent?: boolean;
  readSettings(): Settings;
  countPlays(change: 1 | -1): void;
}

/** What a player leaves to the next one that shows the same record. */
export interface Handover {
  running?: Running;
  leftAt: number;
  flashedAt: number;
}

/** Runs one subject's plays in turn, with their events and promises. */
export class Player implements Subject {
  readonly host: Element;
  readonly states?: CustomStateSet;
  item?: Element;
  readonly drawing = new Drawing(this, (completed) => this.end(completed));
  #owner: Owner;
  #play?: Play;
  /** What asked for the play. There is none for one that is carried on from another element. */
  #request?: Request;
  /** When the last flash began, under reduced motion. It leaves out the later trips of a play under way. */
  #flashedAt = -Infinity;
  #clearDeadline?: Stop;

  constructor(owner: Owner, item?: Element) {
    this.#owner = owner;
    this.host = owner.host;
    this.states = owner.states;
    this.item = item;
  }

  get lessons() {
    return this.item && this.#owner.lessons;
  }

  get playing() {
    return !!this.#play;
  }

  /** Whether its play is for a change in its own item, and would mislead on another record. */
  get isForItsValue() {
    return !!this.#play?.isForItsValue;
  }

  /** Whether a new player could take its place. */
  get isSpent() {
    return !this.#play && performance.now() - this.#flashedAt > FLASH_INTERVAL_MS;
  }

  get #lastFlashAt() {
    const play = this.#play;
    return play?.reducesMotion && !play.isMuted && !play.isInStep
      ? latestTripAt(play, this.#flashedAt)
      : this.#flashedAt;
  }

  get #running(): Running | undefined {
    const play = this.#play;
    return play && { play, elapsedMs: this.drawing.elapsedMs };
  }

  /** Ends the play under way in favour of a new one, unless the request is refused. */
  decide({ change, isForItsValue, isForWhile }: Request): Play | undefined {
    const { host, item } = this;
    const settings = this.#owner.readSettings();
    const reducesMotion = prefersReducedMotion(host);
    const isOff = settings.disabled || cannotPlay(host) || (item && cannotPlay(item));
    if (isForWhile)
      return isOff ? this.finishTrip() : this.#sustain(endlessPlay(settings, reducesMotion));
    const isIgnored = settings.isSustained || (this.#play && settings.retrigger === 'ignore');
    if (isOff || isIgnored || !playEvents.takeTurn(host)) return;

    const trend = change?.trend;
    const play = {
      settings: reducesMotion ? slowed(settings) : settings,
      trend,
      reducesMotion,
      isForItsValue,
    };
    const running = this.#running;
    const now = performance.now();
    this.#stop(false);
    if (reducesMotion) {
      if (now - this.#flashedAt < FLASH_INTERVAL_MS) return withoutFlash(play, running);
      this.#flashedAt = now;
    }
    return running ? restarted(play, running, this.drawing) : play;
  }

  /** Makes a granted play the one under way, and queues its event. */
  begin(play: Play, request?: Request): Drawing {
    const { drawing } = this;
    const { trend } = play;
    this.#play = play;
    this.#request = request;
    this.#setPlaying(true);
    if (request && !this.#owner.isSilent)
      playEvents.add(this.host, 'play-start', { trend, ...request.change, ...itemOf(request) });
    drawing.begin(play);
    return drawing;
  }

  /** Has an endless play end with the trip under way. */
  finishTrip(): undefined {
    if (isEndless(this.#play)) this.#amend(lastTripOf(this.#play!, this.drawing.elapsedMs));
  }

  end(completed: boolean) {
    this.drawing.erase();
    this.#stop(completed);
    playEvents.finish();
  }

  handOver(): Handover {
    return { running: this.#running, leftAt: performance.now(), flashedAt: this.#lastFlashAt };
  }

  /** After a gap, a play would seem to start, and not to carry on. Its limits on rate still hold. */
  carryOn({ running, leftAt, flashedAt }: Handover, isAfterGap: boolean) {
    this.#flashedAt = Math.max(this.#flashedAt, flashedAt);
    if (!running || this.#play) return;
    const { play } = running;
    const elapsedMs = running.elapsedMs + performance.now() - leftAt;
    if (elapsedMs >= totalMsOf(play.settings)) return;
    if (isAfterGap && (play.isInStep || play.settings.retrigger !== 'ignore')) return;
    const isMuted = play.isMuted || isAfterGap;
    show([this.begin({ ...play, isMuted, start: { ...play.start, elapsedMs } })], 'soon');
    this.setDeadline();
    // It goes on only if this element has `while` too.
    this.finishTrip();
  }

  /** Returns an endless play if it has to begin. One that is under way, or finishing, goes on as it. */
  #sustain(play: Play): Play | undefined {
    if (!this.#play?.isInStep) {
      this.#stop(false);
      return play;
    }
    if (JSON.stringify(play) !== JSON.stringify(this.#play)) this.#amend(play);
  }

  /** Changes the play under way, with no events and in the same animations. */
  #amend(play: Play) {
    this.#play = play;
    this.drawing.amend(play);
    show([this.drawing], 'soon');
    this.setDeadline();
  }

  /** For a play that has begun, once it is known whether it is drawn at once. */
  setDeadline() {
    this.#clearDeadline?.();
    this.#clearDeadline = setDeadline(this.#play!, this.drawing, () => this.end(true));
  }

  /** Leaves the drawing in place, for the next play to draw over with no frame at rest between. */
  #stop(completed: boolean) {
    const request = this.#request;
    if (!this.#play) return;
    this.#clearDeadline?.();
    this.#flashedAt = this.#lastFlashAt;
    this.#setPlaying(false);
    request?.resolve?.(completed);
    if (request && !this.#owner.isSilent)
      playEvents.add(this.host, 'play-end', { completed, ...itemOf(request) });
    this.#play = undefined;
    this.#request = undefined;
  }

  #setPlaying(isPlaying: boolean) {
    const { trend } = this.#play!;
    this.#owner.countPlays(isPlaying ? 1 : -1);
    // Items may move both ways at once, so their directions are no state of the host.
    if (!trend || this.item) return;
    if (isPlaying) this.states?.add(trend);
    else this.states?.delete(trend);
  }
}

const itemOf = ({ item }: { item?: Element }) => item && { item };
