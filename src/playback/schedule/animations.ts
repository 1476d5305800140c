import { discard } from '../../common/discard.js';
import { parentOf, viewOf } from '../../common/dom.js';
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

/** Our effects, by the element that they play on. */
const effectsOn = new WeakMap<Element, Set<KeyframeEffect>>();

const templateFor = memoize((json) => {
  const [keyframes, pace, isCoarse] = JSON.parse(json) as [Keyframe[], Pace, boolean];
  // JSON has no word for infinity.
  pace.repeat ??= Infinity;
  return new KeyframeEffect(null, keyframes, timingOf(pace, isCoarse));
});

const keyframesOf = ({ rest, keyframes }: Track) => (rest ? [rest, ...keyframes] : keyframes);

const paceOf = ({ settings: { duration, holdMs, repeat, easing }, start }: Play): Pace => ({
  duration,
  holdMs,
  repeat,
  easing,
  floor: start?.floor,
  aheadMs: start?.aheadMs,
});

/** Does what `element.animate()` does. Copying an effect takes a fraction of the time of parsing one. */
export function animate(track: Track, play: Play, elapsedMs?: number): Animated {
  const { element, pseudoElement } = track.surface;
  const view = viewOf(element);
  const template = templateFor(JSON.stringify([keyframesOf(track), paceOf(play), track.isCoarse]));
  const effect = new view.KeyframeEffect(template);
  effect.target = element;
  effectsOn.set(element, (effectsOn.get(element) ?? new Set()).add(effect));
  if (pseudoElement) effect.pseudoElement = pseudoElement;
  const animation = new view.Animation(effect);
  animation.play();
  // Setting the start time, unlike seeking, does not lose a frame waiting to be ready.
  if (play.isInStep) animation.startTime = 0;
  else if (elapsedMs !== undefined) {
    animation.startTime = (animation.timeline!.currentTime as number) - elapsedMs;
  }
  return { track, animation, effect, view };
}

/** Goes on with the same animation if it can, since the page may hold on to it. */
export function resume(old: Animated | undefined, track: Track, play: Play): Animated | undefined {
  const { element, pseudoElement } = track.surface;
  const surface = old?.track.surface;
  if (surface?.element !== element || surface.pseudoElement !== pseudoElement) return;
  if (old!.view !== viewOf(element)) return;
  old!.effect.target = element;
  old!.effect.setKeyframes(keyframesOf(track));
  if (play.isInStep) old!.effect.updateTiming(timingOf(paceOf(play)));
  return { ...old!, track };
}

/** Discards the animations that have not been resumed. */
export function discardUnused(old: Animated[], next: Animated[]) {
  old.forEach(({ animation, effect, track }, i) => {
    if (animation === next[i]?.animation) return;
    effectsOn.get(track.surface.element)!.delete(effect);
    discard(animation);
  });
}

/** Takes other plays off some elements and off all in and around them, so that rest can be read. */
export function setAside(elements: Element[]): () => void {
  const related = new Set<Element>();
  for (const element of elements) {
    for (let each: Element | undefined = element; each && !related.has(each); each = parentOf(each))
      related.add(each);
    if (element.firstElementChild)
      element.querySelectorAll('*').forEach((each) => related.add(each));
  }
  const playing = [...related].filter((element) => effectsOn.has(element));
  function setTargets(areOn: boolean) {
    for (const element of playing)
      for (const effect of effectsOn.get(element)!) effect.target = areOn ? element : null;
  }
  setTargets(false);
  return () => setTargets(true);
}
