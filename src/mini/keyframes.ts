// The effects, as keyframes from rest to the peak. With `composite: 'add'`, the content's own
// shadow, filter or transform stays in force.

import { rgbaOf } from '../common/color.js';
import {
  FADED_SHARE,
  GROWTH,
  NO_RING,
  RING_PX,
  SHAKE_PX,
  SWINGS,
  TINT_ALPHA,
  blur,
  colorOf,
  fade,
  mixedWithText,
  type EffectInput,
} from '../common/looks.js';
import { hasForcedColors } from '../common/preferences.js';
import type { Trend } from '../common/trend.js';
import { mayBeLost } from './backdrop.js';
import { hasHeight } from './boxes.js';
import { effectsFor, type Effect } from './stand-ins.js';

export interface Look {
  effects: Effect[];
  trend: Trend | undefined;
}

/** What the effects are told about the box that they are drawn on. */
interface Input extends EffectInput {
  box: Element;
  /** The box is the tag itself. */
  isBareText: boolean;
  effects: Set<Effect>;
}

/** More than the height of a line of text. */
const LINE_PX = 99;

export function keyframesFor(box: Element, isBareText: boolean, look: Look): Keyframe[] {
  const rest = getComputedStyle(box);
  const input: Input = {
    box,
    isBareText,
    rest,
    effects: effectsFor(box, rest, look.effects),
    trend: look.effects.includes('trend') ? look.trend : undefined,
    variable: (name) => rest.getPropertyValue(`--flash-${name}`),
  };
  return [tint, ring, blurAndFade, scale, shake]
    .flatMap((part) => part(input))
    .sort((a, b) => a.offset! - b.offset!);
}

function tint(input: Input): Keyframe[] {
  if (!input.effects.has('highlight')) return [];
  const color = input.variable('text-color');
  return [
    { offset: 0, ...layerOf('transparent', input) },
    { offset: 1, ...layerOf(colorOf(input, TINT_ALPHA), input) },
    ...(color ? [{ offset: 1, color }] : []),
  ];
}

/** A colour that hides no background: neither one that the box has, nor one that it gets. */
function layerOf(color: string, { box, isBareText, rest }: Input): Keyframe {
  if (rgbaOf(rest.backgroundColor)[3] > 0 || rest.backgroundImage !== 'none') {
    // WebKit drops a shadow that reaches too far beyond its box.
    const spreadPx = box.clientHeight || LINE_PX;
    return { boxShadow: `inset 0 0 0 ${spreadPx}px ${color}`, composite: 'add' };
  }
  // `replace` runs on the compositor, but would hide a background that comes during the play. So it
  // is used only on the tag itself, and only if no transition may be bringing one.
  const staysClear = isBareText && rest.transitionDuration === '0s';
  return { backgroundColor: color, composite: staysClear ? 'replace' : 'add' };
}

/** A tint gets a ring too where it may not show: under children, on its own colour, or in forced colours. */
function ring(input: Input): Keyframe[] {
  const { box, isBareText, rest, effects } = input;
  if (!effects.has('ring') && !effects.has('highlight')) return [];
  const isFaint = mayBeLost(box, input);
  const tintIsEnough = isBareText && !isFaint && !hasForcedColors(box);
  if (tintIsEnough && !effects.has('ring')) return [];

  const color = isFaint ? mixedWithText(colorOf(input, 1)) : colorOf(input, 1);
  // An ancestor may clip what lies outside a box, so one pixel of the ring is drawn inside.
  const outlineOffset = hasHeight(box) ? '-1px' : '0';
  const peak = { offset: 1, outline: `${RING_PX}px solid ${color}`, outlineOffset };
  return rest.outlineStyle === 'none' ? [NO_RING, peak] : [peak];
}

function blurAndFade(input: Input): Keyframe[] {
  const { effects, rest } = input;
  const keyframes: Keyframe[] = [];
  const filters = effects.has('blur') ? [blur(input).filter] : [];
  if (effects.has('fade')) {
    // An opacity that the page has set may be `!important`. A filter fades it all the same.
    if (rest.opacity === '1') keyframes.push({ offset: 1, ...fade(input) });
    else filters.push(`opacity(${FADED_SHARE})`);
  }
  if (filters.length) keyframes.push({ offset: 1, filter: filters.join(' '), composite: 'add' });
  return keyframes;
}

function scale({ effects, variable }: Input): Keyframe[] {
  if (!effects.has('scale')) return [];
  return [{ offset: 1, scale: variable('scale') || 1 + GROWTH, composite: 'add' }];
}

function shake({ effects }: Input): Keyframe[] {
  if (!effects.has('shake')) return [];
  return [...SWINGS, [1, 1]].map(([offset, share]) => ({
    offset,
    translate: `${share * SHAKE_PX}px`,
    composite: 'add',
  }));
}
