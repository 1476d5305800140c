import { isElement, parentOf } from '../common/dom.js';
import type { Locator } from '../common/locator.js';
import { MAX_NODES, boxesOf, childrenOf, isPicture, isRow, isWord } from './boxes.js';
import { backgroundOf, isBacked, type Background } from './color.js';
import type { Styles } from './effects.js';

const FIELDS = 'input,select,textarea';

/** An element or a pseudo-element, and what a play makes of it. */
export interface Surface {
  element: Element;
  pseudoElement?: string;
  style: CSSStyleDeclaration;
  /** The properties that were tried and cannot be animated. */
  locks?: string[];
  peak: Styles;
  /** A colour to lay over it at the peak, if its background colour will not serve. */
  shadowTint?: string;
}

/**
 * A thing that a person sees, with all that is drawn on it.
 * - `clear`: what is behind it shows through, and so would a tint there.
 * - `solid`: its background hides what is behind it.
 * - `sealed`: a picture, or content that cannot be looked into. A tint may not show at all.
 */
export interface Face extends Surface {
  kind: 'clear' | 'solid' | 'sealed';
  /** Its background at rest. */
  background: Background;
  /** The solid and sealed things on it, at any depth. */
  covers: Face[];
  /** The colour of its text, if that is not its own. */
  ink?: string;
}

/** The outermost visible things in a box. Wrappers that only hold them are left out. */
export function facesOf(box: Element): Face[] {
  let nodesLeft = MAX_NODES;

  function visit(element: Element, pseudoElement?: string): Face[] {
    const surface = surfaceOf(element, pseudoElement);
    const { style } = surface;
    if (pseudoElement && /^(none|normal)$/.test(style.content)) return [];
    if (isUnseen(style)) return [];
    if (!pseudoElement && (isPicture(element) || mayBeClosed(element)))
      return [faceOf(surface, 'sealed')];
    const face = faceOf(surface);
    if (pseudoElement) return face.kind === 'solid' || style.content !== '""' ? [face] : [];
    if (element.matches(FIELDS)) return [face];

    const children = childrenOf(element);
    // Markup has white space between its elements.
    nodesLeft -= children.length / 2;
    if (nodesLeft < 0) return [];
    const nodes = [...children];
    const inside = [
      ...visit(element, '::before'),
      ...nodes.filter(isElement).flatMap((child) => visit(child)),
      ...visit(element, '::after'),
    ];
    const hasText = nodes.some(isWord) || inside.some(isBoxless);
    if (!isVisibleItself(face, inside, hasText)) return inside;

    // An inline background lies behind its lines, and not behind any block or float.
    const isOnIt = (face: Face) =>
      !isInline(surface) || /^(inline|contents)/.test(face.style.display);
    const lettered = !hasText && inside.find(({ kind }) => kind === 'clear');
    if (lettered) face.ink = lettered.ink ?? lettered.style.color;
    face.covers = inside
      .filter(isOnIt)
      .flatMap((each) => (each.kind === 'clear' ? each.covers : [each, ...each.covers]));
    return [face, ...inside.filter((each) => !isOnIt(each))];
  }

  const faces = visit(box);
  if (nodesLeft >= 0 && faces.length) return faces;
  return [faceOf(surfaceOf(box), nodesLeft < 0 ? 'sealed' : 'clear')];
}

export const surfaceOf = (element: Element, pseudoElement?: string): Surface => ({
  element,
  pseudoElement,
  style: getComputedStyle(element, pseudoElement),
  peak: {},
});

export function faceOf(surface: Surface, kind?: Face['kind']): Face {
  const background = backgroundOf(surface.style);
  kind ??= isBacked(background) && !isBoxless(surface) ? 'solid' : 'clear';
  return Object.assign(surface, { kind, background, covers: [] });
}

const isBoxless = ({ style }: Surface) => style.display === 'contents';
const isInline = ({ style }: Surface) => /^(inline|contents)$/.test(style.display);

/** Components keep ripples and focus rings at hand as transparent overlays. */
const isUnseen = ({ display, opacity, position }: CSSStyleDeclaration) =>
  display === 'none' || (opacity === '0' && position === 'absolute');

const hasOwnShape = ({ kind, background, style }: Face) =>
  kind === 'solid' || background.rgba[3] > 0 || style.borderLeftWidth !== '0px';

/** A wrapper is seen as one thing only if it holds text that has nothing else behind it. */
function isVisibleItself(surface: Face, inside: Face[], hasText: boolean): boolean {
  const { element, style } = surface;
  if (isRow(style.display)) return false;
  if (hasText || style.display === 'table-cell') return true;
  if (isBoxless(surface)) return false;
  const loose = inside.filter((face) => face.kind === 'clear' && !hasOwnShape(face));
  if (isInline(surface)) return hasOwnShape(surface) || loose.some(isInline);
  // A block whose children all float has no height.
  return (hasOwnShape(surface) || loose.length > 0) && element.clientHeight > 0;
}

/** A closed shadow root cannot be told from none, but children that fill their parent rule it out. */
function mayBeClosed(element: Element): boolean {
  const isComponent = element.localName.includes('-') && element.matches(':defined');
  if (!isComponent || element.shadowRoot || 'retrigger' in element) return false;
  return element.childElementCount < MAX_NODES && areaOf(...element.children) < areaOf(element) / 2;
}

export const areaOf = (...elements: Element[]) =>
  elements.reduce((sum, element) => {
    const { width, height } = element.getBoundingClientRect();
    return sum + width * height;
  }, 0);

/** The elements whose coming into view means that a play would be seen. */
export const visiblePartsOf = (host: Element, target?: Locator): Element[] =>
  boxesOf(host, target)
    .flatMap(facesOf)
    .map((face) => (isBoxless(face) ? parentOf(face.element)! : face.element));
