import { curveOf, type Curve } from './curve.js';
import type { Pace, Start } from './play.js';

export const tripMsOf = ({ duration, holdMs }: Pace) => duration[0] + holdMs + duration[1];
export const totalMsOf = (pace: Pace) => tripMsOf(pace) * pace.repeat;

/**
 * The timing of one effect whose progress goes from 0 to 1 and back, once for each trip.
 * `reshape` may alter the curve of the whole play.
 */
export function timingOf(
  pace: Pace,
  { floor = 0, aheadMs = 0 }: Start = {},
  reshape?: (curve: Curve) => Curve,
): OptionalEffectTiming {
  const { holdMs, repeat } = pace;
  const [outMs, backMs] = pace.duration;
  // With no easing of its own, the way back mirrors the way out.
  const [out, back = out === 'spring' && out] = pace.easing;
  const tripMs = tripMsOf(pace);
  if (!tripMs) return {};
  if (outMs === backMs && !holdMs && !back && !floor && !aheadMs && !reshape) {
    return { duration: outMs, easing: out, iterations: 2 * repeat, direction: 'alternate' };
  }

  // All legs go into one `linear()` easing. The gap between two is the hold.
  const outward: Curve = curveOf(out).map(([time, progress]) => [time * outMs, progress]);
  const homeward: Curve = back
    ? curveOf(back).map(([time, progress]) => [tripMs - (1 - time) * backMs, 1 - progress])
    : curveOf(out)
        .map(([time, progress]): Curve[0] => [tripMs - time * backMs, progress])
        .reverse();
  const stops: Curve = outward.map(([ms, progress]) => [
    ms - aheadMs,
    floor + (1 - floor) * progress,
  ]);
  // Trips that are all alike are iterations of one.
  const trips = floor || aheadMs ? repeat : 1;
  for (let trip = 0; trip < trips; trip++) {
    const legs = trip ? [...outward, ...homeward] : homeward;
    stops.push(...legs.map(([ms, progress]): Curve[0] => [trip * tripMs + ms, progress]));
  }
  const duration = tripMs * trips;
  const points = (reshape?.(stops) ?? stops).map(
    ([ms, progress]) => `${progress} ${(ms / duration) * 100}%`,
  );
  return { duration, easing: `linear(${points})`, iterations: repeat / trips, direction: 'normal' };
}
