import { parentOf, rootOf, viewOf } from '../../common/dom.js';
import { memoize } from '../../common/memoize.js';
import { clipOf, containerOf, type Clip } from './clips.js';
import { contrast, over, rgbaOf, type Rgba } from './color.js';
import type { Part } from './part.js';
import { backgroundOf, type Background } from './surface.js';

const VIEWPORT_MARGIN_PX = 50;
const LIGHT_PAGE: Rgba = [255, 255, 255, 1];
const DARK_PAGE: Rgba = [18, 18, 18, 1];

/** What plays that are drawn together need to know of the page. Each thing is read once. */
export interface PageReader {
  /** Whether animating this element would be wasted. */
  isOutOfView(element: Element): boolean;
  /** The opaque colour that is seen on a part, where nothing covers it. */
  backdropOf(part: Part): Rgba;
  /** The clips of its ancestors, nearest first. The last is the page. */
  clipsAround(element: Element): Clip[];
  /** Whether many other plays are showing. */
  isBusy: boolean;
  /** Whether an element's background at rest can be counted on for now. */
  isSteady(element: Element): boolean;
}

export function readerFor(isCrowd: boolean, isBusy: boolean): PageReader {
  const sizeOf = memoize((view: Window) => [view.innerWidth, view.innerHeight] as const);
  const animatedIn = memoize(
    (root: Document | ShadowRoot) =>
      new Set(root.getAnimations().map(({ effect }) => (effect as KeyframeEffect).target)),
  );
  const colorOn = (element: Element, { look }: Background): Rgba =>
    look[3] < 1 ? over(look, colorBehind(element)) : look;
  const colorAt = memoize((element: Element) =>
    colorOn(element, backgroundOf(getComputedStyle(element))),
  );
  const clipsAt = memoize((element: Element | undefined): Clip[] =>
    element ? [clipOf(element) ?? [], clipsAt(containerOf(element))].flat() : [],
  );

  function colorBehind(element: Element): Rgba {
    const parent = parentOf(element);
    if (parent) return colorAt(parent);
    // The colour scheme in use shows only in the colour of the root's text.
    const text = rgbaOf(getComputedStyle(element).color);
    return contrast(text, DARK_PAGE) > contrast(text, LIGHT_PAGE) ? DARK_PAGE : LIGHT_PAGE;
  }

  return {
    isBusy,
    backdropOf: ({ element, background }) => colorOn(element, background),
    clipsAround: (element) => clipsAt(containerOf(element)),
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
