// Moving, fading or filtering a box makes it a layer, which is painted over the layers before it
// that have no `z-index`. An icon that is placed on a field would then be hidden.

import { hasContent } from '../../common/content.js';
import { parentOf } from '../../common/flat-tree.js';
import { isBare, isPicture } from './boxes.js';
import type { Part } from './part.js';
import { partsIn, pseudoPartsOf } from './parts.js';
import { backgroundOf, isBacked, surfaceOf, type Surface } from './surface.js';

/** An icon is near its field in the markup. */
const MAX_SIBLINGS = 6;
/** An icon may stick out this far, and is larger than this, unlike a label for screen readers. */
const SLACK_PX = 2;

/** Whether something small and visible lies wholly on a box, and the box would cover it. */
export function wouldHideOverlay({ element: box }: Surface): boolean {
  if (isBare(box) && !isDrawn(box)) return false;
  const area = box.getBoundingClientRect();
  const liesOnBox = ({ x, y, width, height }: DOMRect) =>
    Math.min(width, height) > SLACK_PX &&
    width * height < (area.width * area.height) / 2 &&
    Math.max(area.x - x, area.y - y, x + width - area.right, y + height - area.bottom) <= SLACK_PX;

  /** Looks into wrappers too, but not into one that scrolls or clips. */
  function holdsIcon(element: Element | null, isInLayer = false): boolean {
    const style = element && getComputedStyle(element);
    if (!style || hasZIndex(style)) return false;
    const isOnTop = isInLayer || isLayer(style);
    if (isOnTop && liesOnBox(element.getBoundingClientRect()) && shows(element)) return true;
    return style.overflow === 'visible' && holdsIcon(element.firstElementChild, isOnTop);
  }

  const siblings: Element[] = [];
  let holder = box;
  for (; parentOf(holder) && !isLayer(getComputedStyle(holder)); holder = parentOf(holder)!) {
    siblings.push(...siblingsBefore(holder, MAX_SIBLINGS - siblings.length));
  }
  const isUnderIcon =
    siblings.some((each) => holdsIcon(each)) ||
    (holder !== box && liesOnBox(placeOfBefore(holder)));
  return isUnderIcon && partsIn([box])[0]!.some(isOpaque);
}

const siblingsBefore = ({ previousElementSibling: sibling }: Element, count: number): Element[] =>
  sibling && count ? [sibling, ...siblingsBefore(sibling, count - 1)] : [];

const isLayer = ({ position, transform }: CSSStyleDeclaration) =>
  position !== 'static' || transform !== 'none';

const hasZIndex = ({ zIndex }: CSSStyleDeclaration) => zIndex !== 'auto' && zIndex !== '0';

const isDrawn = (element: Element) =>
  isPicture(element) || isBacked(backgroundOf(surfaceOf(element)));

const shows = (element: Element) =>
  element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
  (isDrawn(element) ||
    element.shadowRoot ||
    element.textContent.trim() ||
    pseudoPartsOf(element)[0]);

/** A `::before` tells only its offsets from the element that it is placed in. */
function placeOfBefore(holder: Element): DOMRect {
  const before = surfaceOf(holder, '::before');
  const { style } = before;
  const isFilled = hasContent(style) && (style.content !== '""' || isBacked(backgroundOf(before)));
  const isSeen = isFilled && style.visibility === 'visible' && style.opacity !== '0';
  if (!isSeen || style.position !== 'absolute' || hasZIndex(style)) return new DOMRect();
  const px = (name: string) => parseFloat(style.getPropertyValue(name));
  const { x, y } = holder.getBoundingClientRect();
  const place = new DOMRect(x + px('left'), y + px('top'), px('width'), px('height'));
  const { e: shiftX, f: shiftY } = new DOMMatrix(style.transform);
  const [translateX = '', translateY = ''] = style.translate.split(' ');
  place.x += px('margin-left') + shiftX + pxOf(translateX, place.width);
  place.y += px('margin-top') + shiftY + pxOf(translateY, place.height);
  return place;
}

const pxOf = (length: string, wholePx: number) =>
  (parseFloat(length) || 0) * (length.endsWith('%') ? wholePx / 100 : 1);

const isOpaque = ({ kind, covers }: Part) => kind === 'solid' || kind === 'sealed' || covers.length;
