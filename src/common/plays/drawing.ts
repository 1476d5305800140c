import { discard, markOverdue, runFrom } from '../animation.js';
import { stopAll, type Stop } from '../share.js';
import { isSimulated } from '../simulated.js';
import { msSince } from '../timers.js';
import type { PlayOf, Terms } from './play.js';
import type { PlayState } from './state.js';

/** What a drawing knows of its player. */
export interface DrawingOwner {
  readonly host: Element;
  readonly state: PlayState;
  onAnimationEnd(completed: boolean): void;
}

/** The animations of a player's current play, and its time. Each build says what they look like. */
export abstract class Drawing<Settings extends Terms> {
  readonly host: Element;
  animations: Animation[] = [];
  protected play!: PlayOf<Settings>;
  /** Whatever a build has set up to keep the animations current. */
  protected stops: Stop[] = [];
  #player: DrawingOwner;
  /** The play has yet to be drawn. Any animations are still those of the play before. */
  #isDue = false;
  /** Keeps the time while no animation does. */
  #startedAt = 0;

  constructor(player: DrawingOwner) {
    this.host = player.host;
    this.#player = player;
  }

  /** The animation that keeps the time. There is none unless this play is showing. */
  get clock() {
    return this.#isDue ? undefined : this.animations[0];
  }

  get elapsedMs(): number {
    return (this.clock?.currentTime as number | null) ?? msSince(this.#startedAt);
  }

  /** How far it was when it was last begun or amended, without asking its animation. */
  get plannedMs(): number {
    return this.play.isInStep ? this.elapsedMs : (this.play.start?.elapsedMs ?? 0);
  }

  get isStarting() {
    return this.#player.state === 'starting';
  }

  get mayBeAnimated() {
    return this.#isDue ? !this.drawsNothing : !!this.clock;
  }

  get drawsNothing() {
    return this.play.isMuted || !this.host.isConnected || isSimulated();
  }

  /** The page has cancelled an animation. Drawing anew would lose the event that ends the play. */
  get isCancelled() {
    return !this.#isDue && this.animations.some(({ playState }) => playState === 'idle');
  }

  begin(play: PlayOf<Settings>) {
    this.play = play;
    this.#startedAt = play.isInStep ? 0 : performance.now() - (play.start?.elapsedMs ?? 0);
    this.#isDue = true;
  }

  /** The next drawing is of this play, from the same point. */
  amend(play: PlayOf<Settings>) {
    this.play = play;
  }

  /** Leaves the page as it was. */
  erase() {
    stopAll(this.stops);
    this.setAnimations([]);
  }

  /** Sends back to their beginning the animations that were under way at a time of the timeline. */
  rewindIfStartedBy(time: number) {
    for (const animation of this.clock ? this.animations : []) {
      const startTime = animation.startTime as number | null;
      if (startTime !== null && startTime + this.plannedMs < time + 1)
        runFrom(animation, this.plannedMs);
    }
  }

  /** The page has been painted with this play. */
  painted() {
    for (const animation of this.animations) if (animation.pending) markOverdue(animation);
  }

  /** Takes these as the play's animations. New ones join in at its time, and those left out go. */
  protected setAnimations(animations: Animation[]) {
    const { clock } = this;
    const isWaiting = this.isStarting && (!clock || clock.pending);
    const isUnstarted = this.#isDue || (isWaiting && !clock);
    const elapsedMs = isUnstarted ? this.plannedMs : this.elapsedMs;
    if (clock) this.#startedAt = performance.now() - elapsedMs;

    const old = new Set(this.animations);
    for (const animation of animations) {
      if (old.delete(animation)) continue;
      animation.onfinish = this.#onAnimationEnd;
      animation.oncancel = this.#onAnimationEnd;
      if (this.play.isInStep) animation.startTime = 0;
      else if (!isWaiting) runFrom(animation, elapsedMs);
      else if (elapsedMs) animation.currentTime = elapsedMs;
    }
    old.forEach(discard);
    this.animations = animations;
    this.#isDue = false;
  }

  #onAnimationEnd = ({ type, target }: Event) => {
    // One that has been rewound may still report the end that it had reached.
    const isRewound = type === 'finish' && (target as Animation).playState === 'running';
    if (!this.#isDue && !isRewound) this.#player.onAnimationEnd(type === 'finish');
  };
}
