import type { Trend } from '../common/trend.js';

/** CSS values by camel-case property name, as in a keyframe. */
export type Styles = Record<string, string>;

/** What an effect knows about the element it is drawn on. */
export interface Canvas {
  /** The computed style at rest. */
  rest: CSSStyleDeclaration;
  /** The value of `--flash-NAME`, or an empty string. */
  variable(name: string): string;
  /** The direction to colour by. */
  trend: Trend | undefined;
}

const RGB = { plain: '255 196 0', up: '0 200 83', down: '255 59 48' };

const customColor = ({ variable, trend }: Canvas) => variable(trend ? `${trend}-color` : 'color');

/** A tint of what is there keeps text readable on light and dark pages alike. */
function tint({ rest: { backgroundColor }, trend }: Canvas): string {
  const rgb = RGB[trend ?? 'plain'];
  // The result is the same, but a mixed colour is slower to animate.
  return backgroundColor === 'rgba(0, 0, 0, 0)'
    ? `rgb(${rgb}/40%)`
    : `color-mix(in srgb,rgb(${rgb}) 40%,${backgroundColor})`;
}

function highlight(canvas: Canvas): Styles {
  const color = canvas.variable('text-color');
  return { backgroundColor: customColor(canvas) || tint(canvas), ...(color && { color }) };
}

/** Each effect's styles at the peak. */
export const EFFECTS = {
  highlight,
  trend: highlight,
  ring: (canvas) => ({
    outline: `3px solid ${customColor(canvas) || `rgb(${RGB[canvas.trend ?? 'plain']})`}`,
  }),
  blur: ({ variable }) => ({ filter: `blur(${variable('blur') || '10px'})` }),
  fade: ({ rest }) => ({ opacity: `${Number(rest.opacity) / 5}` }),
  scale: ({ variable }) => ({ scale: variable('scale') || '1.2' }),
  shake: () => ({ translate: '6px' }),
} satisfies Record<string, (canvas: Canvas) => Styles>;

export type Effect = keyof typeof EFFECTS;
