import { memoize } from '../../common/memoize.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [red: number, green: number, blue: number, alpha: number];

let canvas: OffscreenCanvasRenderingContext2D | undefined;

/** A CSS colour in sRGB. What cannot be told without the page, such as `var()`, reads as clear. */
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

export interface Background {
  rgba: Rgba;
  hasImage: boolean;
}

export const backgroundOf = (style: CSSStyleDeclaration): Background => ({
  rgba: rgbaOf(style.backgroundColor),
  hasImage: style.backgroundImage !== 'none',
});

export const isBacked = ({ rgba, hasImage }: Background) => hasImage || isSolid(rgba);

/** In levels of the channel that differs most. A translucent colour has to differ by more. */
const NEAR = { opaque: 16, translucent: 96 };

/** Whether a colour would hardly show on a backdrop. */
export function isNear(color: Rgba, backdrop: Rgba | undefined): boolean {
  const limit = color[3] < 1 ? NEAR.translucent : NEAR.opaque;
  return (
    !!backdrop && color[3] > 0 && [0, 1, 2].every((i) => Math.abs(color[i]! - backdrop[i]!) < limit)
  );
}

/** Below this, a tint is weakened for the sake of the text. */
const READABLE_CONTRAST = 3.5;
const STRENGTHS = [1, 0.75, 0.5];

/** A translucent colour, weakened if it must be to leave text on it readable. */
export function readable([red, green, blue, alpha]: Rgba, backdrop: Rgba, ink: Rgba): Rgba {
  const tintAt = (strength: number): Rgba => [red, green, blue, alpha * strength];
  const isReadableAt = (strength: number) => {
    const ratio = luminanceOf(over(tintAt(strength), backdrop)) / luminanceOf(ink);
    return Math.max(ratio, 1 / ratio) >= READABLE_CONTRAST;
  };
  // Text that is faint at rest was not meant to be read, or is not on this backdrop.
  return tintAt(STRENGTHS.find(isReadableAt) ?? (isReadableAt(0) ? STRENGTHS.at(-1)! : 1));
}

/** One colour laid over another. */
export function over(top: Rgba, bottom: Rgba): Rgba {
  const showing = bottom[3] * (1 - top[3]);
  const alpha = top[3] + showing;
  const level = (i: number) => Math.round((top[i]! * top[3] + bottom[i]! * showing) / alpha);
  return [level(0), level(1), level(2), alpha];
}

/** As in WCAG's contrast ratio, with its 0.05 for flare. */
const luminanceOf = (color: number[]) =>
  [0.2126, 0.7152, 0.0722].reduce(
    (sum, weight, i) => sum + weight * (color[i]! / 255) ** 2.2,
    0.05,
  );
