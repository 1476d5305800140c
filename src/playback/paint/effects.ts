import type { Trend } from '../../common/trend.js';
import type { Room } from '../inspect/clips.js';
import type { Styles } from '../settings.js';

/** What an effect knows about the box that it is drawn on. */
export interface EffectInput {
  /** The computed style at rest. */
  rest: CSSStyleDeclaration;
  /** The value of `--flash-NAME`, or an empty string. */
  variable(name: string): string;
  /** The direction to colour by. */
  trend: Trend | undefined;
  /** Known only for a play that moves. */
  room?: Room;
}

const RGB = { plain: '255, 196, 0', up: '0, 200, 83', down: '255, 59, 48' };
/** A tint of what is there keeps text readable on light and dark pages alike. */
const TINT_ALPHA = 0.4;
export const RING_PX = 3;
export const SHAKE_PX = 6;
const GROWTH = 0.2;
/** Less movement than this is too little to see. */
const LEAST = { growth: 0.04, swayPx: 2 };

/** The colour that the page has set, if any. */
export const ownColorOf = ({ variable, trend }: EffectInput) =>
  variable(trend ? `${trend}-color` : 'color');

const colorOf = (input: EffectInput, alpha: number) =>
  ownColorOf(input) || `rgba(${RGB[input.trend ?? 'plain']}, ${alpha})`;

function highlight(input: EffectInput): Styles {
  const color = input.variable('text-color');
  return { backgroundColor: colorOf(input, TINT_ALPHA), ...(color && { color }) };
}

/**
 * Each effect's styles at the peak, as longhands, so that `peak` can override any one.
 * A movement for which there is no room is left empty.
 */
export const EFFECTS = {
  highlight,
  trend: highlight,
  ring: (input) => ({
    outlineWidth: `${RING_PX}px`,
    outlineStyle: 'solid',
    outlineColor: colorOf(input, 1),
  }),
  blur: ({ variable }) => ({ filter: `blur(${variable('blur') || '10px'})` }),
  fade: ({ rest }) => ({ opacity: `${Number(rest.opacity) / 5}` }),
  scale: ({ variable, room: { growth = 0 } = {} }) => ({
    scale: variable('scale') || (growth < LEAST.growth ? '' : `${1 + Math.min(growth, GROWTH)}`),
  }),
  shake: ({ room: { swayPx = 0 } = {} }) => ({
    translate: swayPx < LEAST.swayPx ? '' : `${Math.min(swayPx, SHAKE_PX)}px`,
  }),
  // It goes to the subject itself, and not to each box: see arrow.ts.
  arrow: () => ({}),
} satisfies Record<string, (input: EffectInput) => Styles>;

export type Effect = keyof typeof EFFECTS;
