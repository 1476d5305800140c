import { assignedTo, isElement, matches } from '../../common/dom.js';
import { locate, type Locator } from '../../common/locator.js';

export interface ItemOptions {
  each: string;
  by?: string[];
  target?: Locator;
}

/** What a host's slots show. */
const slottedIn = (host: Element) =>
  [...host.querySelectorAll('slot')].flatMap(assignedTo).filter(isElement);

/** The elements that hold the items. */
export const rootsOf = (host: Element, { target }: ItemOptions) =>
  target ? locate(host, target) : [host, ...slottedIn(host)];

export function itemsIn(roots: Element[], { each, target }: ItemOptions): Element[] {
  const inside = roots.flatMap((root) => [...root.querySelectorAll(each)]);
  const slotted = target ? [] : roots.slice(1).filter((root) => matches(root, each));
  return [...new Set([...slotted, ...inside])];
}
