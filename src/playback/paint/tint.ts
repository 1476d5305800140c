import { matches } from '../../common/nodes.js';
import { over, rgbaOf, type Rgba } from '../../common/color.js';
import { isSolid } from '../inspect/colors.js';
import type { Part } from '../inspect/part.js';
import { areaOf } from '../inspect/surface.js';
import type { Answers, Lockable } from '../inspect/trials.js';
import type { Fill } from './peak.js';
import { plainBorder, shadow } from './shadow.js';
import { atPeak, throughout } from './tracks.js';

/** The properties that can carry a tint. */
export const TINT_PROPERTIES: Lockable[] = ['backgroundColor', 'boxShadow', 'backgroundSize'];
/** Room for a surface to grow during the play. */
const SHADOW_MARGIN_PX = 500;
/** The colour and the spread of each inset shadow, in a computed `box-shadow`. */
const INSET_SHADOWS = /(\w+\([^()]*\))(?: \S+){3} ([\d.]+)px inset/g;

/** Keyframes that get a fill onto a part. `layer` is its colour, if that lies over the one at rest. */
export function tintKeyframes(part: Part, fill: Fill, layer: Rgba | undefined, answers: Answers) {
  const { rgba, image } = part.background;
  const { backgroundColor = '', ...others } = fill.styles;
  const color = layer ? `rgba(${layer})` : fill.color;
  const isNative = looksNative(part);

  if (!image && !isNative && !answers.isLocked(part, 'backgroundColor')) {
    const peak = atPeak({
      backgroundColor: layer ? `rgba(${over(layer, rgba)})` : backgroundColor,
      ...others,
    });
    const hasHalo = part.kind === 'icon' && fill.source !== 'peak';
    return { keyframes: hasHalo ? [peak, ...halo(part, color)] : [peak], mayBeBlocked: false };
  }
  const byShadow = image || !answers.isLocked(part, 'boxShadow');
  return {
    keyframes: [atPeak(others), ...(byShadow ? insetShadow(part, color) : slidingGradient(color))],
    // Only some browsers draw a shadow on a native control.
    mayBeBlocked: isNative || answers.isLocked(part, byShadow ? 'boxShadow' : 'backgroundSize'),
  };
}

/** Whether the page fills a part with an inset shadow, as is done to hide the colour of autofill. */
export const isFilledByShadow = ({ element, style }: Part) =>
  [...style.boxShadow.matchAll(INSET_SHADOWS)].some(
    ([, color, spreadPx]) =>
      isSolid(rgbaOf(color!)) && 2 * Number(spreadPx) >= element.getBoundingClientRect().height,
  );

/** Inputs and buttons have an inset or outset border until the page restyles them. */
const looksNative = ({ element, style }: Part) =>
  style.appearance !== 'none' &&
  ((style.borderTopStyle.endsWith('set') && style.borderTopWidth !== '0px') ||
    matches(element, 'select,textarea'));

/** Widens an icon's background to a disc that holds all of it. */
const halo = (part: Part, color: string) =>
  shadow(`0 0 0 ${Math.sqrt(areaOf([part])) / 4}px`, color);

/** Lies over a surface's background and under its text. */
function insetShadow({ element, style }: Part, color: string): Keyframe[] {
  // A spread would be simpler, but WebKit drops a shadow that reaches too far beyond its box.
  const shape = `inset ${element.getBoundingClientRect().width + SHADOW_MARGIN_PX}px 0`;
  return [...shadow(shape, color), ...plainBorder(style)];
}

/** No browser fades a gradient, but a very tall one that slides past looks the same. */
const slidingGradient = (color: string): Keyframe[] => [
  ...throughout({
    backgroundImage: `linear-gradient(transparent 1%, ${color} 50%)`,
    backgroundSize: '100% 10000%',
    backgroundRepeat: 'no-repeat',
  }),
  { offset: 0, backgroundPosition: '0 0%' },
  { offset: 1, backgroundPosition: '0 51%' },
];
