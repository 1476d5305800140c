import { ROUND_PATH, gapsOf, type Clip } from '../inspect/clips.js';
import { surfaceOf, type Surface } from '../inspect/surface.js';
import { NO_RING, RING_PX, type Styles } from '../../common/looks.js';
import { atPeak, throughout, type Track } from './tracks.js';

/** An outline, at a place where it shows all the way round. `clips` are those around the surface. */
export function ringTrack(surface: Surface, outline: Styles, clips: Clip[]): Track {
  const { element, style } = surface;
  const rect = element.getBoundingClientRect();
  const cutSides = (clip: Clip) => gapsOf(rect, clip).filter((gap) => gap < RING_PX).length;

  // What a person sees of a picture in a round or a smaller frame has the shape of that frame.
  const crops = (clip: Clip) => clip.isRound || gapsOf(rect, clip).some((gap) => gap < -RING_PX);
  const frame = clips.slice(0, -1).findIndex((clip) => cutSides(clip) === 4 && crops(clip));
  if (frame >= 0)
    return ringTrack(surfaceOf(clips[frame]!.element), outline, clips.slice(frame + 1));

  const isCut = style.clipPath !== 'none' || clips.some((clip) => cutSides(clip) > 1);
  const inward = isCut && { outlineOffset: `-${outline.outlineWidth || `${RING_PX}px`}` };
  const isNew = (outline.outlineStyle || outline.outline) && style.outlineStyle === 'none';
  const keyframes = [
    ...(isNew ? [NO_RING] : []),
    // WebKit draws an outline only if its properties share a keyframe.
    atPeak({ ...inward, ...outline }),
    ...(ROUND_PATH.test(style.clipPath) ? throughout({ borderRadius: '50%' }) : []),
  ];
  return { surface, keyframes };
}
