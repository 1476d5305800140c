import { closest } from '../../../common/nodes.js';
import { memoize } from '../../../common/memoize.js';

const selectorFor = memoize((attribute) => `[${attribute.replace(/[:.]/g, '\\$&')}]`);

// A form's `id` property may be a field of that name.
export const idOf = (element: Element) => element.getAttribute('id') ?? '';

/** The value of each attribute in `by`, from an element or its nearest ancestor that has it. */
export const valuesOf = (element: Element, by: string[]) =>
  by.map((name) => closest(element, selectorFor(name))?.getAttribute(name) ?? '');

/** What the page calls a row, and each item within that row. `by` outranks an `id`. */
export function keysIn(row: Element, by: string[]) {
  const shared = valuesOf(row, by);
  const rowKey = shared.join(' ').trim();
  return {
    rowKey: rowKey || idOf(row),
    keyOf(item: Element) {
      const own = valuesOf(item, by).filter((value, i) => value !== shared[i]);
      return own.join(' ') || (rowKey ? '' : idOf(item));
    },
  };
}
