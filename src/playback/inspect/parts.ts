import { isElement, matches, parentOf } from '../../common/dom.js';
import type { Locator } from '../../common/locator.js';
import { MAX_NODES, boxesOf, childrenOf, isPicture, isRow, isWord } from './boxes.js';
import { rgbaOf } from './color.js';
import { areaOf, partOf, isBoxless, surfaceOf, type Part, type Surface } from './surface.js';

const FIELDS = 'input,select,textarea';

/** The outermost visible things in a box. Wrappers that only hold them are left out. */
export function partsOf(box: Element): Part[] {
  let nodesLeft = MAX_NODES;

  function visit(element: Element): Part[] {
    const surface = surfaceOf(element);
    if (isUnseen(surface)) return [];
    if (isPicture(element) || mayBeClosed(surface)) return [partOf(surface, 'sealed')];
    const face = partOf(surface);
    if (matches(element, FIELDS)) return [face];

    const children = childrenOf(element);
    // Markup has white space between its elements.
    nodesLeft -= children.length / 2;
    if (nodesLeft < 0) return [];
    const nodes = [...children];
    const inside = [
      ...pseudoPart(element, '::before'),
      ...nodes.filter(isElement).flatMap(visit),
      ...pseudoPart(element, '::after'),
    ];
    const hasText = nodes.some(isWord) || inside.some(isBoxless);
    return isVisibleItself(face, inside, hasText) ? gather(face, inside, hasText) : inside;
  }

  const faces = visit(box);
  if (nodesLeft >= 0 && faces.length) return faces;
  return [partOf(surfaceOf(box), nodesLeft < 0 ? 'sealed' : 'clear')];
}

function pseudoPart(element: Element, name: string): Part[] {
  const surface = surfaceOf(element, name);
  const { content } = surface.style;
  if (/^(none|normal)$/.test(content) || isUnseen(surface)) return [];
  const face = partOf(surface);
  return face.kind !== 'clear' || content !== '""' ? [face] : [];
}

/** Makes the faces that lie on a face its own. Returns it, and the others. */
function gather(face: Part, inside: Part[], hasText: boolean): Part[] {
  // An inline background lies behind its lines, and not behind any block or float.
  const isOnIt = ({ style }: Part) => !isInline(face) || /^(inline|contents)/.test(style.display);
  const lettered = !hasText && inside.find(({ kind }) => kind === 'clear');
  if (lettered) face.ink = lettered.ink ?? lettered.style.color;
  face.covers = inside
    .filter(isOnIt)
    .flatMap((each) => (each.kind === 'clear' ? each.covers : [each, ...each.covers]));
  return [face, ...inside.filter((each) => !isOnIt(each))];
}

const isInline = ({ style }: Surface) => /^(inline|contents)$/.test(style.display);

/** Components keep ripples and focus rings at hand as transparent overlays. */
const isUnseen = ({ style }: Surface) =>
  style.display === 'none' || (style.opacity === '0' && style.position === 'absolute');

const hasOwnShape = ({ kind, background, style }: Part) =>
  kind !== 'clear' ||
  background.rgba[3] > 0 ||
  (style.borderLeftWidth !== '0px' && rgbaOf(style.borderLeftColor)[3] > 0);

/** A wrapper is seen as one thing only if it holds text that has nothing else behind it. */
function isVisibleItself(face: Part, inside: Part[], hasText: boolean): boolean {
  const { display } = face.style;
  if (isRow(display)) return false;
  if (hasText || display === 'table-cell') return true;
  if (isBoxless(face)) return false;
  const loose = inside.filter((each) => each.kind === 'clear' && !hasOwnShape(each));
  if (isInline(face)) return hasOwnShape(face) || loose.some(isInline);
  // A block whose children all float has no height.
  return (hasOwnShape(face) || loose.length > 0) && face.element.clientHeight > 0;
}

/** A closed shadow root cannot be told from none, but children that fill their parent rule it out. */
function mayBeClosed(surface: Surface): boolean {
  const { element } = surface;
  const isComponent = element.localName.includes('-') && element.matches(':defined');
  const isOurs = 'retrigger' in element;
  if (!isComponent || element.shadowRoot || isOurs) return false;
  if (element.childElementCount > MAX_NODES) return false;
  return areaOf([...element.children].map((child) => surfaceOf(child))) < areaOf([surface]) / 2;
}

/** The elements whose coming into view means that a play would be seen. */
export const visiblePartsOf = (host: Element, target?: Locator): Element[] =>
  boxesOf(host, target)
    .flatMap(partsOf)
    .map((face) => (isBoxless(face) ? parentOf(face.element)! : face.element));
