import type { Trend } from './trend.js';

// How the effects look at the peak, in both builds.

/** CSS values by camel-case property name, as in a keyframe. */
export type Styles = Record<string, string>;

/** What an effect knows about the box that it is drawn on. */
export interface EffectInput {
  /** The computed style at rest. */
  rest: CSSStyleDeclaration;
  /** The value of `--flash-NAME`, or an empty string. */
  variable(name: string): string;
  /** The direction to colour by. */
  trend: Trend | undefined;
}

const RGB = { plain: '255, 196, 0', up: '0, 200, 83', down: '255, 59, 48' };
/** A tint of what is there keeps text readable on light and dark pages alike. */
export const TINT_ALPHA = 0.4;
export const RING_PX = 3;
export const SHAKE_PX = 6;
export const FADED_SHARE = 0.2;
export const GROWTH = 0.2;
/** Where `shake` is on its way to the peak, as a share of its reach, by offset. */
export const SWINGS = [
  [0.2, 2 / 3],
  [0.6, -1],
] as const;

/** The colour that the page has set, if any. */
export const ownColorOf = ({ variable, trend }: EffectInput) =>
  variable(trend ? `${trend}-color` : 'color');

export const colorOf = (input: EffectInput, alpha: number) =>
  ownColorOf(input) || `rgba(${RGB[input.trend ?? 'plain']}, ${alpha})`;

/** For a ring that would be lost on its backdrop. The text's colour is sure to stand out there. */
export const mixedWithText = (color: string) => `color-mix(in srgb,${color},currentcolor)`;

export const blur = ({ variable }: EffectInput) => ({
  filter: `blur(${variable('blur') || '10px'})`,
});

export const fade = ({ rest }: EffectInput) => ({
  opacity: `${Number(rest.opacity) * FADED_SHARE}`,
});

/** An outline cannot grow out of `none`; it would pop in half way. */
export const NO_RING = { offset: 0, outline: '0 solid transparent' };
