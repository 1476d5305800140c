const last = new WeakMap<Element, [key: string, animation: Animation]>();

/** `box.animate()`, except that it replays the box's last animation if it can: that costs less. */
export function animate(box: Element, keyframes: Keyframe[], timing: EffectTiming): Animation {
  const key = JSON.stringify([keyframes, timing]);
  const kept = last.get(box);
  if (kept?.[0] === key && kept[1].playState === 'idle') kept[1].play();
  else last.set(box, [key, box.animate(keyframes, timing)]);
  return last.get(box)![1];
}
