import type { Trend } from '../../common/trend.js';

/** CSS values by camel-case property name, as in a keyframe. */
export type Styles = Record<string, string>;

/** What an effect knows about the box that it is drawn on. */
export interface Canvas {
  /** The computed style at rest. */
  rest: CSSStyleDeclaration;
  /** The value of `--flash-NAME`, or an empty string. */
  variable(name: string): string;
  /** The direction to colour by. */
  trend: Trend | undefined;
}

const RGB = { plain: '255, 196, 0', up: '0, 200, 83', down: '255, 59, 48' };
/** A tint of what is there keeps text readable on light and dark pages alike. */
const TINT_ALPHA = 0.4;

const colorOf = ({ variable, trend }: Canvas, alpha: number) =>
  variable(trend ? `${trend}-color` : 'color') || `rgba(${RGB[trend ?? 'plain']}, ${alpha})`;

function highlight(canvas: Canvas): Styles {
  const color = canvas.variable('text-color');
  return { backgroundColor: colorOf(canvas, TINT_ALPHA), ...(color && { color }) };
}

/** Each effect's styles at the peak, as longhands, so that `peak` can override any one. */
export const EFFECTS = {
  highlight,
  trend: highlight,
  ring: (canvas) => ({
    outlineWidth: '3px',
    outlineStyle: 'solid',
    outlineColor: colorOf(canvas, 1),
  }),
  blur: ({ variable }) => ({ filter: `blur(${variable('blur') || '10px'})` }),
  fade: ({ rest }) => ({ opacity: `${Number(rest.opacity) / 5}` }),
  scale: ({ variable }) => ({ scale: variable('scale') || '1.2' }),
  shake: () => ({ translate: '6px' }),
} satisfies Record<string, (canvas: Canvas) => Styles>;

export type Effect = keyof typeof EFFECTS;
