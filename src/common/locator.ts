/** Where `from` or `target` points: at the nearest matching ancestor, or at every match in a root. */
export interface Locator {
  selector: string;
  closest: boolean;
}

/** A connected element's document or shadow root. */
export const rootOf = (node: Node) => node.getRootNode() as Document | ShadowRoot;

/** Like `Element.closest`, but it goes on through shadow roots. */
export function closest(element: Element | undefined, selector: string): Element | undefined {
  return element && (element.closest(selector) ?? closest(hostOf(element), selector));
}

export function locate(element: Element, locator: Locator): Element[] {
  if (!locator.closest) return [...rootOf(element).querySelectorAll(locator.selector)];
  const ancestor = closest(element.parentElement ?? hostOf(element), locator.selector);
  return ancestor ? [ancestor] : [];
}

function hostOf(node: Node): Element | undefined {
  const root = rootOf(node);
  // A link has a `host` too, and so has a document with a form of that name.
  if (root instanceof ShadowRoot) return root.host;
}
