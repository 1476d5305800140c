import { matches } from '../../common/nodes.js';
import { ROUND_PATH, gapsOf, type Clip } from '../inspect/clips.js';
import { surfaceOf, type Surface } from '../inspect/surface.js';
import type { Lockable } from '../inspect/trials.js';
import { NO_RING, RING_PX, type Styles } from '../../common/looks.js';
import { plainBorder, shadow } from './shadow.js';
import { atPeak, throughout, type Track } from './tracks.js';

export const OUTLINE_PROPERTIES: Lockable[] = ['outlineStyle', 'outlineWidth', 'outlineColor'];

/** Makes the keyframes of a ring, inside a surface's edge or outside it. */
type Draw = (style: CSSStyleDeclaration, isInside: boolean) => Keyframe[];

/** A ring, at a place where it shows all the way round. `clips` are those around the surface. */
export function ringTrack(surface: Surface, draw: Draw, clips: Clip[]): Track {
  const { element, style } = surface;
  const rect = element.getBoundingClientRect();
  const cutSides = (clip: Clip) => gapsOf(rect, clip).filter((gap) => gap < RING_PX).length;

  // What a person sees of a picture in a round or a smaller frame has the shape of that frame.
  const crops = (clip: Clip) => clip.isRound || gapsOf(rect, clip).some((gap) => gap < -RING_PX);
  const frame = clips.slice(0, -1).findIndex((clip) => cutSides(clip) === 4 && crops(clip));
  if (frame >= 0) return ringTrack(surfaceOf(clips[frame]!.element), draw, clips.slice(frame + 1));

  // Three sides are better than a ring that lies on text, or under a child.
  const losesTooMuch = (sides: number) => sides > 1 || (sides > 0 && isFieldWithRim(surface));
  const isCut = style.clipPath !== 'none' || clips.map(cutSides).some(losesTooMuch);
  const rounding = ROUND_PATH.test(style.clipPath) ? throughout({ borderRadius: '50%' }) : [];
  return { surface, keyframes: [...draw(style, isCut), ...rounding] };
}

/** A field keeps its text clear of its edge, and has no child that could cover a ring there. */
function isFieldWithRim({ element, style }: Surface): boolean {
  if (!matches(element, 'select, textarea, input:read-write')) return false;
  // Browsers round a border down to whole device pixels.
  const borderPx = Math.ceil(parseFloat(style.borderLeftWidth));
  const paddingPx = Math.min(parseFloat(style.paddingLeft), parseFloat(style.paddingRight));
  // A native select has a padding that its styles do not tell.
  const isNativeSelect = matches(element, 'select') && borderPx > 0 && style.appearance !== 'none';
  // On a border as wide as itself and of its own colour, a ring would not show.
  return borderPx < RING_PX && (isNativeSelect || borderPx + paddingPx >= RING_PX);
}

export const asOutline =
  (outline: Styles): Draw =>
  (style, isInside) => {
    const inward = isInside && { outlineOffset: `-${widthOf(outline)}` };
    const isNew = (outline.outlineStyle || outline.outline) && style.outlineStyle === 'none';
    // WebKit draws an outline only if its properties share a keyframe.
    return [...(isNew ? [NO_RING] : []), atPeak({ ...inward, ...outline })];
  };

/** For where `!important` holds the outline. */
export const asShadow =
  (outline: Styles): Draw =>
  (style, isInside) => [
    ...shadow(`${isInside ? 'inset ' : ''}0 0 0 ${widthOf(outline)}`, colorOf(outline)),
    ...plainBorder(style),
  ];

/** For where a shadow will not do either, as on WebKit's native fields. */
export const asGlow =
  (outline: Styles): Draw =>
  () => {
    // One alone is too faint.
    const glow = `drop-shadow(0 0 ${RING_PX / 2}px ${colorOf(outline)}) `.repeat(3);
    return [{ offset: 1, filter: glow, composite: 'add' }];
  };

const colorOf = (outline: Styles) => outline.outlineColor || 'currentcolor';
const widthOf = (outline: Styles) => outline.outlineWidth || `${RING_PX}px`;
