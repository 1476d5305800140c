export const REDUCED_MOTION = '(prefers-reduced-motion)';
export const FORCED_COLORS = '(forced-colors)';

/** Making a query costs more than asking it. One is kept for each `matchMedia`, which a page may replace. */
function preference(media: string) {
  const queries = new WeakMap<object, MediaQueryList>();
  return (element: Element) => {
    const view = element.ownerDocument.defaultView;
    if (!view?.matchMedia) return false;
    if (!queries.has(view.matchMedia)) queries.set(view.matchMedia, view.matchMedia(media));
    return !!queries.get(view.matchMedia)?.matches;
  };
}

export const prefersReducedMotion = preference(REDUCED_MOTION);
export const hasForcedColors = preference(FORCED_COLORS);
