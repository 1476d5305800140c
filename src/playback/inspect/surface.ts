import { over, rgbaOf, type Rgba } from '../../common/color.js';
import { isStencil } from '../../common/content.js';
import { isSolid } from './colors.js';

/** An element or a pseudo-element. */
export interface Surface {
  element: Element;
  pseudoElement?: string;
  /** Its computed style, which is that at rest for as long as a play is being drawn. */
  style: CSSStyleDeclaration;
}

export const surfaceOf = (element: Element, pseudoElement?: string): Surface => ({
  element,
  pseudoElement,
  style: getComputedStyle(element, pseudoElement),
});

export interface Background {
  /** Its `background-color`. */
  rgba: Rgba;
  /** That, under the first colour of any gradient. */
  look: Rgba;
  image?: string;
}

export function backgroundOf({ style }: Surface): Background {
  const rgba = rgbaOf(style.backgroundColor);
  const image = style.backgroundImage;
  // A background that only fills the letters is none.
  if (image === 'none' || isStencil(style)) return { rgba, look: rgba };
  const [, firstStop] = /gradient\(.*?(\w+\([^()]*\))/.exec(image) ?? [];
  return { rgba, image, look: firstStop ? over(rgbaOf(firstStop), rgba) : rgba };
}

export const isBacked = ({ rgba, image }: Background) => !!image || isSolid(rgba);

export const isBoxless = ({ style }: Surface) => style.display === 'contents';

export const areaOf = (surfaces: Surface[]) =>
  surfaces.reduce((sum, { element, pseudoElement, style }) => {
    if (pseudoElement) return sum + (parseFloat(style.width) * parseFloat(style.height) || 0);
    const { width, height } = element.getBoundingClientRect();
    return sum + width * height;
  }, 0);
