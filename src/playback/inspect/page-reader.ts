import { parentOf, rootOf } from '../../common/dom.js';
import { memoize } from '../../common/memoize.js';
import { isSolid, rgbaOf, type Rgba } from './color.js';

const VIEWPORT_MARGIN_PX = 50;

/** What plays that are drawn together need to know of the page. Each thing is read once. */
export interface PageReader {
  /** Whether animating this element would be wasted. */
  isOutOfView(element: Element): boolean;
  hasForcedColors(element: Element): boolean;
  /** The nearest solid background at or behind an element. */
  backdropOf(element: Element | undefined): Rgba | undefined;
  /** Whether an element's background at rest can be counted on for now. */
  isSteady(element: Element): boolean;
}

export function readerFor(isCrowd: boolean, isBusy: boolean): PageReader {
  const sizeOf = memoize((view: Window) => [view.innerWidth, view.innerHeight] as const);
  const isForced = memoize((view: Window) => view.matchMedia('(forced-colors)').matches);
  const animatedIn = memoize(
    (root: Document | ShadowRoot) =>
      new Set(root.getAnimations().map(({ effect }) => (effect as KeyframeEffect).target)),
  );
  const backdropOf = memoize((element: Element | undefined): Rgba | undefined => {
    if (!element) return;
    const color = rgbaOf(getComputedStyle(element).backgroundColor);
    return isSolid(color) ? color : backdropOf(parentOf(element));
  });

  return {
    backdropOf,
    hasForcedColors: (element) => isForced(viewOf(element)),
    isSteady: (element) => !isBusy && !animatedIn(rootOf(element)).has(element),
    isOutOfView(element) {
      if (!isCrowd) return false;
      const [width, height] = sizeOf(viewOf(element));
      // An element without a box is at 0, 0.
      const { top, right, bottom, left } = element.getBoundingClientRect();
      return Math.max(top - height, left - width, -bottom, -right) > VIEWPORT_MARGIN_PX;
    },
  };
}

const viewOf = (element: Element) => element.ownerDocument.defaultView!;
