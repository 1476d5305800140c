import { animateElement, effectOf } from '../common/animation.js';
import { observe } from '../common/observe.js';
import { Drawing } from '../common/plays/drawing.js';
import type { Terms } from '../common/plays/play.js';
import { timingOf } from '../common/plays/timing.js';
import { boxesOf } from './boxes.js';
import { keyframesFor } from './keyframes.js';
import { drawSoon, unschedule } from './scheduler.js';
import type { Effect } from './stand-ins.js';

export interface MiniSettings extends Terms {
  effects: Effect[];
}

const ANY_MARKUP = { attributes: true, childList: true, subtree: true };

/** Keeps one animation, out and back, on each box that shows the content. */
export class MiniDrawing extends Drawing<MiniSettings> {
  override erase() {
    super.erase();
    unschedule(this);
  }

  /** Reads the page, and returns the function that writes to it. */
  read(): () => void {
    if (this.isCancelled) return () => {};
    const { host, play } = this;
    const look = { effects: play.settings.effects, trend: play.trend };
    const boxes = this.drawsNothing || host.ownerDocument.hidden ? [] : boxesOf(host);
    const tracks = boxes.map((box) => ({ box, keyframes: keyframesFor(box, box === host, look) }));
    return () => this.#write(tracks);
  }

  /** A box keeps its animation for the whole play, since the page may hold on to it. */
  #write(tracks: { box: Element; keyframes: Keyframe[] }[]) {
    const { settings, start } = this.play;
    const own = this.clock ? this.animations : [];
    const byBox = new Map(own.map((animation) => [effectOf(animation).target, animation]));
    const animations = tracks.map(({ box, keyframes }) => {
      const kept = byBox.get(box);
      if (kept) effectOf(kept).setKeyframes(keyframes);
      return kept ?? animateElement(box, keyframes, timingOf(settings, start));
    });
    this.setAnimations(animations);
    if (animations.length && !this.stops.length)
      this.stops.push(observe(this.host, ANY_MARKUP, () => drawSoon(this)));
  }
}
