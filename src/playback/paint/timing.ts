import type { Start } from '../play.js';
import type { Settings } from '../settings.js';
import { curveOf, timeAt } from './curve.js';

export type Pace = Pick<Settings, 'duration' | 'holdMs' | 'easing'> & Partial<Start>;

export const totalMsOf = ({ duration, holdMs }: Pace) => duration[0] + holdMs + duration[1];

/** The timing of one effect whose progress goes from 0 to 1 and back. */
export function timingOf(settings: Pace): EffectTiming {
  const { floor = 0 } = settings;
  const [outMs, backMs] = settings.duration;
  // With no easing of its own, the way back mirrors the way out.
  const [out, back = out === 'spring' && out] = settings.easing;
  const totalMs = totalMsOf(settings);
  if (!totalMs) return {};
  if (outMs === backMs && !settings.holdMs && !back && !floor) {
    return { duration: outMs, easing: out, iterations: 2, direction: 'alternate' };
  }

  // Both legs go into one `linear()` easing. The gap between them is the hold.
  const stop = (ms: number, progress: number) => `${progress} ${(ms / totalMs) * 100}%`;
  const outward = curveOf(out).map(([time, progress]) =>
    stop(time * outMs, floor + (1 - floor) * progress),
  );
  const homeward = back
    ? curveOf(back).map(([time, progress]) => stop(totalMs - (1 - time) * backMs, 1 - progress))
    : curveOf(out)
        .map(([time, progress]) => stop(totalMs - time * backMs, progress))
        .reverse();
  return { duration: totalMs, easing: `linear(${outward},${homeward})` };
}

/** The point on the way out that looks the same as this progress. */
export const startFrom = ({ duration: [outMs], easing: [out] }: Settings, progress: number) => ({
  elapsedMs: outMs * timeAt(curveOf(out), progress),
  floor: Math.min(progress, 0),
});
