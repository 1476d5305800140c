// The page as it is drawn: through slots and shadow roots.

import { hostOf } from './nodes.js';

/** The element that this one is drawn in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? hostOf(element);

/** An element, and all that it is drawn in. */
export const lineageOf = (element: Element | undefined): Element[] =>
  element ? [element, ...lineageOf(parentOf(element))] : [];

/** What a slot shows. Nothing for any other node. */
export const assignedTo = (node: Node): Node[] =>
  (node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? [];

/** The nodes that are drawn inside an element: through its shadow root, or for a slot. */
export function childrenOf(element: Element): ArrayLike<Node> & Iterable<Node> {
  const assigned = assignedTo(element);
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}
