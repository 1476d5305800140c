import type { Curve } from '../../common/plays/curve.js';
import type { Pace } from '../../common/plays/play.js';

const STEPS = 7;
/** Only in a leg as short as this are steps too small and too brief to be told from a fade. */
const MAX_STEPPED_MS = 350;

export const hidesSteps = ({ duration }: Pace) => Math.max(...duration) <= MAX_STEPPED_MS;

/** The same curve, always at the nearest step. A frame in which it stands still costs no restyle. */
export function inSteps(curve: Curve): Curve {
  let [[fromTime, from]] = curve as [Curve[0]];
  let step = Math.round(from * STEPS);
  const steps: Curve = [[fromTime, step / STEPS]];
  for (const [toTime, to] of curve) {
    const way = Math.sign(to - from);
    while (step !== Math.round(to * STEPS)) {
      const share = ((step + way / 2) / STEPS - from) / (to - from);
      const time = fromTime + (toTime - fromTime) * share;
      steps.push([time, step / STEPS], [time, (step + way) / STEPS]);
      step += way;
    }
    [fromTime, from] = [toTime, to];
  }
  return [...steps, [fromTime, step / STEPS]];
}
