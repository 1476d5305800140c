import { parentOf } from '../../common/dom.js';
import { isNear, rgbaOf, type Rgba } from '../inspect/color.js';
import type { Styles } from './effects.js';
import type { Surface } from '../inspect/surface.js';

const WIDTH_PX = 3;

/** Puts an outline into a surface's peak, in a colour and at a place where it shows. */
export function ring({ element, peak }: Surface, outline: Styles, backdrop: Rgba | undefined) {
  const { outlineColor, outlineWidth } = Object.assign(peak, outline);
  const [red, green, blue, alpha] = rgbaOf(outlineColor ?? '');
  // The text's colour is sure to stand out from its background. A thin line is judged as a tint is.
  if (isNear([red, green, blue, alpha / 2], backdrop)) {
    peak.outlineColor = `color-mix(in srgb,${outlineColor},currentcolor)`;
  }
  if (isClipped(element)) peak.outlineOffset ||= `-${outlineWidth || `${WIDTH_PX}px`}`;
}

/** Whether an ancestor, or the page's edge, would cut off more than one side of an outline. */
function isClipped(element: Element): boolean {
  const inner = element.getBoundingClientRect();
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) {
    const { overflow, clipPath, contain } = getComputedStyle(parent);
    const clips =
      overflow !== 'visible' || clipPath !== 'none' || /paint|content|strict/.test(contain);
    if (!clips && parentOf(parent)) continue;
    const outer = parent.getBoundingClientRect();
    const gaps = [inner.left - outer.left, outer.right - inner.right];
    // The root's box ends with its content, but the viewport does not.
    if (clips) gaps.push(inner.top - outer.top, outer.bottom - inner.bottom);
    if (gaps.filter((gap) => gap < WIDTH_PX).length > 1) return true;
  }
  return false;
}
