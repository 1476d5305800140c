import { memoize } from '../../common/memoize.js';
import type { Settings } from '../settings.js';
import { timingOf, type Pace } from '../paint/timing.js';

type Recipe = [keyframes: Keyframe[], pace: Pace, floor: number];

const templateFor = memoize((json) => {
  const [keyframes, pace, floor] = JSON.parse(json) as Recipe;
  return new KeyframeEffect(null, keyframes, timingOf(pace, floor));
});

/** Does what `element.animate()` does. Copying an effect takes a fraction of the time of parsing one. */
export function animate(
  { element, pseudoElement }: { element: Element; pseudoElement?: string },
  keyframes: Keyframe[],
  { duration, holdMs, easing }: Settings,
  floor = 0,
): [Animation, KeyframeEffect] {
  const recipe: Recipe = [keyframes, { duration, holdMs, easing }, floor];
  const view = element.ownerDocument.defaultView!;
  const effect = new view.KeyframeEffect(templateFor(JSON.stringify(recipe)));
  effect.target = element;
  if (pseudoElement) effect.pseudoElement = pseudoElement;
  const animation = new view.Animation(effect);
  animation.play();
  return [animation, effect];
}

/** Chromium goes on visiting a cancelled animation for as long as it has a target. */
export function discard(animation: Animation) {
  animation.onfinish = animation.oncancel = null;
  animation.cancel();
  (animation.effect as KeyframeEffect).target = null;
}
