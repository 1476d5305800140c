import { over, type Rgba } from '../../common/color.js';

/** Whether a background hides most of what is behind it. */
export const isSolid = ([, , , alpha]: Rgba) => alpha > 0.5;

/** A colour is strong if its channels are further apart than this. Pastels and slate greys are not. */
const STRONG_COLOR_LEVELS = 56;

export const isColorful = ([red, green, blue]: Rgba) =>
  Math.max(red, green, blue) - Math.min(red, green, blue) > STRONG_COLOR_LEVELS;

export const faded = ([red, green, blue, alpha]: Rgba, share: number): Rgba => [
  red,
  green,
  blue,
  alpha * share,
];

/** WCAG's ratio, for text on an opaque backdrop. */
export function contrast(text: Rgba, backdrop: Rgba): number {
  const ratio = luminanceOf(over(text, backdrop)) / luminanceOf(backdrop);
  return Math.max(ratio, 1 / ratio);
}

const linear = (level: number) => (level > 10 ? ((level + 14) / 269) ** 2.4 : level / 3295);

/** Relative luminance, plus the 0.05 that WCAG's ratio adds for glare. */
const luminanceOf = ([red, green, blue]: Rgba) =>
  0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;
