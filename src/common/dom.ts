// Nodes may come from another window, so nothing here relies on `instanceof`. Nor on `Node` and
// `Range`, which are names that a page's own script may well have taken.

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const FRAGMENT_NODE = 11;

export const isElement = (node: unknown): node is Element =>
  (node as Node | null)?.nodeType === ELEMENT_NODE;

export const isText = (node: Node): node is Text => node.nodeType === TEXT_NODE;

/** Whether a node is text, and more than white space. */
export const isWord = (node: Node) => isText(node) && !!node.data.trim();

export type Root = Document | ShadowRoot;

/** A connected node's document or shadow root. */
export const rootOf = (node: Node) => node.getRootNode() as Root;

export const viewOf = (element: Element) => element.ownerDocument.defaultView!;

/** The element whose shadow root holds a node. */
export function hostOf(node: Node): Element | undefined {
  const root = rootOf(node);
  // A link has a `host` too, and so has a document with a form of that name.
  if (root.nodeType === FRAGMENT_NODE) return (root as ShadowRoot).host;
}

/** The element that this one is drawn in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? hostOf(element);

/** An element, and all that it is drawn in. */
export const lineageOf = (element: Element | undefined): Element[] =>
  element ? [element, ...lineageOf(parentOf(element))] : [];

export const hasNoBox = (element: Element) => getComputedStyle(element).display === 'contents';

/** The element, or else the nearest around it that has a box to observe. */
export const boxOf = (element: Element) => lineageOf(element).find((each) => !hasNoBox(each))!;

/** What a slot shows. Nothing for any other node. */
export const assignedTo = (node: Node): Node[] =>
  (node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? [];

/** The nodes that are drawn inside an element: through its shadow root, or for a slot. */
export function childrenOf(element: Element): ArrayLike<Node> & Iterable<Node> {
  const assigned = assignedTo(element);
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

// A form's fields hide its methods of the same name, as in `<input name="matches">`.

export const matches = (element: Element, selector: string) =>
  Element.prototype.matches.call(element, selector);

/** Like `Element.closest`, but it goes on through shadow roots. */
export const closest = (element: Element | undefined, selector: string): Element | undefined =>
  element &&
  (Element.prototype.closest.call(element, selector) ?? closest(hostOf(element), selector));

export const SWITCH = 'data-flash-off';
export const SWITCHED_OFF = `[${SWITCH}]:not([${SWITCH}~="false" i])`;

/** Whether an element has the switch itself. */
export const isSwitchedOff = (element: Element) => matches(element, SWITCHED_OFF);

export const cannotPlay = (element: Element) =>
  !element.isConnected || !!closest(element, SWITCHED_OFF);

export const ANY_CONTENT = { childList: true, characterData: true, subtree: true };

/** Whether a mutation set an attribute to the value that it had. It needs `attributeOldValue`. */
export const isRewrite = ({ target, attributeName, oldValue }: Partial<MutationRecord>) =>
  !!attributeName && oldValue === (target as Element).getAttribute(attributeName);

// One serves for all, because each live range slows every later change to the page.
let range: Range | undefined;

/** Where a node's content is drawn, or the part of it between two offsets. */
export function rectsIn(node: Node, start = 0, end = node.childNodes.length): DOMRect[] {
  range ??= document.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  const rects = [...range.getClientRects()];
  // Or it would keep the node from being collected.
  range.setStart(document, 0);
  range.collapse(true);
  return rects;
}

/** jsdom and its like have no layout, and no more than a sketch of Web Animations. */
export const isSimulated = () => !globalThis.AnimationEffect;

export const navigationOf = (document: Document) =>
  document.defaultView?.performance.getEntriesByType?.('navigation')[0] as
    PerformanceNavigationTiming | undefined;

/** Whether `DOMContentLoaded` has fired, so that deferred scripts have run. */
export const isLoaded = (document: Document) =>
  document.readyState === 'complete' || !!navigationOf(document)?.domContentLoadedEventStart;

export const isOutOfFlow = ({ position }: CSSStyleDeclaration) =>
  position === 'absolute' || position === 'fixed';
