import type { Running } from '../../common/plays/play.js';
import { Player, type Handover, type Request } from '../../common/plays/player.js';
import { isTooSoonAfter } from '../../common/plays/restart.js';
import { prefersReducedMotion } from '../../common/preferences.js';
import { cannotPlay } from '../../common/switch.js';
import type { Play, Subject } from '../play.js';
import { FullDrawing } from '../schedule/full-drawing.js';
import { show } from '../schedule/scheduler.js';
import type { Settings } from '../settings.js';
import { endlessPlay, isEndless, lastTripOf } from './endless.js';
import { latestTripAt, slowed } from './repeats.js';
import { startFrom } from './smooth.js';

/** The element that a player plays for. */
interface Owner extends Subject {
  readSettings(): Settings;
  countPlays(change: 1 | -1): void;
}

/** Plays one subject. To the shared life cycle it adds items, custom states, `while`, `repeat` and `smooth`. */
export class FullPlayer extends Player<Settings> implements Subject {
  readonly states?: CustomStateSet;
  item?: Element;
  readonly drawing: FullDrawing = new FullDrawing(this);
  #owner: Owner;

  constructor(owner: Owner, item?: Element) {
    super(owner.host);
    this.#owner = owner;
    this.states = owner.states;
    this.item = item;
  }

  get lessons() {
    return this.item && this.#owner.lessons;
  }

  /** Whether its play is for a change in its own item, and would mislead on another record. */
  get isForItsValue() {
    return !!this.current?.isForItsValue;
  }

  /** Whether a new player could take its place. */
  get isSpent() {
    return this.state === 'idle' && !isTooSoonAfter(this.flashedAt);
  }

  override decide(request: Request): Play | undefined {
    if (!request.isForWhile) return super.decide(request);
    const settings = this.#owner.readSettings();
    if (this.isOff(settings)) return this.finishTrip();
    return this.#sustain(endlessPlay(settings, prefersReducedMotion(this.host)));
  }

  override carryOn(handover: Handover<Settings>, isAfterGap: boolean) {
    const wasPlaying = this.playing;
    super.carryOn(handover, isAfterGap);
    // An endless play goes on only if this element has `while` too.
    if (!wasPlaying) this.finishTrip();
  }

  /** Has an endless play end with the trip under way. */
  finishTrip(): undefined {
    if (isEndless(this.current)) this.run(lastTripOf(this.current!, this.drawing.elapsedMs));
  }

  protected readSettings() {
    const settings = this.#owner.readSettings();
    return settings.repeat > 1 && prefersReducedMotion(this.host) ? slowed(settings) : settings;
  }

  protected override get lastFlashAt() {
    const play = this.current;
    return play?.reducesMotion && !play.isMuted && !play.isInStep
      ? latestTripAt(play.settings, this.flashedAt)
      : this.flashedAt;
  }

  protected override startAfter(running: Running<Settings>, settings: Settings) {
    const progress = settings.retrigger === 'smooth' ? this.drawing.progress : undefined;
    return progress === undefined
      ? super.startAfter(running, settings)
      : startFrom(settings, progress);
  }

  protected show() {
    show([this.drawing], 'soon');
  }

  protected override isOff(settings: Settings) {
    return super.isOff(settings) || (!!this.item && cannotPlay(this.item));
  }

  protected override begin(play: Play, request?: Request) {
    super.begin(play, request);
    this.#setStates(play, true);
  }

  protected override stop(completed: boolean) {
    if (this.current) this.#setStates(this.current, false);
    super.stop(completed);
  }

  /** Returns an endless play if it has to begin. One that is under way, or finishing, goes on as it. */
  #sustain(play: Play): Play | undefined {
    if (!this.current?.isInStep) {
      this.grant();
      return play;
    }
    if (JSON.stringify(play) !== JSON.stringify(this.current)) this.run(play);
  }

  #setStates({ trend }: Play, isPlaying: boolean) {
    this.#owner.countPlays(isPlaying ? 1 : -1);
    // Items may move both ways at once, so their directions are no state of the host.
    if (!trend || this.item) return;
    if (isPlaying) this.states?.add(trend);
    else this.states?.delete(trend);
  }
}
