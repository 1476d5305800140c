import { isStencilled } from '../common/content.js';
import { prefersReducedMotion } from '../common/preferences.js';
import { hasHeight } from './boxes.js';

export const EFFECTS = ['highlight', 'trend', 'ring', 'blur', 'fade', 'scale', 'shake'] as const;
export type Effect = (typeof EFFECTS)[number];

/** `highlight` stands in for these effects, in these cases. */
const OBSTACLES: [Effect[], (box: Element, rest: CSSStyleDeclaration) => boolean][] = [
  [['blur', 'scale', 'shake'], prefersReducedMotion],
  [['blur', 'fade', 'scale', 'shake'], isStencilled],
  [['scale', 'shake'], (box) => !hasHeight(box)],
  [['scale'], isPlacedByTransform],
];

/** The effects to draw on a box, of those that were asked for. */
export function effectsFor(box: Element, rest: CSSStyleDeclaration, asked: Effect[]): Set<Effect> {
  const isBlocked = (effect: Effect) =>
    OBSTACLES.some(([effects, applies]) => effects.includes(effect) && applies(box, rest));
  return new Set(
    asked.map((effect) => (effect === 'trend' || isBlocked(effect) ? 'highlight' : effect)),
  );
}

/** `scale` applies outside `transform`, and so would make a corner badge slide. */
function isPlacedByTransform(_box: Element, { transform }: CSSStyleDeclaration) {
  const { e: x, f: y } = new DOMMatrix(transform);
  return x !== 0 || y !== 0;
}
