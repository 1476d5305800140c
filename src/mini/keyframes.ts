// The effects, as keyframes from rest to the peak. Those that add keep the content's own style.

import { rgbaOf } from '../common/color.js';
import { lineageOf } from '../common/dom.js';
import {
  GROWTH,
  NO_RING,
  RING_PX,
  SHAKE_PX,
  SWINGS,
  TINT_ALPHA,
  blur,
  colorOf,
  fade,
  type EffectInput,
} from '../common/looks.js';
import { hasForcedColors, prefersReducedMotion } from '../common/preferences.js';
import type { Trend } from '../common/trend.js';

export const EFFECTS = ['highlight', 'trend', 'ring', 'blur', 'fade', 'scale', 'shake'] as const;
type Effect = (typeof EFFECTS)[number];

export interface Look {
  effects: Effect[];
  trend: Trend | undefined;
}

/** What an effect is told about the box that it is drawn on. */
interface Input extends EffectInput {
  /** Zero for what flows as text. */
  height: number;
  needsRing: boolean;
}

const CLEAR = 'rgba(0, 0, 0, 0)';
/** More than the height of a line of text. */
const LINE_PX = 99;
const DEEP_AMBER = 'rgba(200, 80, 0, 0.4)';

const KEYFRAMES: Record<Effect, (input: Input) => Keyframe[]> = {
  highlight: tint,
  trend: tint,
  ring,
  blur: (input) => [{ offset: 1, ...blur(input), composite: 'add' }],
  fade: (input) => [{ offset: 1, ...fade(input) }],
  scale: ({ variable }) => [
    { offset: 1, scale: variable('scale') || 1 + GROWTH, composite: 'add' },
  ],
  shake: () =>
    [...SWINGS, [1, 1]].map(([offset, share]) => ({
      offset,
      translate: `${share * SHAKE_PX}px`,
      composite: 'add',
    })),
};

export function keyframesFor(box: Element, isBareText: boolean, { effects, trend }: Look) {
  const rest = getComputedStyle(box);
  const input: Input = {
    rest,
    trend: effects.includes('trend') ? trend : undefined,
    variable: (name) =>
      rest.getPropertyValue(`--flash-${name}`) ||
      (name === 'color' && isOnAmber(box) ? DEEP_AMBER : ''),
    height: box.clientHeight,
    // An element may cover its tint, and forced colours overrule it.
    needsRing: !isBareText || hasForcedColors(box),
  };
  return effects
    .map((effect) => (givesWay(effect, box) ? 'highlight' : effect))
    .flatMap((effect) => KEYFRAMES[effect](input))
    .sort((a, b) => a.offset! - b.offset!);
}

function givesWay(effect: Effect, box: Element) {
  const moves = effect === 'scale' || effect === 'shake';
  return (
    ((moves || effect === 'blur') && prefersReducedMotion(box)) || (moves && !box.clientHeight)
  );
}

/** On a colour with much red, some green and little blue, amber is lost. A deeper shade shows. */
function isOnAmber(box: Element) {
  const backgrounds = lineageOf(box).map((each) => rgbaOf(getComputedStyle(each).backgroundColor));
  const [red = 0, green = 0, blue = 0, alpha] = backgrounds.find((color) => color[3] > 0) ?? [];
  return alpha === 1 && red >= 200 && green >= 100 && blue < 100;
}

/** With its rest stated, a background runs on the compositor. A shadow lies over one that is there. */
function tint(input: Input): Keyframe[] {
  // WebKit drops a shadow that reaches too far beyond its box.
  const spreadPx = input.height || LINE_PX;
  const keyframes = [CLEAR, colorOf(input, TINT_ALPHA)].map((color, offset): Keyframe =>
    input.rest.backgroundColor === CLEAR
      ? { offset, backgroundColor: color }
      : { offset, boxShadow: `inset 0 0 0 ${spreadPx}px ${color}`, composite: 'add' },
  );
  const color = input.variable('text-color');
  if (color) keyframes.push({ offset: 1, color });
  if (input.needsRing) keyframes.push(...ring(input));
  return keyframes;
}

/** A little of a ring lies inside a box, where no ancestor clips it. */
function ring(input: Input): Keyframe[] {
  const outline = `${RING_PX}px solid ${colorOf(input, 1)}`;
  const peak = { offset: 1, outline, outlineOffset: input.height ? '-1px' : 0 };
  return input.rest.outlineStyle === 'none' ? [NO_RING, peak] : [peak];
}
