import { clipOf, gapsOf, type Clip } from '../inspect/clips.js';
import type { Surface } from '../inspect/surface.js';
import type { Styles } from '../settings.js';
import { RING_PX } from './effects.js';
import { atPeak, throughout } from './tracks.js';

/** Keyframes for an outline, at a place where it shows all the way round. */
export function ringKeyframes(
  { element, style }: Surface,
  outline: Styles,
  clipsAround: Clip[],
): Keyframe[] {
  const rect = element.getBoundingClientRect();
  // Of an element's own clips, only a path cuts its outline.
  const clips = [(style.clipPath !== 'none' && clipOf(element)) || [], clipsAround].flat();
  const isCut = clips.some((clip) => gapsOf(rect, clip).filter((gap) => gap < RING_PX).length > 1);
  const frame = clips.find(
    (clip) => clip.radius !== '0px' && gapsOf(rect, clip).every((gap) => Math.abs(gap) < RING_PX),
  );
  const inward = isCut && { outlineOffset: `-${outline.outlineWidth || `${RING_PX}px`}` };
  const isNew = (outline.outlineStyle || outline.outline) && style.outlineStyle === 'none';
  return [
    // An outline cannot grow out of `none`; it would pop in half way.
    ...(isNew ? [{ offset: 0, outline: '0 solid transparent' }] : []),
    // WebKit draws an outline only if its properties share a keyframe.
    atPeak({ ...inward, ...outline }),
    ...(frame ? throughout({ borderRadius: frame.radius }) : []),
  ];
}
