import type { Start } from '../play.js';
import type { Settings } from '../settings.js';
import { curveOf, inSteps, timeAt, type Curve } from './curve.js';

export type Pace = Pick<Settings, 'duration' | 'holdMs' | 'repeat' | 'easing'> & Partial<Start>;

export const tripMsOf = ({ duration, holdMs }: Pace) => duration[0] + holdMs + duration[1];
export const totalMsOf = (pace: Pace) => tripMsOf(pace) * pace.repeat;

/** Only in a leg as short as this are steps too small and too brief to be told from a fade. */
const MAX_STEPPED_MS = 350;

/** The timing of one effect whose progress goes from 0 to 1 and back, once for each trip. */
export function timingOf(pace: Pace, isCoarse?: boolean): OptionalEffectTiming {
  const {
    duration: [outMs, backMs],
    holdMs,
    repeat,
    floor = 0,
    aheadMs = 0,
  } = pace;
  // With no easing of its own, the way back mirrors the way out.
  const [out, back = out === 'spring' && out] = pace.easing;
  const tripMs = tripMsOf(pace);
  if (!tripMs) return {};
  const hasSteps = isCoarse && Math.max(outMs, backMs) <= MAX_STEPPED_MS;
  if (outMs === backMs && !holdMs && !back && !floor && !aheadMs && !hasSteps) {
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
  const points = (hasSteps ? inSteps(stops) : stops).map(
    ([ms, progress]) => `${progress} ${(ms / duration) * 100}%`,
  );
  return { duration, easing: `linear(${points})`, iterations: repeat / trips, direction: 'normal' };
}

/** The point on the way out that looks the same as this progress. */
export const startFrom = ({ duration: [outMs], easing: [out] }: Settings, progress: number) => ({
  elapsedMs: outMs * timeAt(curveOf(out), progress),
  floor: Math.min(progress, 0),
});
