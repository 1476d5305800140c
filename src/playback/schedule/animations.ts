import { rgbaOf } from '../../common/color.js';
import { parentOf } from '../../common/flat-tree.js';
import { memoize } from '../../common/memoize.js';
import type { Pace, Start } from '../../common/plays/play.js';
import { timingOf } from '../../common/plays/timing.js';
import { viewOf } from '../../page/places.js';
import { hidesSteps, inSteps } from '../paint/stepped.js';
import type { Track } from '../paint/tracks.js';
import type { Play } from '../play.js';

/** A track that is being played. */
export interface Animated {
  track: Track;
  animation: Animation;
  effect: KeyframeEffect;
  view: Window;
}

/** Our animations, by the element that they play on. */
const animationsOn = new WeakMap<Element, Set<Animation>>();

/** All that an effect is made from. */
type Recipe = [keyframes: Keyframe[], pace: Pace, shape: Start, isCoarse: boolean];

const templateFor = memoize((json) => {
  const [keyframes, pace, shape, isCoarse] = JSON.parse(json) as Recipe;
  // JSON has no word for infinity.
  pace.repeat ??= Infinity;
  const reshape = isCoarse && hidesSteps(pace) ? inSteps : undefined;
  return new KeyframeEffect(null, keyframes, timingOf(pace, shape, reshape));
});

const keyframesOf = ({ rest, keyframes }: Track) => (rest ? [rest, ...keyframes] : keyframes);

function recipeOf(track: Track, { settings, start }: Play): Recipe {
  const { duration, holdMs, repeat, easing } = settings;
  const shape = { floor: start?.floor, aheadMs: start?.aheadMs };
  return [keyframesOf(track), { duration, holdMs, repeat, easing }, shape, !!track.isCoarse];
}

/** Does what `element.animate()` does. Copying an effect takes a fraction of the time of parsing one. */
export function animate(track: Track, play: Play): Animated {
  const { element, pseudoElement } = track.surface;
  const view = viewOf(element);
  const template = templateFor(JSON.stringify(recipeOf(track, play)));
  const effect = new view.KeyframeEffect(template);
  effect.target = element;
  if (pseudoElement) effect.pseudoElement = pseudoElement;
  const animation = new view.Animation(effect);
  animationsOn.set(element, (animationsOn.get(element) ?? new Set()).add(animation));
  animation.play();
  return { track, animation, effect, view };
}

/** Goes on with the same animation if it can, since the page may hold on to it. */
export function resume(old: Animated | undefined, track: Track, play: Play): Animated | undefined {
  if (!old) return;
  const { element, pseudoElement } = track.surface;
  const was = old.track.surface;
  if (was.element !== element || was.pseudoElement !== pseudoElement) return;
  if (old.view !== viewOf(element)) return;
  old.effect.setKeyframes(keyframesOf(track));
  if (play.isInStep) old.effect.updateTiming(timingOf(play.settings));
  return { ...old, track };
}

/**
 * A keyframe for rest lets the compositor run a fill, but is out of date if the page restyles.
 * A fill on nothing then adds to any background that has come, unless that would mix two plays.
 */
export function dropRest({ effect, track: { surface, rest, keyframes } }: Animated) {
  if (!rest) return;
  const wasClear = rgbaOf(`${rest.backgroundColor}`)[3] === 0;
  const composite = wasClear && animationsOn.get(surface.element)!.size === 1 ? 'add' : 'replace';
  effect.setKeyframes(keyframes.map((keyframe) => ({ ...keyframe, composite })));
}

/** Forgets the animations that have not been resumed. */
export function forgetUnused(old: Animated[], next: Animated[]) {
  old.forEach(({ animation, track }, i) => {
    if (animation !== next[i]?.animation)
      animationsOn.get(track.surface.element)!.delete(animation);
  });
}

/** Our animations on some elements, and on all that is in and around them. */
export function animationsNear(elements: Element[]): Animation[] {
  const related = new Set<Element>();
  for (const element of elements) {
    for (let each: Element | undefined = element; each && !related.has(each); each = parentOf(each))
      related.add(each);
    if (element.firstElementChild)
      element.querySelectorAll('*').forEach((each) => related.add(each));
  }
  return [...related].flatMap((element) => [...(animationsOn.get(element) ?? [])]);
}
