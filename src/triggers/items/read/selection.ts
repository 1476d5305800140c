import { assignedTo, lineageOf } from '../../../common/flat-tree.js';
import { isElement, matches, rootOf } from '../../../common/nodes.js';
import { locate, type Locator } from '../../../common/locator.js';
import { warn } from '../../../common/warn.js';

export interface ItemOptions {
  each: string;
  by?: string[];
  target?: Locator;
}

const MAX_ITEMS = 100_000;

/** The elements that hold the items. */
export const rootsOf = (host: Element, { target }: ItemOptions) =>
  target ? locate(host, target) : [host];

/** The items as they are at this moment. */
export function itemsOf(host: Element, options: ItemOptions): Element[] {
  const { each, target } = options;
  const slotted = target
    ? []
    : [...host.querySelectorAll('slot')].flatMap(assignedTo).filter(isElement);
  const items = new Set([
    ...slotted.filter((element) => matches(element, each)),
    ...[...rootsOf(host, options), ...slotted].flatMap((root) => [...root.querySelectorAll(each)]),
  ]);
  return isTooMany(host, items.size) ? [] : [...items];
}

export function isTooMany(host: Element, count: number) {
  if (count > MAX_ITEMS) warn(host, 'ignores each. It takes at most 100,000 items.');
  return count > MAX_ITEMS;
}

/** Tells whether an element that is drawn in the roots is an item. */
export function itemTest(host: Element, { each, target }: ItemOptions) {
  const selector = each.replaceAll(':scope', `:is(${target?.selector ?? host.localName})`);
  // Slots bring in elements of the trees around the host. Other components' trees are their own.
  const trees = new Set(lineageOf(host).map(rootOf));
  return (element: Element) =>
    element !== host && matches(element, selector) && trees.has(rootOf(element));
}
