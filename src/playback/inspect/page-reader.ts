import { effectOf } from '../../common/animation.js';
import { parentOf } from '../../common/flat-tree.js';
import { rootOf } from '../../common/nodes.js';
import { memoize } from '../../common/memoize.js';
import { clipOf, containerOf, type Clip } from './clips.js';
import { WHITE, over, rgbaOf, type Rgba } from '../../common/color.js';
import { viewOf } from '../../page/places.js';
import { contrast } from './colors.js';
import type { Lessons } from './lessons.js';
import type { Part } from './part.js';
import { backgroundOf, surfaceOf, type Background } from './surface.js';

/** Among this many plays drawn together, finding those that are out of view pays for its layout. */
const CROWD = 50;
/** A play that starts beside this many is part of a feed, which repaints in every frame anyway. */
const FEED = 10;
const VIEWPORT_MARGIN_PX = 50;
const DARK_PAGE: Rgba = [18, 18, 18, 1];

/** The colour scheme in use shows only in the colour of the root's text. */
const pageUnder = memoize((color) =>
  contrast(rgbaOf(color), DARK_PAGE) > contrast(rgbaOf(color), WHITE) ? DARK_PAGE : WHITE,
);

/** What plays that are drawn together need to know of the page. Each fact is read once. */
export interface PageReader {
  /** Whether animating this element would be wasted. */
  isOutOfView(element: Element): boolean;
  /** The opaque colour that is seen on a part, where nothing covers it. */
  backdropOf(part: Pick<Part, 'element' | 'background'>): Rgba;
  /** The clips of its ancestors, nearest first. The last is the page. */
  clipsAround(element: Element): Clip[];
  /** What the hosts that are drawn together teach one another. */
  tints: Lessons['tints'];
  /** Whether many plays are drawn together. */
  isCrowded: boolean;
  /** Whether many other plays are showing. */
  isBusy: boolean;
  /** Whether an element's background at rest can be counted on for now. */
  isSteady(element: Element): boolean;
}

export function readerFor(drawnCount: number, showingCount: number): PageReader {
  const isBusy = showingCount >= FEED;
  const isCrowded = drawnCount >= CROWD;
  const sizeOf = memoize((view: Window) => [view.innerWidth, view.innerHeight] as const);
  const animatedIn = memoize(
    (root: Document | ShadowRoot) =>
      new Set(root.getAnimations().map((animation) => effectOf(animation).target)),
  );
  const colorOn = (element: Element, { look }: Background): Rgba =>
    look[3] < 1 ? over(look, colorBehind(element)) : look;
  const colorAt = memoize((element: Element) => colorOn(element, backgroundOf(surfaceOf(element))));
  const clipsAt = memoize((element: Element | undefined): Clip[] =>
    element ? [clipOf(element) ?? [], clipsAt(containerOf(element))].flat() : [],
  );

  function colorBehind(element: Element): Rgba {
    const parent = parentOf(element);
    return parent ? colorAt(parent) : pageUnder(getComputedStyle(element).color);
  }

  return {
    isBusy,
    isCrowded,
    tints: new Map(),
    backdropOf: ({ element, background }) => colorOn(element, background),
    clipsAround: (element) => clipsAt(containerOf(element)),
    isSteady: (element) => !isBusy && !animatedIn(rootOf(element)).has(element),
    isOutOfView(element) {
      if (!isCrowded) return false;
      const [width, height] = sizeOf(viewOf(element));
      // An element without a box is at 0, 0.
      const { top, right, bottom, left } = element.getBoundingClientRect();
      return Math.max(top - height, left - width, -bottom, -right) > VIEWPORT_MARGIN_PX;
    },
  };
}
