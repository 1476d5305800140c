import type { Trend } from '../common/trend.js';
import { whenVisible } from '../common/when-visible.js';
import { animate } from './animate.js';
import { boxesOf, hidesFill, isRunOfText, isTextLevel } from './boxes.js';
import { boxRulesFor, styleHost } from './host-box.js';
import { keyframesOf, transforms } from './keyframes.js';
import type { Settings } from './settings.js';
import { survey, type Stage } from './stage.js';
import { timingOf, totalMsOf, type Start } from './timing.js';

/** One trip out and back: its animations, or a timer in their place while nobody can see them. */
export class Play {
  #host: Element;
  #settings: Settings;
  #trend: Trend | undefined;
  #start: Start | undefined;
  #onEnd: (completed: boolean) => void;
  #startedAt: number;
  #clock?: Animation;
  #cleanups: (() => void)[] = [];

  constructor(
    host: Element,
    settings: Settings,
    trend: Trend | undefined,
    start: Start | undefined,
    onEnd: (completed: boolean) => void,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#trend = settings.effects.includes('trend') ? trend : undefined;
    this.#start = start;
    this.#onEnd = onEnd;
    this.#startedAt = performance.now() - (start?.elapsedMs ?? 0);
  }

  get elapsedMs(): number {
    return (this.#clock?.currentTime as number | null) ?? performance.now() - this.#startedAt;
  }

  /** 0 at rest and 1 at the peak; nothing while unseen. */
  get progress(): number | null | undefined {
    return this.#clock?.effect!.getComputedTiming().progress;
  }

  /** Only reads the page, and returns what writes to it, so that many plays share one layout. */
  prepare(stage: Stage): () => void {
    const host = this.#host;
    const settings = this.#settings;
    const found = boxesOf(host, settings.target);
    this.#keepTime(stage);
    if (found.every(stage.hides)) {
      return () => this.#cleanups.push(whenVisible(found, () => this.#redraw()));
    }

    const moves = transforms(settings) && !stage.noMotion;
    const boxes = moves && !settings.target && isRunOfText(found) ? [host] : found;
    const hostStyle = getComputedStyle(host);
    const rules =
      boxes[0] === host &&
      (moves ? isTextLevel(host) : hostStyle.display === 'contents') &&
      boxRulesFor(host, moves);

    const tracks = boxes.map((box): [Element, Keyframe[]] => {
      const rest = box === host ? hostStyle : getComputedStyle(box);
      // A target elsewhere in the page does not inherit what is set on the host.
      const variable = (name: string) =>
        (settings.target && hostStyle.getPropertyValue(`--flash-${name}`)) ||
        rest.getPropertyValue(`--flash-${name}`);
      const limits = {
        noMotion: stage.noMotion,
        noTransform: moves && box !== host && isTextLevel(box),
        noFill: stage.noFill || hidesFill(box, rest),
      };
      return [box, keyframesOf(settings, { rest, variable, trend: this.#trend }, limits)];
    });

    return () => {
      if (rules) this.#cleanups.push(styleHost(host, rules));
      this.#animate(tracks);
      this.#follow(found);
    };
  }

  /** Leaves the page as it was, without reporting an end. */
  erase() {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    this.#clock = undefined;
  }

  #animate(tracks: [Element, Keyframe[]][]) {
    const start = this.#start;
    const timing = timingOf(this.#settings, start?.floor);
    for (const [box, keyframes] of tracks) {
      const animation = animate(box, keyframes, timing);
      // Setting the start time, unlike seeking, does not lose a frame waiting to be ready.
      if (start) animation.startTime = (document.timeline.currentTime as number) - start.elapsedMs;
      // Events come late, and may be left over from the animation's last play.
      animation.onfinish = () => animation.playState === 'finished' && this.#onEnd(true);
      animation.oncancel = () => animation.playState === 'idle' && this.#onEnd(false);
      this.#clock ??= animation;
      this.#cleanups.push(() => {
        animation.onfinish = animation.oncancel = null;
        animation.cancel();
      });
    }
  }

  /** Ends a play that has no animation, or whose tab was hidden and so finishes none. */
  #keepTime(stage: Stage) {
    const leftMs = totalMsOf(this.#settings) - (this.#start?.elapsedMs ?? 0);
    this.#cleanups.push(
      stage.after(leftMs, () => (!this.#clock || document.hidden) && this.#onEnd(true)),
    );
  }

  /** The event that starts a play often makes the page replace the content a moment later. */
  #follow(boxes: Element[]) {
    const host = this.#host;
    const observer = new MutationObserver(() => {
      const now = boxesOf(host, this.#settings.target);
      if (now.length !== boxes.length || now.some((box, i) => box !== boxes[i])) this.#redraw();
    });
    observer.observe(host, { childList: true });
    for (const box of boxes) {
      if (box !== host) observer.observe(box.parentNode!, { childList: true });
    }
    this.#cleanups.push(() => observer.disconnect());
  }

  #redraw() {
    this.#start = { ...this.#start, elapsedMs: this.elapsedMs };
    this.erase();
    this.prepare(survey(1))();
  }
}
