import { drawsItself } from '../common/content.js';
import { childrenOf } from '../common/flat-tree.js';
import { hasNoBox } from '../common/geometry.js';
import { isElement, isWord } from '../common/nodes.js';

/** Whether an element is a box that can move. One that flows as text has no `clientHeight`. */
export const hasHeight = (element: Element) => element.clientHeight > 0;

/** What to animate for an element: itself if it has text or an icon of its own, or else the boxes in it. */
export function boxesOf(parent: Element): Element[] {
  const nodes = nodesIn(parent);
  const children = nodes.filter(isElement);
  if (!children.length || nodes.some(isWord) || drawsItself(parent, children)) return [parent];
  return children.flatMap((child) => (hasHeight(child) ? child : boxesOf(child)));
}

/** A slot has no box, so what it shows counts as its parent's. */
const nodesIn = (parent: Element): Node[] =>
  [...childrenOf(parent)].flatMap((node) =>
    isElement(node) && hasNoBox(node) ? nodesIn(node) : node,
  );
