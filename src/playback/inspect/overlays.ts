// Moving, fading or filtering a box makes it a layer of its own, which is painted over all that has
// no `z-index` and comes before it. What lay on top of it, such as a field's icon, is then hidden.

import { PSEUDO_ELEMENTS, hasContent } from '../../common/content.js';
import { parentOf } from '../../common/flat-tree.js';
import { isOutOfFlow } from '../../common/geometry.js';
import { isWord } from '../../common/nodes.js';
import { isBare, isPicture, isTextLevel, standsInLine } from './boxes.js';
import { partsIn } from './parts.js';
import { backgroundOf, isBacked, surfaceOf, type Surface } from './surface.js';

/** What lies on a box is near it in the markup. This many elements are looked at, on each side. */
const MAX_NEIGHBOURS = 12;
/** Borders that are joined, as in a group of buttons, overlap by less. */
const OVERLAP_PX = 2;

/** The order in which the browser paints what has no `z-index`. Within one, the markup's order holds. */
const ORDER = { block: 0, float: 1, inLine: 2, layer: 3 };

/** Whether a box would hide something that lies on top of it at rest. */
export function wouldHideOverlay(box: Surface): boolean {
  const { element } = box;
  if (isBare(element) && !isPicture(element) && !isBacked(backgroundOf(box))) return false;
  const lineage = lineageInLayer(element);
  if (!lineage.length) return false;

  const order = Math.max(...lineage.map((each) => orderOf(surfaceOf(each))));
  const earlier = [...neighboursOf(lineage, 'previousElementSibling'), ...pseudosBefore(lineage)];
  const later = neighboursOf(lineage, 'nextElementSibling');
  const sinking = [
    ...earlier.filter((each) => orderOf(each) > order),
    // A later layer stays on top.
    ...later.filter((each) => orderOf(each) >= order && orderOf(each) < ORDER.layer),
  ];
  const rect = element.getBoundingClientRect();
  return sinking.some((each) => overlaps(rectOf(each), rect) && shows(each)) && isOpaque(element);
}

/** A box and its ancestors, up to the first that is a layer already. */
function lineageInLayer(box: Element): Element[] {
  const lineage: Element[] = [];
  for (let each: Element | undefined = box; each; each = parentOf(each)) {
    if (isLayer(getComputedStyle(each))) break;
    lineage.push(each);
  }
  return lineage;
}

const isLayer = (style: CSSStyleDeclaration) =>
  style.position !== 'static' ||
  style.opacity !== '1' ||
  [style.transform, style.translate, style.filter].some((value) => value !== 'none');

function orderOf({ element, style }: Surface): number {
  if (isLayer(style)) return ORDER.layer;
  const parent = parentOf(element);
  if (standsInLine(style.display) || (parent && /flex|grid/.test(getComputedStyle(parent).display)))
    return ORDER.inLine;
  return style.float === 'none' ? ORDER.block : ORDER.float;
}

/** The nearest elements on one side, and those in them. What has a `z-index` keeps its place. */
function neighboursOf(lineage: Element[], side: `${'previous' | 'next'}ElementSibling`) {
  const found: Surface[] = [];
  let left = MAX_NEIGHBOURS;
  function visit(first: Element | null, step: typeof side) {
    for (let each = first; each && left > 0; each = each[step]) {
      const surface = surfaceOf(each);
      left--;
      if (!hasZIndex(surface)) found.push(surface);
      if (!isLayer(surface.style) && !isPicture(each))
        visit(each.firstElementChild, 'nextElementSibling');
    }
  }
  for (const element of lineage) visit(element[side], side);
  return found;
}

const hasZIndex = ({ style }: Surface) => !['auto', '0'].includes(style.zIndex);

/** An icon may also be the `::before` of an ancestor. */
const pseudosBefore = (lineage: Element[]) =>
  lineage
    .flatMap((each) => parentOf(each) ?? [])
    .map((parent) => surfaceOf(parent, '::before'))
    .filter((each) => hasContent(each.style) && isOutOfFlow(each.style) && !hasZIndex(each));

/** A pseudo-element tells only its offsets from the box that it is placed in. */
function rectOf({ element, pseudoElement, style }: Surface): DOMRect {
  if (!pseudoElement) return element.getBoundingClientRect();
  const container = isLayer(getComputedStyle(element)) ? element : offsetParentOf(element);
  const { x, y } = container.getBoundingClientRect();
  const [left, top, width, height] = [style.left, style.top, style.width, style.height].map(
    parseFloat,
  );
  return new DOMRect(x + left!, y + top!, width, height);
}

const offsetParentOf = (element: Element) => (element as HTMLElement).offsetParent ?? element;

const overlaps = (a: DOMRect, b: DOMRect) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > OVERLAP_PX &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > OVERLAP_PX;

/** Not a wrapper, an empty link that is stretched over a card, nor text whose lines run past the box. */
function shows(surface: Surface): boolean {
  const { element, pseudoElement, style } = surface;
  if (style.visibility !== 'visible' || style.opacity === '0') return false;
  if (isBacked(backgroundOf(surface))) return true;
  if (pseudoElement) return style.content !== '""';
  if (isTextLevel(element) && !isLayer(style)) return false;
  return (
    isPicture(element) ||
    [...element.childNodes].some(isWord) ||
    (isLayer(style) && !!element.firstElementChild) ||
    PSEUDO_ELEMENTS.some((name) => hasContent(getComputedStyle(element, name)))
  );
}

const isOpaque = (box: Element) =>
  partsIn([box])[0]!.some(
    ({ kind, covers }) => kind === 'solid' || kind === 'sealed' || covers.length,
  );
