import { OVERLAYS, throughout } from './overlays.js';
import type { Surface } from '../inspect/surface.js';
import { centringOf, isCornerBound } from '../inspect/svg-shape.js';

export const TRANSFORM = /^(transform|translate|rotate|scale)$/;

/** Where `shake` is on its way to the peak, in pixels by offset. */
const SWINGS = [
  [0.2, 4],
  [0.6, -6],
] as const;

/** Keyframes from rest to a surface's peak. There is none for rest itself: the browser supplies it. */
export function keyframesOf(surface: Surface, shakes: boolean, isText: boolean): Keyframe[] {
  const { element, peak, overlay, style: rest } = surface;
  // Adding keeps the content's own transform or filter, but takes the work off the compositor.
  const compositeOf = (property: string) =>
    (TRANSFORM.test(property) || property === 'filter') &&
    peak[property] !== 'none' &&
    rest.getPropertyValue(property) !== 'none'
      ? 'add'
      : 'replace';

  // WebKit draws an outline only if its parts share a keyframe.
  const keyframes = (['replace', 'add'] as const).flatMap((composite): Keyframe[] => {
    const styles = Object.entries(peak).filter(
      ([name, value]) => value && compositeOf(name) === composite,
    );
    return styles.length ? [{ ...Object.fromEntries(styles), offset: 1, composite }] : [];
  });
  // An outline cannot grow out of `none`; it would pop in half way.
  if ((peak.outlineStyle || peak.outline) && rest.outlineStyle === 'none') {
    keyframes.push({ offset: 0, outline: '0 solid transparent' });
  }
  if (overlay) keyframes.push(...OVERLAYS[overlay.by](surface, overlay.color));
  if (shakes && peak.translate) {
    const composite = compositeOf('translate');
    keyframes.push(
      ...SWINGS.map(([offset, x]) => ({ offset, translate: `${x}px`, composite }) as const),
    );
    if (isText) keyframes.push(...shakeByOffset(rest, parseFloat(peak.translate)));
  }
  if ((peak.scale || peak.rotate) && isCornerBound(element, rest)) {
    keyframes.push(...throughout(centringOf(element)!));
  }
  return keyframes.sort((a, b) => a.offset! - b.offset!);
}

/** No transform moves text, but an offset does, with no reflow even where it wraps. */
function shakeByOffset(rest: CSSStyleDeclaration, peakPx: number): Keyframe[] {
  const isStatic = rest.position === 'static';
  const restPx = isStatic ? 0 : parseFloat(rest.left) || 0;
  return [
    // Offsets that the page gives a static element must not come into force.
    ...(isStatic ? throughout({ position: 'relative', top: '0', right: 'auto' }) : []),
    ...[[0, 0], ...SWINGS, [1, peakPx]].map(([offset, x]) => ({
      offset,
      left: `${restPx + x!}px`,
    })),
  ];
}
