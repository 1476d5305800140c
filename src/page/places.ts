// Where in the page a node is drawn.

import { lineageOf } from '../common/flat-tree.js';
import { hasNoBox } from '../common/geometry.js';

export const viewOf = (element: Element) => element.ownerDocument.defaultView!;

/** The element, or else the nearest around it that has a box to observe. */
export const boxOf = (element: Element) => lineageOf(element).find((each) => !hasNoBox(each))!;

// Each live range slows every later change to the page, so this one is used for all calls.
let range: Range | undefined;

/** Where a node's content is drawn, or the part of it between two offsets. */
export function rectsIn(node: Node, start = 0, end = node.childNodes.length): DOMRect[] {
  range ??= document.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  const rects = [...range.getClientRects()];
  // A range that stayed in the node would keep it from being collected.
  range.setStart(document, 0);
  range.collapse(true);
  return rects;
}
