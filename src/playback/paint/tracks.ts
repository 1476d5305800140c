import type { Surface } from '../inspect/surface.js';
import type { Styles } from '../settings.js';

/** One surface's keyframes, from rest to the peak. The browser supplies rest itself. */
export interface Track {
  surface: Surface;
  keyframes: Keyframe[];
  /** A keyframe for how it looks at rest, where that lets the compositor run the animation. */
  rest?: Keyframe;
  /** It is one of many plain tints on the main thread, and may move in steps. */
  isCoarse?: boolean;
}

/** An empty value has only served to undo an earlier one. */
export const atPeak = (styles: Styles): Keyframe => ({
  ...Object.fromEntries(Object.entries(styles).filter(([, value]) => value)),
  offset: 1,
});

export const throughout = (styles: Styles): Keyframe[] =>
  [0, 1].map((offset) => ({ offset, ...styles }));

/** Makes one track of all that are for the same surface. */
export function merge(
  tracks: Track[],
  isSteady: (element: Element) => boolean,
  isBusy: boolean,
): Track[] {
  const merged = new Map<object, Track>();
  for (const { surface, keyframes } of tracks) {
    const key = surface.pseudoElement ? surface : surface.element;
    const all = [...(merged.get(key)?.keyframes ?? []), ...keyframes];
    if (all.length) merged.set(key, { surface, keyframes: all });
  }
  return [...merged.values()].map(({ surface, keyframes }) => {
    const isPlainFill = keyframes.flatMap(Object.keys).join() === 'backgroundColor,offset';
    const isPinned = isPlainFill && isSteady(surface.element);
    return {
      surface,
      keyframes: keyframes.sort((a, b) => a.offset! - b.offset!),
      isCoarse: isPlainFill && !isPinned && isBusy,
      rest: isPinned ? { offset: 0, backgroundColor: surface.style.backgroundColor } : undefined,
    };
  });
}
