import { locate, type Locator } from '../common/locator.js';

/** Elements that paint over their own background, and that can be transformed although inline. */
const PICTURES =
  'img,svg,svg *,video,canvas,iframe,object,embed,progress,meter,[type=checkbox],[type=radio],[type=range]';

const displayOf = (element: Element) => getComputedStyle(element).display;

/** The elements to animate so that a play shows. */
export function boxesOf(host: Element, target?: Locator | null): Element[] {
  return target ? locate(host, target).flatMap(unwrap) : (childBoxesOf(host) ?? [host]);
}

/** Nothing if there is bare text, which only its parent can animate, or if nothing is shown. */
function childBoxesOf(parent: Element): Element[] | undefined {
  if (!parent.firstElementChild) return;
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim()) return;
  }
  const boxes = [...parent.children].filter((child) => displayOf(child) !== 'none').flatMap(unwrap);
  // What is still `contents` after unwrapping holds bare text too.
  const isBare = (box: Element) => displayOf(box) === 'contents' && box.firstChild;
  if (boxes.length && !boxes.some(isBare)) return boxes;
}

/** Looks inside what has no surface of its own: a row, or an inline wrapper of a block or image. */
function unwrap(element: Element): Element[] {
  const display = displayOf(element);
  const isWrapper = isTextLevel(element) || /^table-(row|header|footer)/.test(display);
  const inside = isWrapper && childBoxesOf(element);
  return inside && !(display === 'inline' && inside.every(isTextLevel)) ? inside : [element];
}

/** Whether an element flows as text, so that transforms do nothing to it. */
export const isTextLevel = (element: Element) =>
  /^(inline|contents)$/.test(displayOf(element)) && !element.matches(PICTURES);

/** Whether the elements are text in a line, which their parent can transform as one. */
export const isRunOfText = (elements: Element[]) =>
  elements.some(isTextLevel) &&
  elements.every((element) => /^(inline|contents)/.test(displayOf(element)));

/** Whether a background colour would be covered: by a picture, or by a control's native look. */
export const hidesFill = (element: Element, style: CSSStyleDeclaration) =>
  style.backgroundImage !== 'none' ||
  // Inputs and buttons have an inset or outset border until the page restyles them.
  style.borderTopStyle.endsWith('set') ||
  element.matches(`${PICTURES},select,textarea`) ||
  (!!element.firstElementChild?.matches('img,picture,video,canvas') && !element.textContent.trim());
