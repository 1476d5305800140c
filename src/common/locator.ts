import { closest, hostOf, rootOf } from './nodes.js';

/** Where `from` or `target` points: at the nearest matching ancestor, or at every match in a root. */
export interface Locator {
  selector: string;
  closest: boolean;
}

export function locate(element: Element, locator: Locator): Element[] {
  if (!locator.closest) return [...rootOf(element).querySelectorAll(locator.selector)];
  const ancestor = closest(element.parentElement ?? hostOf(element), locator.selector);
  return ancestor ? [ancestor] : [];
}
