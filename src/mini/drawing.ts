import { discard, whenOver } from '../common/animation.js';
import { isSimulated } from '../common/dom.js';
import type { Stop } from '../common/share.js';
import { after } from '../common/timers.js';
import { boxesOf } from './boxes.js';
import type { Timing } from './flash-rate.js';
import { keyframesFor, type Look } from './keyframes.js';
import { schedule, unschedule } from './scheduler.js';

/** How a play is drawn: one animation, out and back, on each box that shows the content. */
export class Drawing {
  animations: Animation[] = [];
  #host: Element;
  #look: Look;
  #timing: Timing;
  #onEnd: (completed: boolean) => void;
  #stop: Stop;

  constructor(host: Element, look: Look, timing: Timing, onEnd: (completed: boolean) => void) {
    this.#host = host;
    this.#look = look;
    this.#timing = timing;
    this.#onEnd = onEnd;
    // Where nothing is painted, a timer ends the play.
    const isUnseen = document.hidden || isSimulated();
    this.#stop = isUnseen ? after(timing.durationMs, () => onEnd(true)) : this.#followContent();
  }

  /** Leaves the page as it was. */
  erase() {
    this.#stop();
    unschedule(this);
    this.animations.forEach(discard);
  }

  /** A framework may render the content anew after the event that started the play. */
  #followContent(): Stop {
    const observer = new MutationObserver(() => schedule(this));
    observer.observe(this.#host, { childList: true, subtree: true });
    schedule(this);
    return () => observer.disconnect();
  }

  read() {
    const host = this.#host;
    const tracks = boxesOf(host).map((box) => ({
      box,
      keyframes: keyframesFor(box, box === host, this.#look),
    }));
    return () => {
      const old = this.animations;
      this.animations = tracks.map(({ box, keyframes }) => this.#animate(box, keyframes));
      old.forEach(discard);
    };
  }

  #animate(box: Element, keyframes: Keyframe[]) {
    const { durationMs, easing, startTime = this.animations[0]?.startTime } = this.#timing;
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
