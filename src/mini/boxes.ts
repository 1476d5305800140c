import { childrenOf, isElement, isWord } from '../common/dom.js';

/** What flows as text has no height. */
export const hasHeight = (element: Element) => element.clientHeight > 0;

/** What to animate for an element: itself if it has text of its own, or else the boxes in it. */
export function boxesOf(parent: Element): Element[] {
  const nodes = [...childrenOf(parent)];
  if (nodes.some(isWord)) return [parent];
  const boxes = nodes
    .filter(isElement)
    .flatMap((child) => (hasHeight(child) ? child : boxesOf(child)));
  return boxes.length ? boxes : [parent];
}
