// Content that is not drawn by the node that holds it: icons in `::before`, and gradient text.

import { rgbaOf } from './color.js';
import { isOutOfFlow } from './geometry.js';
import { lineageOf, parentOf } from './flat-tree.js';

export const PSEUDO_ELEMENTS = ['::before', '::after'];

export const hasContent = ({ content }: CSSStyleDeclaration) =>
  content !== 'none' && content !== 'normal';

const showsInFlow = (style: CSSStyleDeclaration) =>
  !isOutOfFlow(style) &&
  style.display !== 'none' &&
  style.visibility === 'visible' &&
  style.fontSize !== '0px';

/**
 * Whether an element's own styles draw what is seen of it, as with an icon in `::before`. Its
 * children are then only text for screen readers, a tooltip or a badge.
 */
export function drawsItself(element: Element, children: Element[]) {
  if (!children.length || children.some((child) => showsInFlow(getComputedStyle(child))))
    return false;
  const hasDrawing =
    getComputedStyle(element).backgroundImage !== 'none' ||
    PSEUDO_ELEMENTS.some((name) => hasContent(getComputedStyle(element, name)));
  return hasDrawing && element.getBoundingClientRect().width > 0;
}

/** Whether its text, and its children's, is cut out of its background. */
export const isStencil = ({ backgroundClip }: CSSStyleDeclaration) => backgroundClip === 'text';

/** Whether an ancestor draws its text, and would lose it if it were moved or filtered. */
export const isStencilled = (element: Element, style: CSSStyleDeclaration) =>
  rgbaOf(style.webkitTextFillColor)[3] === 0 &&
  lineageOf(parentOf(element)).some((each) => isStencil(getComputedStyle(each)));
