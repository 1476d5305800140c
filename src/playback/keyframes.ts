import { EFFECTS, type Canvas, type Styles } from './effects.js';
import type { Settings } from './settings.js';

const TRANSFORM = /^(transform|translate|rotate|scale)$/;
/** Properties that change how a thing looks, but not where it is or how large. */
const MOTIONLESS = /color|background$|opacity|outline|shadow|border|decoration|filter|fill$|^--/i;

/** What an element, or the person looking at it, rules out. */
export interface Limits {
  noMotion: boolean;
  noTransform: boolean;
  noFill: boolean;
}

export const transforms = ({ effects, peak }: Settings) =>
  effects.includes('scale') ||
  effects.includes('shake') ||
  Object.keys(peak ?? {}).some((property) => TRANSFORM.test(property));

/** Keyframes from rest to the peak. There is none for rest itself: the browser supplies it. */
export function keyframesOf(settings: Settings, canvas: Canvas, limits: Limits): Keyframe[] {
  const peak = peakOf(settings, canvas, limits);
  const keyframes: Keyframe[] = [];
  const { rest } = canvas;
  // An outline cannot grow out of `none`; it would pop in half way.
  if (peak.outline && rest.outlineStyle === 'none') {
    keyframes.push({ offset: 0, outline: '0 solid transparent' });
  }

  // Adding keeps the content's own transform or filter, but takes the work off the compositor.
  const compositeOf = (property: string) =>
    (TRANSFORM.test(property) || property === 'filter') &&
    peak[property] !== 'none' &&
    rest.getPropertyValue(property) !== 'none'
      ? 'add'
      : 'replace';

  if (peak.translate && settings.effects.includes('shake')) {
    const composite = compositeOf('translate');
    keyframes.push(
      { offset: 0.2, translate: '4px', composite },
      { offset: 0.6, translate: '-6px', composite },
    );
  }
  for (const [property, value] of Object.entries(peak)) {
    keyframes.push({ offset: 1, [property]: value, composite: compositeOf(property) });
  }
  return keyframes;
}

/** The styles asked for, with a stand-in for any that cannot or should not show. */
function peakOf(settings: Settings, canvas: Canvas, limits: Limits): Styles {
  let peak: Styles = {};
  for (const effect of settings.effects) Object.assign(peak, EFFECTS[effect](canvas));
  Object.assign(peak, settings.peak);

  for (const [property, value] of Object.entries(peak)) {
    const ruledOut = limits.noMotion
      ? !MOTIONLESS.test(property) || /blur\(/i.test(value)
      : limits.noTransform && TRANSFORM.test(property);
    if (ruledOut) {
      delete peak[property];
      peak = { ...EFFECTS.highlight(canvas), ...peak };
    }
  }
  if (peak.background) delete peak.backgroundColor;
  const fills = peak.background ?? peak.backgroundColor;
  return fills && limits.noFill ? { ...EFFECTS.ring(canvas), ...peak } : peak;
}
