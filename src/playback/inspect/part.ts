import { rgbaOf, type Rgba } from '../../common/color.js';
import { isSolid } from './colors.js';
import { backgroundOf, isBacked, isBoxless, type Background, type Surface } from './surface.js';

/**
 * What a person sees as one whole, with all that is drawn on it.
 * - `clear`: what is behind it shows through, and so would a tint there.
 * - `solid`: its background hides what is behind it.
 * - `sealed`: a picture, or content that cannot be looked into. A tint may not show at all.
 * - `icon`: a small drawing, with no shape around it.
 */
export interface Part extends Surface {
  kind: 'clear' | 'solid' | 'sealed' | 'icon';
  background: Background;
  /** The solid and sealed parts on it, at any depth. */
  covers: Part[];
  /** The colours of the text on it. */
  textColors: Rgba[];
}

export function partOf(surface: Surface, hasText: boolean, kind?: Part['kind']): Part {
  const background = backgroundOf(surface);
  if (!kind && isBacked(background) && !isBoxless(surface)) {
    // An image with no colour under it is a picture, and often has clear corners.
    kind = !isSolid(background.rgba) && background.image!.includes('url(') ? 'sealed' : 'solid';
  }
  // Components often lay their text over a solid sibling, which then has the text's colour.
  const textColors = hasText || kind === 'solid' ? [rgbaOf(surface.style.webkitTextFillColor)] : [];
  return { ...surface, kind: kind ?? 'clear', background, covers: [], textColors };
}
