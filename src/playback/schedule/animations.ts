import { discard } from '../../common/discard.js';
import { viewOf } from '../../common/dom.js';
import { memoize } from '../../common/memoize.js';
import { timingOf, type Pace } from '../paint/timing.js';
import type { Track } from '../paint/tracks.js';
import type { Play } from '../play.js';

/** A track that is being played. */
export interface Animated {
  track: Track;
  animation: Animation;
  effect: KeyframeEffect;
  view: Window;
}

const templateFor = memoize((json) => {
  const [keyframes, pace] = JSON.parse(json) as [Keyframe[], Pace];
  return new KeyframeEffect(null, keyframes, timingOf(pace));
});

const keyframesOf = ({ rest, keyframes }: Track) => (rest ? [rest, ...keyframes] : keyframes);

/** Does what `element.animate()` does. Copying an effect takes a fraction of the time of parsing one. */
export function animate(track: Track, { settings, start }: Play, elapsedMs?: number): Animated {
  const { element, pseudoElement } = track.surface;
  const { duration, holdMs, repeat, easing } = settings;
  const pace: Pace = {
    duration,
    holdMs,
    repeat,
    easing,
    floor: start?.floor,
    aheadMs: start?.aheadMs,
  };
  const view = viewOf(element);
  const effect = new view.KeyframeEffect(templateFor(JSON.stringify([keyframesOf(track), pace])));
  effect.target = element;
  if (pseudoElement) effect.pseudoElement = pseudoElement;
  const animation = new view.Animation(effect);
  animation.play();
  // Setting the start time, unlike seeking, does not lose a frame waiting to be ready.
  if (elapsedMs !== undefined) {
    animation.startTime = (animation.timeline!.currentTime as number) - elapsedMs;
  }
  return { track, animation, effect, view };
}

/** Goes on with the same animation if it can, since the page may hold on to it. */
export function resume(old: Animated | undefined, track: Track): Animated | undefined {
  const { element, pseudoElement } = track.surface;
  const surface = old?.track.surface;
  if (surface?.element !== element || surface.pseudoElement !== pseudoElement) return;
  if (old!.view !== viewOf(element)) return;
  old!.effect.target = element;
  old!.effect.setKeyframes(keyframesOf(track));
  return { ...old!, track };
}

/** Discards the animations that have not been resumed. */
export function discardUnused(old: Animated[], next: Animated[]) {
  old.forEach(({ animation }, i) => animation === next[i]?.animation || discard(animation));
}
