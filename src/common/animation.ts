/** Chromium goes on visiting a cancelled animation for as long as it has a target. */
export function discard(animation: Animation) {
  animation.onfinish = animation.oncancel = null;
  animation.cancel();
  // In WebKit, one from a window that has gone has no effect.
  if (animation.effect) (animation.effect as KeyframeEffect).target = null;
}
