// What both builds do with an animation that is under way.

export const effectOf = (animation: Animation) => animation.effect as KeyframeEffect;

/** Calls back when it finishes, or the page cancels it. */
export function whenOver(animation: Animation, callback: (completed: boolean) => void) {
  animation.onfinish = () => callback(true);
  animation.oncancel = () => callback(false);
}

/** Cancels it, with no call back. */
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
