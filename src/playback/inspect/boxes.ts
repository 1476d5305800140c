import { drawsItself } from '../../common/content.js';
import { childrenOf } from '../../common/flat-tree.js';
import { hasNoBox } from '../../common/geometry.js';
import { isElement, isWord, matches } from '../../common/nodes.js';
import { locate, type Locator } from '../../common/locator.js';
import type { Subject } from '../play.js';
import { backgroundOf, isBacked, surfaceOf } from './surface.js';

/** No play looks at more elements than this. */
export const MAX_NODES = 500;

/** Elements that paint over their own background, and that can be transformed although inline. */
const PICTURES =
  'img,svg,svg *,video,canvas,iframe,object,embed,progress,meter,input:is([type=checkbox],[type=radio],[type=range],[type=color],[type=image])';

export const isPicture = (element: Element) => matches(element, PICTURES);

const displayOf = (element: Element) => getComputedStyle(element).display;

const ROW_DISPLAYS = ['table-row', 'table-row-group', 'table-header-group', 'table-footer-group'];

export const flowsAsText = (display: string) => display === 'inline' || display === 'contents';

/** As text, or as a box such as `inline-block`. */
export const standsInLine = (display: string) =>
  flowsAsText(display) || display.startsWith('inline');

/** Whether an element flows as text, so that transforms do nothing to it. */
export const isTextLevel = (element: Element) =>
  flowsAsText(displayOf(element)) && !isPicture(element);

/** Whether the elements are text in a line, which their parent can transform as one. */
export const isRunOfText = (elements: Element[]) =>
  elements.some(isTextLevel) && elements.every((element) => standsInLine(displayOf(element)));

/** A row's background and outline lie under its cells, if they are drawn at all. */
export const isRow = (display: string) => ROW_DISPLAYS.includes(display);

export const isBare = (host: Element) => !host.firstElementChild && !host.shadowRoot;

/** The elements that a play is for. */
export const elementsOf = ({ host, item }: Subject, target?: Locator) =>
  item ? [item] : target ? locate(host, target) : [host];

/** The outermost elements that can be moved, faded or blurred so that a play shows. */
export function boxesOf(
  subject: Subject,
  target?: Locator,
  elements = elementsOf(subject, target),
): Element[] {
  const { host, item } = subject;
  if (item || target) return elements.flatMap((each) => (each.isConnected ? unwrap(each) : []));
  return isBare(host) || isBacked(backgroundOf(surfaceOf(host)))
    ? [host]
    : (childBoxesOf(host) ?? [host]);
}

/** Nothing if only the parent can be animated, as with bare text or an icon, or if nothing is shown. */
function childBoxesOf(parent: Element): Element[] | undefined {
  const children = childrenOf(parent);
  // Markup has white space between its elements.
  if (children.length > 2 * MAX_NODES) return;
  const nodes = [...children];
  const elements = nodes.filter(isElement);
  if (nodes.some(isWord) || drawsItself(parent, elements)) return;
  const boxes: Element[] = [];
  for (const child of elements) {
    if (displayOf(child) === 'none') continue;
    boxes.push(...(boxes.length < MAX_NODES ? unwrap(child) : [child]));
  }
  // What is still `contents` after unwrapping holds bare text too, or nothing.
  if (boxes.some((box) => hasNoBox(box) && childrenOf(box).length)) return;
  if (!boxes.every(hasNoBox)) return boxes;
}

/** Looks inside what has no surface of its own: a row, or an inline wrapper of a block or image. */
function unwrap(element: Element): Element[] {
  const display = displayOf(element);
  const inside = (isTextLevel(element) || isRow(display)) && childBoxesOf(element);
  const isText = inside && display === 'inline' && inside.every(isTextLevel);
  return inside && !isText && inside.length <= MAX_NODES ? inside : [element];
}
