// Nodes may come from another window, so nothing here relies on `instanceof`.

export const isElement = (node: unknown): node is Element =>
  (node as Node | null)?.nodeType === Node.ELEMENT_NODE;

export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

/** A connected node's document or shadow root. */
export const rootOf = (node: Node) => node.getRootNode() as Document | ShadowRoot;

/** The element whose shadow root holds a node. */
export function hostOf(node: Node): Element | undefined {
  const root = rootOf(node);
  // A link has a `host` too, and so has a document with a form of that name.
  if (root.nodeType === Node.DOCUMENT_FRAGMENT_NODE) return (root as ShadowRoot).host;
}

/** The element that this one is drawn in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? hostOf(element);

/** What a slot shows. Nothing for any other node. */
export const assignedTo = (node: Node): Node[] =>
  (node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? [];

/** Like `Element.closest`, but it goes on through shadow roots. */
export function closest(element: Element | undefined, selector: string): Element | undefined {
  return element && (element.closest(selector) ?? closest(hostOf(element), selector));
}

/** jsdom and its like have no layout, and no more than a sketch of Web Animations. */
export const isSimulated = () => !globalThis.AnimationEffect;
