import {
  GROWTH,
  RING_PX,
  SHAKE_PX,
  TINT_ALPHA,
  blur,
  colorOf,
  fade,
  type EffectInput,
  type Styles,
} from '../../common/looks.js';
import type { Room } from '../inspect/clips.js';

/** The room is known only for a play that moves. */
export type BoxInput = EffectInput & { room?: Room };

/** Less movement than this is too little to see. */
const LEAST = { growth: 0.04, swayPx: 2 };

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
  blur,
  fade,
  scale: ({ variable, room: { growth = 0 } = {} }) => ({
    scale: variable('scale') || (growth < LEAST.growth ? '' : `${1 + Math.min(growth, GROWTH)}`),
  }),
  shake: ({ room: { swayPx = 0 } = {} }) => ({
    translate: swayPx < LEAST.swayPx ? '' : `${Math.min(swayPx, SHAKE_PX)}px`,
  }),
  // It goes to the subject itself, and not to each box: see arrow.ts.
  arrow: () => ({}),
} satisfies Record<string, (input: BoxInput) => Styles>;

export type Effect = keyof typeof EFFECTS;

export const EFFECT_NAMES = Object.keys(EFFECTS) as Effect[];
