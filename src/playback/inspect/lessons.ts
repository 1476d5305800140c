import { BoundedMap } from '../../common/memoize.js';
import type { Surface } from './surface.js';

/** What drawing some surfaces has taught, for others that are like them. */
export class Lessons {
  /** The properties that `!important` holds. */
  readonly locks = new BoundedMap<string, string[]>();
  /** The keyframes of a plain tint on plain text. */
  readonly tints = new BoundedMap<string, Keyframe[]>();
}

/** Surfaces are alike if they have the same markup, and agree in some facts. */
export const likenessOf = ({ element, pseudoElement }: Surface, facts: unknown[]) =>
  [
    element.localName,
    pseudoElement,
    element.getAttribute('class'),
    element.getAttribute('style'),
    ...facts,
  ].join();
