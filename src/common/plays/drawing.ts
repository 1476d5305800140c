import { discard, markOverdue, runFrom } from '../animation.js';
import { stopAll, type Stop } from '../share.js';
import { isSimulated } from '../simulated.js';
import { FirstPaint } from './first-paint.js';
import type { PlayOf, Terms } from './play.js';

/** The animations of a player's current play, and its time. Each build says what they look like. */
export abstract class Drawing<Settings extends Terms> {
  readonly host: Element;
  /** `due` until the play is first drawn. Any animations are then still those of the play before. */
  state: 'due' | 'shown' | 'unseen' = 'unseen';
  animations: Animation[] = [];
  protected play!: PlayOf<Settings>;
  /** Whatever a build has set up to keep the animations current. */
  protected stops: Stop[] = [];
  #onEnd: (completed: boolean) => void;
  /** Keeps the time while no animation does. */
  #startedAt = 0;
  #firstPaint?: FirstPaint;

  constructor(host: Element, onEnd: (completed: boolean) => void) {
    this.host = host;
    this.#onEnd = onEnd;
  }

  /** The animation that keeps the time. */
  get clock() {
    return this.state === 'shown' ? this.animations[0] : undefined;
  }

  get elapsedMs(): number {
    return (this.clock?.currentTime as number | null) ?? performance.now() - this.#startedAt;
  }

  /** How far it was when it was last begun or amended, without asking its animation. */
  get plannedMs(): number {
    return this.play.isInStep ? this.elapsedMs : (this.play.start?.elapsedMs ?? 0);
  }

  /** Whether the page has yet to be painted since the play began. */
  get awaitsPaint() {
    return !!this.#firstPaint;
  }

  begin(play: PlayOf<Settings>) {
    const elapsedMs = play.start?.elapsedMs;
    this.play = play;
    this.#startedAt = play.isInStep ? 0 : performance.now() - (elapsedMs ?? 0);
    this.state = 'due';
    if (elapsedMs === undefined && !play.isInStep) this.#awaitPaint();
  }

  /** Leaves the page as it was. */
  erase() {
    stopAll(this.stops);
    this.#endWait();
    this.setAnimations([]);
  }

  protected get drawsNothing() {
    return this.play.isMuted || !this.host.isConnected || isSimulated();
  }

  /** Takes these as the play's animations. New ones join in at its time, and those left out go. */
  protected setAnimations(animations: Animation[]) {
    const { clock } = this;
    const isWaiting = this.awaitsPaint && (!clock || clock.pending);
    const isUnstarted = this.state === 'due' || (isWaiting && !clock);
    const elapsedMs = isUnstarted ? this.plannedMs : this.elapsedMs;
    if (clock) this.#startedAt = performance.now() - elapsedMs;

    const old = new Set(this.animations);
    for (const animation of animations) {
      if (old.delete(animation)) continue;
      animation.onfinish = () => this.#onAnimationEnd(animation, true);
      animation.oncancel = () => this.#onAnimationEnd(animation, false);
      if (this.play.isInStep) animation.startTime = 0;
      else if (!isWaiting) runFrom(animation, elapsedMs);
      else if (elapsedMs) animation.currentTime = elapsedMs;
    }
    old.forEach(discard);
    this.animations = animations;
    this.state = animations.length ? 'shown' : 'unseen';
  }

  #onAnimationEnd(animation: Animation, completed: boolean) {
    if (this.state === 'shown' && !this.#firstPaint?.hasStartedEarly(animation))
      this.#onEnd(completed);
  }

  #awaitPaint() {
    const document = this.host.ownerDocument;
    this.#endWait();
    if (!document.hidden && !isSimulated())
      this.#firstPaint = new FirstPaint(document, () => this.#onPainted());
  }

  /** A play's time starts when it is first painted. This sees to that where the browser has not. */
  #onPainted() {
    for (const animation of this.clock ? this.animations : []) {
      if (animation.pending) markOverdue(animation);
      else if (this.#firstPaint!.hasStartedEarly(animation)) runFrom(animation, this.plannedMs);
    }
    this.#endWait();
  }

  #endWait() {
    this.#firstPaint?.stop();
    this.#firstPaint = undefined;
  }
}
