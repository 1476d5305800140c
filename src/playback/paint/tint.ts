import { matches } from '../../common/dom.js';
import { isNear, isSolid, over, readable, rgbaOf, type Rgba } from '../inspect/color.js';
import type { Styles } from './effects.js';
import type { Part } from '../inspect/surface.js';

/** A background at the peak. An effect's colour lies over the one at rest; `peak` replaces it. */
export interface Fill {
  styles: Styles;
  isLayered: boolean;
}

/** Puts a fill into a face's peak, in a way that gets through. Returns whether it will show. */
export function tint(face: Part, { styles, isLayered }: Fill, backdrop: Rgba | undefined): boolean {
  const { style, locks, background: rest } = face;
  const color = styles.background || styles.backgroundColor || 'transparent';
  const rgba = rgbaOf(color);
  const isLayer = isLayered && rgba[3] > 0 && rgba[3] < 1;
  const layer =
    isLayer && backdrop
      ? readable(rgba, backdrop, rgbaOf(styles.color ?? face.ink ?? style.color))
      : rgba;

  Object.assign(face.peak, styles);
  const isNative = looksNative(face);
  const isLocked = (property: string) => !!locks?.includes(property);
  // Only some browsers draw a shadow on a native control.
  let isBlocked = isNative;
  if (rest.hasImage || isNative || isLocked('backgroundColor')) {
    const by = isLocked('boxShadow') && !rest.hasImage ? 'gradient' : 'shadow';
    face.overlay = { color: isLayer ? `rgba(${layer})` : color, by };
    delete face.peak.backgroundColor;
    isBlocked ||= isLocked(by === 'shadow' ? 'boxShadow' : 'backgroundSize');
  } else if (isLayer) {
    face.peak.backgroundColor = `rgba(${over(layer, rest.rgba)})`;
  }

  // An image with no colour under it may be of any colour, the tint's too.
  const isUnknown = face.kind === 'sealed' || (rest.hasImage && !isSolid(rest.rgba));
  return !isBlocked && !isUnknown && !isNear(rgba, backdrop);
}

/** Inputs and buttons have an inset or outset border until the page restyles them. */
const looksNative = ({ element, style }: Part) =>
  style.appearance !== 'none' &&
  ((style.borderTopStyle.endsWith('set') && style.borderTopWidth !== '0px') ||
    matches(element, 'select,textarea'));
