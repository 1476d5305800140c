import { discard, effectOf, whenOver } from '../common/animation.js';
import { isSimulated } from '../common/simulated.js';
import { observe } from '../common/observe.js';
import type { Stop } from '../common/share.js';
import { after } from '../common/timers.js';
import { boxesOf } from './boxes.js';
import type { Timing } from './flash-rate.js';
import { keyframesFor, type Look } from './keyframes.js';
import { drawNew, drawSoon, unschedule } from './scheduler.js';

/** How a play is drawn: one animation, out and back, on each box that shows the content. */
export class Drawing {
  #host: Element;
  #look: Look;
  #timing: Timing;
  #onEnd: (completed: boolean) => void;
  #animationsByBox = new Map<Element, Animation>();
  #stop: Stop;

  constructor(host: Element, look: Look, timing: Timing, onEnd: (completed: boolean) => void) {
    this.#host = host;
    this.#look = look;
    this.#timing = timing;
    this.#onEnd = onEnd;
    // Where nothing is painted, a timer ends the play.
    const isUnseen = document.hidden || isSimulated();
    this.#stop = isUnseen ? after(timing.durationMs, () => onEnd(true)) : this.#show();
  }

  get animations() {
    return [...this.#animationsByBox.values()];
  }

  /** Leaves the page as it was. */
  erase() {
    this.#stop();
    unschedule(this);
    this.animations.forEach(discard);
  }

  /** Draws it, and again whenever the content changes. */
  #show(): Stop {
    drawNew(this);
    const changes = { attributes: true, childList: true, subtree: true };
    return observe(this.#host, changes, () => drawSoon(this));
  }

  read() {
    const host = this.#host;
    const tracks = boxesOf(host).map((box) => ({
      box,
      keyframes: keyframesFor(box, box === host, this.#look),
    }));
    return () => this.#write(tracks);
  }

  /** A box keeps its animation, and a new one joins in at the same point. */
  #write(tracks: { box: Element; keyframes: Keyframe[] }[]) {
    const old = this.#animationsByBox;
    const startTime = this.#startTime;
    this.#animationsByBox = new Map();
    for (const { box, keyframes } of tracks) {
      const kept = old.get(box);
      if (kept) effectOf(kept).setKeyframes(keyframes);
      this.#animationsByBox.set(box, kept ?? this.#animate(box, keyframes, startTime));
      old.delete(box);
    }
    old.forEach(discard);
  }

  /** None at first: the browser starts an animation as it is first painted. */
  get #startTime() {
    const [clock] = this.animations;
    return clock ? (clock.startTime ?? clock.timeline!.currentTime) : this.#timing.startTime;
  }

  #animate(box: Element, keyframes: Keyframe[], startTime?: CSSNumberish | null) {
    const { durationMs, easing } = this.#timing;
    const animation = box.animate(keyframes, {
      duration: durationMs / 2,
      iterations: 2,
      direction: 'alternate',
      easing,
    });
    if (startTime) animation.startTime = startTime;
    whenOver(animation, this.#onEnd);
    return animation;
  }
}
