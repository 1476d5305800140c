import type { Change } from '../change.js';
import { prefersReducedMotion } from '../preferences.js';
import type { Stop } from '../share.js';
import { cannotPlay } from '../switch.js';
import { setDeadline } from './deadline.js';
import type { Drawing } from './drawing.js';
import { playEvents } from './play-events.js';
import type { PlayOf, Running, Start, Terms } from './play.js';
import { FLASH_INTERVAL_MS, startInStream, withoutFlash } from './restart.js';
import { totalMsOf } from './timing.js';

/** What asks for a play. */
export interface Request {
  change?: Change;
  resolve?: (completed: boolean) => void;
  // The rest are for the full build's items, `while` and `FlashOn.play()`.
  /** The item that its events name, wherever the play moves meanwhile. */
  item?: Element;
  /** Whether it is for a change in this item alone. */
  isForItsValue?: boolean;
  isForWhile?: boolean;
  /** It fires no events. */
  isSilent?: boolean;
}

/** What a player leaves to the next one that shows the same record. */
export interface Handover<Settings extends Terms> {
  running?: Running<Settings>;
  leftAt: number;
  flashedAt: number;
}

/** Runs plays one after another: it grants or refuses each, and gives it its events and promise. */
export abstract class Player<Settings extends Terms> {
  readonly host: Element;
  abstract readonly drawing: Drawing<Settings>;
  /** The play under way. */
  protected current?: PlayOf<Settings>;
  /** When the last play that flashed began, under reduced motion. */
  protected flashedAt = -Infinity;
  /** What asked for the play. There is none for one that is carried on from another element. */
  #request?: Request;
  #clearDeadline?: Stop;

  constructor(host: Element) {
    this.host = host;
  }

  protected abstract readSettings(): Settings;

  /** Has the play under way drawn, at the latest in the next frame. */
  protected abstract show(): void;

  get playing() {
    return !!this.current;
  }

  protected get lastFlashAt() {
    return this.flashedAt;
  }

  get #running(): Running<Settings> | undefined {
    const play = this.current;
    return play && { play, elapsedMs: this.drawing.elapsedMs };
  }

  /** Ends the play under way in favour of a new one, unless the request is refused. */
  decide({ change, isForItsValue }: Request): PlayOf<Settings> | undefined {
    const settings = this.readSettings();
    const isIgnored = settings.isSustained || (this.current && settings.retrigger === 'ignore');
    if (this.isOff() || isIgnored || !playEvents.takeTurn(this.host)) return;

    const reducesMotion = prefersReducedMotion(this.host);
    const play = { settings, trend: change?.trend, reducesMotion, isForItsValue };
    const running = this.#running;
    const now = performance.now();
    this.stop(false);
    if (reducesMotion) {
      if (now - this.flashedAt < FLASH_INTERVAL_MS) return withoutFlash(play, running);
      this.flashedAt = now;
    }
    return running
      ? { ...play, start: this.startAfter(running, settings), restartedAt: now }
      : play;
  }

  /** Makes a granted play the one under way, and queues its event. */
  begin(play: PlayOf<Settings>, request?: Request) {
    this.current = play;
    this.#request = request;
    this.#announce('play-start', { trend: play.trend, ...request?.change });
    this.drawing.begin(play);
  }

  /** For a play that has begun, once it is known whether it is drawn at once. */
  setDeadline() {
    const totalMs = totalMsOf(this.current!.settings);
    this.#clearDeadline?.();
    this.#clearDeadline = setDeadline(totalMs, this.drawing, () => this.end(true));
  }

  end(completed: boolean) {
    this.drawing.erase();
    this.stop(completed);
    playEvents.finish();
  }

  handOver(): Handover<Settings> {
    return { running: this.#running, leftAt: performance.now(), flashedAt: this.lastFlashAt };
  }

  /**
   * Goes on with the play of the element that this one replaces, with no events. After a gap that
   * would look like a new play, so then only its limits on the rate of plays are taken over.
   */
  carryOn({ running, leftAt, flashedAt }: Handover<Settings>, isAfterGap: boolean) {
    this.flashedAt = Math.max(this.flashedAt, flashedAt);
    if (!running || this.current) return;
    const { play } = running;
    const elapsedMs = running.elapsedMs + performance.now() - leftAt;
    if (elapsedMs >= totalMsOf(play.settings)) return;
    if (isAfterGap && (play.isInStep || play.settings.retrigger !== 'ignore')) return;
    const isMuted = play.isMuted || isAfterGap;
    this.begin({ ...play, isMuted, start: { ...play.start, elapsedMs } });
    this.show();
    this.setDeadline();
  }

  /** Where a play begins that cuts this one short. */
  protected startAfter(running: Running<Settings>, settings: Settings): Start | undefined {
    return startInStream(running, settings);
  }

  protected isOff(): boolean {
    return !!this.readSettings().disabled || cannotPlay(this.host);
  }

  /** Leaves the drawing in place, for the next play to draw over with no frame at rest between. */
  protected stop(completed: boolean) {
    if (!this.current) return;
    this.#clearDeadline?.();
    this.flashedAt = this.lastFlashAt;
    this.#request?.resolve?.(completed);
    this.#announce('play-end', { completed });
    this.current = undefined;
    this.#request = undefined;
  }

  #announce(type: 'play-start' | 'play-end', detail: object) {
    if (!this.#request || this.#request.isSilent) return;
    const { item } = this.#request;
    playEvents.add(this.host, type, item ? { ...detail, item } : detail);
  }
}
