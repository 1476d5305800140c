import { isTextLevel } from '../inspect/boxes.js';
import type { Room } from '../inspect/clips.js';
import type { Surface } from '../inspect/surface.js';
import { centringOf, isCornerBound } from '../inspect/svg-shape.js';
import { SHAKE_PX, SWINGS, type Styles } from '../../common/looks.js';
import { curveOf } from '../../common/plays/curve.js';
import { TRANSFORMS } from './peak.js';
import { atPeak, throughout } from './tracks.js';

/** The slope of the last swing, which an easing that overshoots carries on. */
const LAST_SWING_SLOPE = 5;

/** The room that is left for the peak, once an easing has gone beyond it. */
export function roomAtPeak({ growth, swayPx }: Room, easing: string): Room {
  const overshoot = Math.max(1, ...curveOf(easing).map(([, progress]) => progress)) - 1;
  return { growth: growth / (1 + overshoot), swayPx: swayPx / (1 + LAST_SWING_SLOPE * overshoot) };
}

/** Keyframes for what is done to a box as a whole: moving, filtering, fading and the rest of `peak`. */
export function boxKeyframes(
  box: Surface,
  asked: Styles,
  shakes: boolean,
  hasLockedTransform: boolean,
): Keyframe[] {
  const { element, style: rest } = box;
  const turns = asked.scale || asked.rotate;
  const isShape = turns && isCornerBound(element, rest);
  const peak = turns && !isShape && !hasLockedTransform ? aboutOwnCentre(box, asked) : asked;
  // Adding keeps the content's own transform or filter, but takes the work off the compositor.
  const compositeOf = (property: string) =>
    (TRANSFORMS.includes(property) || property === 'filter') &&
    peak[property] !== 'none' &&
    rest.getPropertyValue(property) !== 'none'
      ? 'add'
      : 'replace';

  const keyframes = (['replace', 'add'] as const).flatMap((composite): Keyframe[] => {
    const styles = Object.entries(peak).filter(([name]) => compositeOf(name) === composite);
    return styles.length ? [{ ...atPeak(Object.fromEntries(styles)), composite }] : [];
  });
  if (shakes && peak.translate) {
    const peakPx = parseFloat(peak.translate);
    const swings = SWINGS.map(([offset, share]) => [offset, share * Math.min(peakPx, SHAKE_PX)]);
    const composite = compositeOf('translate');
    for (const [offset, x] of swings) keyframes.push({ offset, translate: `${x}px`, composite });
    if (isTextLevel(element)) keyframes.push(...byOffset(rest, [[0, 0], ...swings, [1, peakPx]]));
  }
  if (hasLockedTransform && !isShape) {
    // Nothing can be added to it, so the origin goes to where it has put the centre.
    const { e: x, f: y } = new DOMMatrix(rest.transform);
    keyframes.push(...throughout({ transformOrigin: `calc(50% + ${x}px) calc(50% + ${y}px)` }));
  }
  return isShape ? [...keyframes, ...throughout(centringOf(element)!)] : keyframes;
}

/** `scale` and `rotate` apply outside `transform`, and so would move what that has put in place. */
function aboutOwnCentre({ element, style }: Surface, peak: Styles): Styles {
  if (style.transform === 'none' || peak.transform) return peak;
  const { scale = '1', rotate = '0deg', ...others } = peak;
  const hasAxis = rotate.includes(' ');
  if (hasAxis || rotate === 'none' || scale === 'none') return peak;
  const [originX, originY] = style.transformOrigin.split(' ').map(parseFloat);
  const { offsetWidth = 2 * originX!, offsetHeight = 2 * originY! } = element as HTMLElement;
  const [x, y] = [offsetWidth / 2 - originX!, offsetHeight / 2 - originY!];
  const turn = `rotate(${rotate})scale(${scale.replace(/(?<=[\d%]) (?=[-.\d])/, ',')})`;
  return { ...others, transform: `translate(${x}px,${y}px)${turn}translate(${-x}px,${-y}px)` };
}

/** No transform moves text, but an offset does, with no reflow even where it wraps. */
function byOffset(rest: CSSStyleDeclaration, places: number[][]): Keyframe[] {
  const isStatic = rest.position === 'static';
  const restPx = isStatic ? 0 : parseFloat(rest.left) || 0;
  return [
    // Offsets that the page gives a static element must not come into force.
    ...(isStatic ? throughout({ position: 'relative', top: '0', right: 'auto' }) : []),
    ...places.map(([offset, x]) => ({ offset, left: `${restPx + x!}px` })),
  ];
}
