// What both builds do with an animation that is under way.

export const effectOf = (animation: Animation) => animation.effect as KeyframeEffect;

/** Cancels an animation without running its handlers. */
export function discard(animation: Animation) {
  animation.onfinish = null;
  animation.oncancel = null;
  animation.cancel();
  // Chromium goes on visiting a cancelled animation for as long as it has a target.
  // In WebKit, one from a window that has gone has no effect.
  if (animation.effect) effectOf(animation).target = null;
}

/**
 * Takes animations off their elements, so that the page is as it is at rest. Their time runs on.
 * Returns the function that puts back those that have not been discarded meanwhile.
 */
export function setAside(animations: Iterable<Animation>): () => void {
  const targets = new Map<Animation, Element>();
  for (const animation of animations) {
    const target = effectOf(animation)?.target;
    if (!target) continue;
    targets.set(animation, target);
    effectOf(animation).target = null;
  }
  return () => {
    for (const [animation, target] of targets)
      if (animation.playState !== 'idle') effectOf(animation).target = target;
  };
}

/** A form's fields hide its methods of the same name, as in `<input name="animate">`. */
export const animateElement = (
  element: Element,
  keyframes: Keyframe[],
  options: KeyframeAnimationOptions,
) => Element.prototype.animate.call(element, keyframes, options);
