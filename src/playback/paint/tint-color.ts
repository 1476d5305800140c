import { contrast, distance, faded, over, type Rgba } from '../inspect/color.js';

/** The shares of a tint's own alpha to try. */
const STRENGTHS = [1, 0.75, 0.5, 0.3];
/** Text keeps this contrast, or this share of what it has at rest if that is less. */
const READABLE = { contrast: 3, share: 0.75 };
/** A weakened tint has to change its backdrop by this many levels. */
const VISIBLE_LEVELS = 24;
/** A colour this near its backdrop hardly shows. A translucent one has to differ by more. */
const NEAR_LEVELS = { opaque: 16, translucent: 96 };

/** A translucent colour, and what it is to be laid on. */
export interface Layer {
  color: Rgba;
  backdrop: Rgba;
  textColors: Rgba[];
  /** What all the text turns to at the peak, if it changes. */
  peakTextColor?: Rgba;
}

export const isNear = (color: Rgba, backdrop: Rgba) =>
  color[3] > 0 &&
  distance(color, backdrop) < (color[3] < 1 ? NEAR_LEVELS.translucent : NEAR_LEVELS.opaque);

/** One strength for all the layers of a play: the most that keeps their text readable, if any shows. */
export const strengthFor = (layers: Layer[]) =>
  STRENGTHS.find((strength) => layers.every((layer) => suits(layer, strength)));

function suits({ color, backdrop, textColors, peakTextColor }: Layer, strength: number): boolean {
  const tinted = over(faded(color, strength), backdrop);
  const isReadable = (text: Rgba) =>
    contrast(text, tinted) >=
    Math.min(READABLE.contrast, contrast(text, backdrop) * READABLE.share);
  return (
    (strength === 1 || distance(tinted, backdrop) >= VISIBLE_LEVELS) &&
    (peakTextColor ? [peakTextColor] : textColors).every(isReadable)
  );
}
