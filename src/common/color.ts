import { memoize } from './memoize.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [red: number, green: number, blue: number, alpha: number];

export const WHITE: Rgba = [255, 255, 255, 1];

let canvas: OffscreenCanvasRenderingContext2D | undefined;

/** A CSS colour in sRGB. It cannot resolve one that depends on the page, such as `currentcolor`. */
export const rgbaOf = memoize((color): Rgba => {
  const [red, green, blue, alpha = 1] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  // Computed colours are mostly in this form, and some browsers garble what is read from a canvas.
  if (/^rgba?\([\d., ]+\)$/.test(color)) return [red, green, blue, alpha] as Rgba;

  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const { data } = canvas.getImageData(0, 0, 1, 1);
  return [data[0], data[1], data[2], data[3]! / 255] as Rgba;
});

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

/** One colour laid over another. */
export function over(top: Rgba, bottom: Rgba): Rgba {
  const showing = bottom[3] * (1 - top[3]);
  const alpha = top[3] + showing;
  const level = (i: number) => Math.round((top[i]! * top[3] + bottom[i]! * showing) / alpha);
  return alpha ? [level(0), level(1), level(2), alpha] : bottom;
}

/** How far apart two colours are, from 0 to 255, in the channel that differs most. */
export const distance = (a: Rgba, b: Rgba) =>
  Math.max(...[0, 1, 2].map((i) => Math.abs(a[i]! - b[i]!)));

/** A translucent colour mixes with its backdrop, so it has to differ by more before it shows. */
const NEAR_LEVELS = { opaque: 16, translucent: 96 };

/** Whether a colour is so near its backdrop that it hardly shows. */
export const isNear = (color: Rgba, backdrop: Rgba) =>
  color[3] > 0 &&
  distance(color, backdrop) < (color[3] < 1 ? NEAR_LEVELS.translucent : NEAR_LEVELS.opaque);

/** WCAG's ratio, for text on an opaque backdrop. */
export function contrast(text: Rgba, backdrop: Rgba): number {
  const ratio = luminanceOf(over(text, backdrop)) / luminanceOf(backdrop);
  return Math.max(ratio, 1 / ratio);
}

const linear = (level: number) => (level > 10 ? ((level + 14) / 269) ** 2.4 : level / 3295);

/** Relative luminance, plus the 0.05 that WCAG's ratio adds for glare. */
const luminanceOf = ([red, green, blue]: Rgba) =>
  0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05;
