import { parentOf } from '../../common/dom.js';

export const ROUND_PATH = /^(circle|ellipse)/;

/** An area beyond which content is cut off, or brings up a scroll bar. */
export interface Clip {
  element: Element;
  left: number;
  top: number;
  width: number;
  height: number;
  isRound: boolean;
}

/** If an element clips its content: as wide as it shows, and as high as it scrolls. The root is the page. */
export function clipOf(element: Element): Clip | undefined {
  const { overflow, clipPath, contain, borderRadius } = getComputedStyle(element);
  const isPage = !parentOf(element);
  const clips =
    overflow !== 'visible' || clipPath !== 'none' || /paint|content|strict/.test(contain);
  // The body's `overflow` is the page's.
  if (!isPage && (!clips || element.localName === 'body')) return;
  const { left, top } = element.getBoundingClientRect();
  const scroller = (isPage && element.ownerDocument.scrollingElement) || element;
  return {
    element,
    left: isPage ? 0 : left + element.clientLeft,
    top: isPage ? top : top + element.clientTop - element.scrollTop,
    width: scroller.clientWidth,
    height: isPage || /auto|scroll/.test(overflow) ? scroller.scrollHeight : scroller.clientHeight,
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
        if (side < 2) swayPx = Math.min(swayPx, px);
      });
    }
  }
  return { growth, swayPx };
}
