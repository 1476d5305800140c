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

const COLORS = { plain: '#ffc400', up: '#00c853', down: '#ff3b30' };

const customColor = ({ variable, trend }: Canvas) => variable(trend ? `${trend}-color` : 'color');

function highlight(canvas: Canvas): Styles {
  const color = canvas.variable('text-color');
  return {
    // A tint of what is there keeps text readable on light and dark pages alike.
    backgroundColor:
      customColor(canvas) ||
      `color-mix(in srgb,${COLORS[canvas.trend ?? 'plain']} 40%,${canvas.rest.backgroundColor})`,
    ...(color && { color }),
  };
}

/** Each effect's styles at the peak. */
export const EFFECTS = {
  highlight,
  trend: highlight,
  ring: (canvas) => ({
    outline: `3px solid ${customColor(canvas) || COLORS[canvas.trend ?? 'plain']}`,
  }),
  blur: ({ variable }) => ({ filter: `blur(${variable('blur') || '10px'})` }),
  fade: ({ rest }) => ({ opacity: `${Number(rest.opacity) / 5}` }),
  scale: ({ variable }) => ({ scale: variable('scale') || '1.2' }),
  shake: () => ({ translate: '6px' }),
} satisfies Record<string, (canvas: Canvas) => Styles>;

export type Effect = keyof typeof EFFECTS;
