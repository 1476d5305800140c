// What a node is, and where it is. Nodes may come from another window, so nothing here relies on
// `instanceof`. Nor on `Node`, which is a name that a page's own script may well have taken.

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

/** The element whose shadow root holds a node. */
export function hostOf(node: Node): Element | undefined {
  const root = rootOf(node);
  // A link has a `host` too, and so has a document with a form of that name.
  if (root.nodeType === FRAGMENT_NODE) return (root as ShadowRoot).host;
}

// A form's fields hide its methods of the same name, as in `<input name="matches">`.

export const matches = (element: Element, selector: string) =>
  Element.prototype.matches.call(element, selector);

/** Like `Element.closest`, but it goes on through shadow roots. */
export const closest = (element: Element | undefined, selector: string): Element | undefined =>
  element &&
  (Element.prototype.closest.call(element, selector) ?? closest(hostOf(element), selector));
