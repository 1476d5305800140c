import { WHITE, isNear, over, rgbaOf, type Rgba } from '../common/color.js';
import { isOutOfFlow } from '../common/geometry.js';
import { parentOf } from '../common/flat-tree.js';
import { TINT_ALPHA, colorOf, ownColorOf, type EffectInput } from '../common/looks.js';

/**
 * Whether a play's colour may not show, on a box or around it. Where the backdrop is unknown, our
 * own colour may be lost, but a `--flash-color` is taken to suit the page that set it.
 */
export function mayBeLost(box: Element, input: EffectInput) {
  const color = rgbaOf(colorOf(input, TINT_ALPHA));
  const around = backdropOf(parentOf(box));
  const backdrops = [around, colorOn(input.rest, () => around)];
  return backdrops.some((backdrop) => (backdrop ? isNear(color, backdrop) : !ownColorOf(input)));
}

/** The colour that is seen on an element, if that can be told. */
const backdropOf = (element: Element | undefined): Rgba | undefined =>
  element ? colorOn(getComputedStyle(element), () => backdropOf(parentOf(element))) : WHITE;

/** The colour is unknown on an image, and through something positioned, which may lie on anything. */
function colorOn(style: CSSStyleDeclaration, readBehind: () => Rgba | undefined) {
  if (style.backgroundImage !== 'none') return;
  const color = rgbaOf(style.backgroundColor);
  if (color[3] === 1) return color;
  const behind = isOutOfFlow(style) ? undefined : readBehind();
  return behind && over(color, behind);
}
