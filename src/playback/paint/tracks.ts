import type { PageReader } from '../inspect/page-reader.js';
import type { Surface } from '../inspect/surface.js';
import type { Play } from '../play.js';
import type { Styles } from '../../common/looks.js';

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
export function merge(tracks: Track[]): Track[] {
  const merged = new Map<object, Track>();
  for (const { surface, keyframes } of tracks) {
    const key = surface.pseudoElement ? surface : surface.element;
    const all = [...(merged.get(key)?.keyframes ?? []), ...keyframes];
    all.sort((a, b) => a.offset! - b.offset!);
    if (all.length) merged.set(key, { surface, keyframes: all });
  }
  return [...merged.values()];
}

export const isPlainFill = ({ keyframes }: Track) =>
  keyframes.length === 1 &&
  'backgroundColor' in keyframes[0]! &&
  Object.keys(keyframes[0]).every((key) => key === 'backgroundColor' || key === 'offset');

/** A plain fill goes to the compositor if it can, and else in steps if many are showing. */
export function routed(track: Track, { isInStep }: Play, page: PageReader): Track {
  const { element, style } = track.surface;
  if (!isPlainFill(track)) return track;
  return isInStep || page.isSteady(element)
    ? { ...track, rest: { offset: 0, backgroundColor: style.backgroundColor } }
    : { ...track, isCoarse: page.isBusy };
}
