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
    startIfKeptWaiting(animation);
    targets.set(animation, target);
    effectOf(animation).target = null;
  }
  return () => {
    for (const [animation, target] of targets)
      if (animation.playState !== 'idle') effectOf(animation).target = target;
  };
}

/** A new play may be drawn again after the event's handlers, and once more before the paint. */
const USUAL_INTERRUPTIONS = 2;
const interruptions = new WeakMap<Animation, number>();

/** A browser starts an animation once it is left alone, which content that keeps changing never allows. */
function startIfKeptWaiting(animation: Animation) {
  if (!animation.pending || animation.playState !== 'running') return;
  const count = interruptions.get(animation) ?? 0;
  if (count < USUAL_INTERRUPTIONS) interruptions.set(animation, count + 1);
  else animation.startTime ??= animation.timeline!.currentTime;
}
