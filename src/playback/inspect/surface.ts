import { backgroundOf, isBacked, isSolid, type Background } from './color.js';
import type { Styles } from '../paint/effects.js';

/** An element or a pseudo-element, and what a play makes of it. */
export interface Surface {
  element: Element;
  pseudoElement?: string;
  style: CSSStyleDeclaration;
  /** The properties that were tried and cannot be animated. */
  locks?: string[];
  peak: Styles;
  /** A colour to lay over it at the peak, if its background colour will not serve. */
  overlay?: { color: string; by: 'shadow' | 'gradient' };
}

/**
 * A thing that a person sees, with all that is drawn on it.
 * - `clear`: what is behind it shows through, and so would a tint there.
 * - `solid`: its background hides what is behind it.
 * - `sealed`: a picture, or content that cannot be looked into. A tint may not show at all.
 */
export interface Part extends Surface {
  kind: 'clear' | 'solid' | 'sealed';
  /** Its background at rest. */
  background: Background;
  /** The solid and sealed things on it, at any depth. */
  covers: Part[];
  /** The colour of its text, if that is not its own. */
  ink?: string;
}

export const surfaceOf = (element: Element, pseudoElement?: string): Surface => ({
  element,
  pseudoElement,
  style: getComputedStyle(element, pseudoElement),
  peak: {},
});

export function partOf(surface: Surface, kind?: Part['kind']): Part {
  const background = backgroundOf(surface.style);
  kind ??= isBacked(background) && !isBoxless(surface) ? 'solid' : 'clear';
  // An image with no colour under it is a picture, and often a small icon with clear corners.
  if (
    kind === 'solid' &&
    !isSolid(background.rgba) &&
    surface.style.backgroundImage.includes('url(')
  )
    kind = 'sealed';
  return Object.assign(surface, { kind, background, covers: [] });
}

export const isBoxless = ({ style }: Surface) => style.display === 'contents';

export const areaOf = (surfaces: Surface[]) =>
  surfaces.reduce((sum, { element, pseudoElement, style }) => {
    if (pseudoElement) return sum + (parseFloat(style.width) * parseFloat(style.height) || 0);
    const { width, height } = element.getBoundingClientRect();
    return sum + width * height;
  }, 0);
