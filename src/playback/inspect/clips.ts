import { isOutOfFlow } from '../../common/geometry.js';
import { lineageOf, parentOf } from '../../common/flat-tree.js';
import { matches } from '../../common/nodes.js';
import { flowsAsText, isRow } from './boxes.js';

export const ROUND_PATH = /^(circle|ellipse)/;

/** An area beyond which content is cut off, or brings up a scroll bar. */
export interface Clip {
  element: Element;
  left: number;
  top: number;
  width: number;
  height: number;
  /** How much larger `zoom` and transforms draw it than its styles say. */
  scale: number;
  isRound: boolean;
}

const hasAny = (value: string, keywords: string[]) =>
  value.split(' ').some((keyword) => keywords.includes(keyword));

/** `content-visibility` brings `contain: paint` with it, but does not apply to text or to a row. */
const isContained = (style: CSSStyleDeclaration) =>
  style.contentVisibility === 'auto' && !flowsAsText(style.display) && !isRow(style.display);

function scaleOf(element: Element): number {
  const { width } = element.getBoundingClientRect();
  const { offsetWidth } = element as HTMLElement;
  // `offsetWidth` is rounded.
  return offsetWidth && Math.abs(width - offsetWidth) > 1 ? width / offsetWidth : 1;
}

/** The nearest ancestor whose clip applies. The top layer escapes all, and what is out of the flow some. */
export function containerOf(element: Element): Element | undefined {
  const own = getComputedStyle(element);
  if (!isOutOfFlow(own)) return parentOf(element);
  const isOnTop = matches(element, ':modal,:popover-open');
  return lineageOf(parentOf(element)).find((ancestor) => {
    const style = getComputedStyle(ancestor);
    const holds =
      (own.position === 'absolute' && style.position !== 'static') ||
      isContained(style) ||
      [style.transform, style.filter, style.clipPath, style.contain].some(
        (value) => value !== 'none',
      );
    return !parentOf(ancestor) || (holds && !isOnTop);
  });
}

/** If an element clips its content: as wide as it shows, and as high as it scrolls. The root is the page. */
export function clipOf(element: Element): Clip | undefined {
  const style = getComputedStyle(element);
  const { overflow, clipPath, contain, borderRadius } = style;
  const isPage = !parentOf(element);
  const clips =
    overflow !== 'visible' ||
    clipPath !== 'none' ||
    hasAny(contain, ['paint', 'content', 'strict']) ||
    isContained(style);
  // The body's `overflow` is the page's.
  if (!isPage && (!clips || element.localName === 'body')) return;
  const { left, top } = element.getBoundingClientRect();
  const scroller = (isPage && element.ownerDocument.scrollingElement) || element;
  const scale = isPage ? 1 : scaleOf(element);
  return {
    element,
    scale,
    left: isPage ? 0 : left + element.clientLeft * scale,
    top: isPage ? top : top + (element.clientTop - element.scrollTop) * scale,
    width: scroller.clientWidth * scale,
    height:
      (isPage || hasAny(overflow, ['auto', 'scroll'])
        ? scroller.scrollHeight
        : scroller.clientHeight) * scale,
    isRound: borderRadius !== '0px' || ROUND_PATH.test(clipPath),
  };
}

/** How far a rectangle is from each edge of a clip: left, right, top and bottom. */
export const gapsOf = (rect: DOMRect, { left, top, width, height }: Clip) => [
  rect.left - left,
  left + width - rect.right,
  rect.top - top,
  top + height - rect.bottom,
];

/** How far some boxes can all go before one of them crosses the edge of a clip. */
export interface Room {
  /** As a share of their size. */
  growth: number;
  /** To either side. */
  swayPx: number;
}

export function roomOf(boxes: Element[], clipsAround: (element: Element) => Clip[]): Room {
  let [growth, swayPx] = [Infinity, Infinity];
  for (const box of boxes) {
    const rect = box.getBoundingClientRect();
    for (const clip of rect.width && rect.height ? clipsAround(box) : []) {
      gapsOf(rect, clip).forEach((gap, side) => {
        // An edge that is crossed at rest is no limit.
        if (gap <= -1) return;
        const px = Math.trunc(gap);
        growth = Math.min(growth, (2 * px) / (side < 2 ? rect.width : rect.height));
        if (side < 2) swayPx = Math.min(swayPx, px / Math.max(clip.scale, scaleOf(box)));
      });
    }
  }
  return { growth, swayPx };
}
