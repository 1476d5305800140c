// For `retrigger="smooth"`.

import { curveOf, type Curve } from '../../common/plays/curve.js';
import type { Pace } from '../../common/plays/play.js';

/** The point on the way out that looks the same as this progress. */
export const startFrom = ({ duration: [outMs], easing: [out] }: Pace, progress: number) => ({
  elapsedMs: outMs * timeAt(curveOf(out), progress),
  floor: Math.min(progress, 0),
});

/** The first time at which a curve reaches a progress, or 1 if it never does. */
function timeAt(curve: Curve, progress: number): number {
  const index = curve.findIndex((point) => point[1] >= progress);
  if (index < 1) return index < 0 ? 1 : 0;
  const [fromTime, from] = curve[index - 1]!;
  const [toTime, to] = curve[index]!;
  return fromTime + ((toTime - fromTime) * (progress - from)) / (to - from);
}
