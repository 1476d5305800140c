import { EFFECTS, type Canvas, type Styles } from './effects.js';
import { TRANSFORM } from './keyframes.js';
import type { Play } from '../play.js';
import type { Settings } from '../settings.js';

/** Properties that change how a thing looks, but not where it is or how large. */
const MOTIONLESS =
  /color|background(?!Position|Size)|opacity|outline|shadow|border|decoration|filter|fill$|^--/i;

/** Whether text has to be made a box. `shake` moves it as it is. */
export const needsBox = ({ effects, peak }: Settings) =>
  effects.includes('scale') || Object.keys(peak).some((property) => TRANSFORM.test(property));

/** The styles asked for. `highlight` stands in for any that cannot or should not show. */
export function peakOf(
  { settings, reducesMotion }: Play,
  canvas: Canvas,
  isRigid: boolean,
): Styles {
  let peak: Styles = {};
  for (const effect of settings.effects) Object.assign(peak, EFFECTS[effect](canvas));
  Object.assign(peak, settings.peak);

  for (const [property, value] of Object.entries(peak)) {
    const isShake = property === 'translate' && !settings.peak.translate;
    const isRuledOut = reducesMotion
      ? !MOTIONLESS.test(property) || /blur\(/i.test(value)
      : isRigid && TRANSFORM.test(property) && !isShake;
    if (isRuledOut) {
      delete peak[property];
      peak = { ...EFFECTS.highlight(canvas), ...peak };
    }
  }
  return peak;
}
