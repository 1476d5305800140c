import type { Change } from '../change.js';
import { prefersReducedMotion } from '../preferences.js';
import type { Stop } from '../share.js';
import { cannotPlay } from '../switch.js';
import { msSince } from '../timers.js';
import { setDeadline } from './deadline.js';
import type { Drawing, DrawingOwner } from './drawing.js';
import { FirstPaint } from './first-paint.js';
import { playEvents } from './play-events.js';
import type { PlayOf, Running, Start, Terms } from './play.js';
import { isTooSoonAfter, startInStream, withoutFlash } from './restart.js';
import type { PlayState } from './state.js';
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

/** A play that is about to begin. One that is carried on or amended has no request. */
interface Launch<Settings extends Terms> {
  player: Player<Settings>;
  play: PlayOf<Settings>;
  request?: Request;
}

/** Runs plays one after another: it grants or refuses each, and gives it its events and promise. */
export abstract class Player<Settings extends Terms> implements DrawingOwner {
  readonly host: Element;
  abstract readonly drawing: Drawing<Settings>;
  /** The play that is `starting` or `running`. */
  protected current?: PlayOf<Settings>;
  /** When the last play that flashed began, under reduced motion. */
  protected flashedAt = -Infinity;
  #state: PlayState = 'idle';
  /** What asked for the play. There is none for one that is carried on from another element. */
  #request?: Request;
  #firstPaint?: FirstPaint;
  #clearDeadline?: Stop;

  /** The one way in which plays get under way. Each step is taken for all before the next. */
  static launch<Settings extends Terms>(launches: Launch<Settings>[], show: () => void) {
    for (const { player, play, request } of launches) {
      if (player.current) player.#amend(play);
      else player.begin(play, request);
    }
    show();
    // Only now is it known which have animations to end them.
    for (const { player } of launches) player.#setDeadline();
  }

  constructor(host: Element) {
    this.host = host;
  }

  protected abstract readSettings(): Settings;

  /** Has the play under way drawn, at the latest in the next frame. */
  protected abstract show(): void;

  get state() {
    return this.#state;
  }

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
    if (this.isOff(settings) || isIgnored || !playEvents.takeTurn(this)) return;

    const reducesMotion = prefersReducedMotion(this.host);
    const play = { settings, trend: change?.trend, reducesMotion, isForItsValue };
    const running = this.#running;
    this.grant();
    if (reducesMotion) {
      if (isTooSoonAfter(this.flashedAt)) return withoutFlash(play, running);
      this.flashedAt = performance.now();
    }
    return running
      ? { ...play, start: this.startAfter(running, settings), restartedAt: performance.now() }
      : play;
  }

  /** Takes back a grant if a listener has disabled or removed the element since. */
  reconsider() {
    if (this.#state === 'granted' && this.isOff(this.readSettings())) this.#rest(false);
  }

  onAnimationEnd(completed: boolean) {
    const isRerun =
      completed && this.#firstPaint?.rerunIfUnseen(this.#totalMs - this.drawing.plannedMs);
    if (!isRerun) this.end(completed);
  }

  end(completed: boolean) {
    if (this.#state === 'idle') return;
    this.#rest(completed);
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
    if (!running || this.#state !== 'idle') return;
    const { play } = running;
    const elapsedMs = running.elapsedMs + msSince(leftAt);
    if (elapsedMs >= totalMsOf(play.settings)) return;
    if (isAfterGap && (play.isInStep || play.settings.retrigger !== 'ignore')) return;
    const isMuted = play.isMuted || isAfterGap;
    this.run({ ...play, isMuted, start: { ...play.start, elapsedMs } });
  }

  /** Runs a play with no events. If one is under way, it goes on as this one. */
  protected run(play: PlayOf<Settings>) {
    Player.launch([{ player: this, play }], () => this.show());
  }

  /** Where a play begins that cuts this one short. */
  protected startAfter(running: Running<Settings>, settings: Settings): Start | undefined {
    return startInStream(running, settings);
  }

  protected isOff({ disabled }: Settings): boolean {
    return !!disabled || cannotPlay(this.host);
  }

  /** Leaves the drawing in place, for the next play to draw over with no frame at rest between. */
  protected grant() {
    this.stop(false);
    this.#state = 'granted';
  }

  /** Makes a play the one under way, and queues its event. */
  protected begin(play: PlayOf<Settings>, request?: Request) {
    const { drawing } = this;
    this.current = play;
    this.#request = request;
    this.#announce('play-start', { trend: play.trend, ...request?.change });
    drawing.begin(play);
    // A play that goes on from the time of the last one also goes on with any wait of that one's.
    if (play.start?.elapsedMs === undefined) {
      this.#endWait();
      if (!play.isInStep && !drawing.drawsNothing && !this.host.ownerDocument.hidden)
        this.#firstPaint = new FirstPaint(drawing, () => this.#onPainted());
    }
    this.#state = this.#firstPaint ? 'starting' : 'running';
  }

  /** Settles the play under way, if any, and queues its event. */
  protected stop(completed: boolean) {
    if (!this.current) return;
    this.#clearDeadline?.();
    this.flashedAt = this.lastFlashAt;
    this.#request?.resolve?.(completed);
    this.#announce('play-end', { completed });
    this.current = undefined;
    this.#request = undefined;
  }

  #amend(play: PlayOf<Settings>) {
    this.current = play;
    this.drawing.amend(play);
  }

  get #totalMs() {
    return totalMsOf(this.current!.settings);
  }

  #setDeadline() {
    this.#clearDeadline?.();
    this.#clearDeadline = setDeadline(this.#totalMs, this.drawing, () =>
      this.end(!this.drawing.isCancelled),
    );
  }

  #onPainted() {
    this.#firstPaint = undefined;
    this.#state = 'running';
    this.drawing.painted();
  }

  #endWait() {
    this.#firstPaint?.stop();
    this.#firstPaint = undefined;
  }

  #rest(completed: boolean) {
    this.#endWait();
    this.drawing.erase();
    this.stop(completed);
    this.#state = 'idle';
  }

  #announce(type: 'play-start' | 'play-end', detail: object) {
    if (!this.#request || this.#request.isSilent) return;
    const { item } = this.#request;
    playEvents.add(this.host, type, item ? { ...detail, item } : detail);
  }
}
