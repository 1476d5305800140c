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

/** Runs an animation from a time. Setting the start time, unlike seeking, does not lose a frame waiting to be ready. */
export function runFrom(animation: Animation, elapsedMs: number) {
  animation.startTime = (animation.timeline!.currentTime as number) - elapsedMs;
}

const overdue = new WeakSet<Animation>();

/** For an animation that has been painted, and that the browser has yet to start. */
export const markOverdue = (animation: Animation) => overdue.add(animation);

/**
 * Takes animations off their elements, so that the page is as it is at rest. Their time runs on.
 * Returns the function that puts back those that have not been discarded meanwhile.
 */
export function setAside(animations: Iterable<Animation>): () => void {
  const targets = new Map<Animation, Element>();
  for (const animation of animations) {
    const target = effectOf(animation)?.target;
    if (!target) continue;
    // The browser starts one only if it is left alone, which it never is if the content keeps changing.
    if (overdue.delete(animation) && animation.pending && animation.playState === 'running')
      runFrom(animation, animation.currentTime as number);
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
