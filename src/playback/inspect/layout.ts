import { childrenOf, parentOf } from '../../common/flat-tree.js';
import { isElement, isText, isWord } from '../../common/nodes.js';
import { isOutOfFlow } from '../../common/geometry.js';
import { rectsIn } from '../../page/places.js';
import { isTextLevel } from './boxes.js';

/** Layout rounds each box to a sixty-fourth of a pixel. */
const TOLERANCE_PX = 0.1;
/** The width of an ellipsis, with room to spare for a border. */
const ELLIPSIS_EM = 1.5;
const SIDES = ['previousSibling', 'nextSibling'] as const;

export type Side = (typeof SIDES)[number];

/** The nearest node on one side that counts, within the same lines of text. */
export function neighbourOf(
  node: Node,
  side: Side,
  counts: (node: Node) => boolean,
): Node | undefined {
  for (let next = node[side]; next; next = next[side]) {
    if ((isElement(next) || isText(next)) && counts(next)) return next;
  }
  const parent = node.parentElement;
  if (parent && isTextLevel(parent)) return neighbourOf(parent, side, counts);
}

function blockAround(element: Element): Element {
  const parent = parentOf(element)!;
  return isTextLevel(parent) ? blockAround(parent) : parent;
}

/** Whether text reaches an ellipsis that cuts its line short. A box there would be cut as a whole. */
export function reachesEllipsis(element: Element): boolean {
  const block = blockAround(element);
  const style = getComputedStyle(block);
  const isCut =
    (style.textOverflow !== 'clip' && block.scrollWidth > block.clientWidth) ||
    (style.webkitLineClamp !== 'none' && block.scrollHeight > block.clientHeight);
  if (!isCut) return false;
  const { left, right } = block.getBoundingClientRect();
  const gapOf = (rect: DOMRect) =>
    style.direction === 'rtl' ? rect.left - left : right - rect.right;
  const takenPx = parseFloat(style.paddingInlineEnd) + ELLIPSIS_EM * parseFloat(style.fontSize);
  return rectsOf(element).some((rect) => gapOf(rect) < takenPx);
}

/** The edges of an element's text, of its neighbours and of the block around them. */
export function layoutAround(element: Element): number[] {
  const block = blockAround(element);
  const neighbours = SIDES.flatMap((side) => neighbourOf(element, side, takesRoom) ?? []);
  return [...childrenOf(element), ...neighbours, block]
    .flatMap(rectsOf)
    .flatMap(({ top, right, bottom, left }) => [top, right, bottom, left]);
}

const takesRoom = (node: Node) =>
  isWord(node) ||
  (isElement(node) && rectsOf(node).length > 0 && !isOutOfFlow(getComputedStyle(node)));

export const isSameLayout = (a: number[], b: number[]) =>
  a.length === b.length && a.every((edge, i) => Math.abs(edge - b[i]!) < TOLERANCE_PX);

/** Spaces at the ends are left out: which of two adjacent ones is drawn makes no difference. */
function rectsOf(node: Node): DOMRect[] {
  if (isElement(node)) {
    const children = isTextLevel(node) ? [...childrenOf(node)] : [];
    return children.length ? children.flatMap(rectsOf) : [...node.getClientRects()];
  }
  if (!isText(node) || !isWord(node)) return [];
  return rectsIn(node, node.data.search(/\S/), node.data.trimEnd().length);
}
