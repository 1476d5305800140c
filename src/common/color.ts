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
