import { memoize } from '../common/memoize.js';
import { curveOf, timeAt, type Curve } from './curve.js';
import type { Settings } from './settings.js';

/** Where a play begins, when it takes over from another. */
export interface Start {
  elapsedMs: number;
  /** Replaces 0 as the first progress, for a spring that is caught swinging below rest. */
  floor?: number;
}

export const totalMsOf = ({ duration: [outMs, backMs], holdMs }: Settings) =>
  outMs + holdMs + backMs;

/** The timing of one effect whose progress goes from 0 to 1 and back. */
export function timingOf(settings: Settings, floor = 0): KeyframeEffectOptions {
  const { duration, holdMs, easing } = settings;
  const [outMs, backMs] = duration;
  const [out, back = out === 'spring' ? out : ''] = easing;
  const totalMs = totalMsOf(settings);
  if (!totalMs) return {};
  if (outMs === backMs && !holdMs && !back && !floor) {
    return { duration: outMs, easing: out, iterations: 2, direction: 'alternate' };
  }
  const shape: Shape = [out, back, outMs / totalMs, backMs / totalMs, floor];
  return { duration: totalMs, easing: roundTrip(JSON.stringify(shape)) };
}

/** The point on the way out that looks the same as this progress. */
export const startFrom = ({ duration: [outMs], easing: [out] }: Settings, progress: number) => ({
  elapsedMs: outMs * timeAt(curveOf(out), progress),
  floor: Math.min(progress, 0),
});

/** Without a `back` easing, the way back mirrors the way out. Shares are of the total time. */
type Shape = [out: string, back: string, outShare: number, backShare: number, floor: number];

/** Both legs as one `linear()` easing. The gap between them is the hold. */
const roundTrip = memoize((shape) => {
  const [out, back, outShare, backShare, floor] = JSON.parse(shape) as Shape;
  const outward: Curve = curveOf(out).map(([time, progress]) => [
    time * outShare,
    floor + (1 - floor) * progress,
  ]);
  const homeward: Curve = back
    ? curveOf(back).map(([time, progress]) => [1 - (1 - time) * backShare, 1 - progress])
    : curveOf(out)
        .map(([time, progress]): Curve[0] => [1 - time * backShare, progress])
        .reverse();
  const stops = [...outward, ...homeward].map(([time, progress]) => `${progress} ${time * 100}%`);
  return `linear(${stops.join()})`;
});
