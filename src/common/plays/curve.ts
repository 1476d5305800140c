import { memoize } from '../memoize.js';

/** Points to join with straight lines. Time runs from 0 to 1. */
export type Curve = [time: number, progress: number][];

const SEGMENTS = 16;
/** Off centre, because an S-bend or an even number of steps meets its chord in the middle. */
const PROBE = 0.382;
const TOLERANCE = 0.001;
const SHORTEST_SEGMENT = 0.0002;

/** Overshoots by a fifth, and is exactly at rest when time is up. */
const spring = (time: number) => 1 - Math.exp(-6 * time) * Math.cos(3.5 * Math.PI * time);

/** Lets the browser evaluate a CSS easing, so that every form it knows is right. */
function cssEasing(easing: string) {
  const effect = new KeyframeEffect(null, null, { duration: 1000, easing, fill: 'both' });
  const animation = new Animation(effect, null);
  return (time: number) => {
    animation.currentTime = time * 1000;
    return effect.getComputedTiming().progress!;
  };
}

/** Samples a function, more densely where it bends or jumps. */
function trace(ease: (time: number) => number): Curve {
  const curve: Curve = [[0, ease(0)]];
  const extendTo = (time: number) => {
    const [lastTime, lastProgress] = curve.at(-1)!;
    const probe = lastTime + (time - lastTime) * PROBE;
    const error = Math.abs(lastProgress + (ease(time) - lastProgress) * PROBE - ease(probe));
    if (error > TOLERANCE && time - lastTime > SHORTEST_SEGMENT) {
      extendTo(probe);
      extendTo(time);
    } else {
      curve.push([time, ease(time)]);
    }
  };
  for (let segment = 1; segment <= SEGMENTS; segment++) extendTo(segment / SEGMENTS);
  return curve;
}

export const curveOf = memoize((easing) => trace(easing === 'spring' ? spring : cssEasing(easing)));
