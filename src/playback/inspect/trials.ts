import { discard } from '../schedule/animate.js';
import type { Surface } from './surface.js';
import { write, type Steps } from './steps.js';

/** Values that no page has by chance. */
const PROBES = {
  backgroundColor: '#01020304',
  boxShadow: '1px 2px #0001',
  backgroundSize: '7px',
  opacity: '0.987',
};

type Probed = keyof typeof PROBES;

/**
 * Notes on each surface which properties an `!important` rule holds against animation. Only trying
 * tells. The trial is over before anything is painted.
 */
export function* findLocks(surfaces: Surface[], properties: Probed[]): Steps {
  if (!surfaces.length) return;
  const before = surfaces.map(({ style }) => properties.map((name) => style[name]));
  const keyframe = Object.fromEntries(properties.map((name) => [name, PROBES[name]]));
  const trials = yield* write(() =>
    surfaces.map(({ element, pseudoElement }) =>
      Element.prototype.animate.call(element, [keyframe, keyframe], {
        duration: 1000,
        pseudoElement,
      }),
    ),
  );
  surfaces.forEach((surface, i) => {
    surface.locks = properties.filter((name, j) => surface.style[name] === before[i]![j]);
  });
  yield* write(() => trials.forEach(discard));
}
