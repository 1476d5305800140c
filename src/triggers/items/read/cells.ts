import { assignedTo, isElement, isSwitchedOff, isText, matches } from '../../../common/dom.js';
import { textOf } from '../../../common/text.js';
import { ACROSS } from '../../../tables/table.js';
import { CELLS, ROWS, headerOf, placer, type Headers } from './headers.js';

export interface RowContext {
  by: string[];
  headers: Headers;
  readsTexts: boolean;
  /** The texts of items that have not changed since they were read, and hold nothing else to read. */
  texts: WeakMap<Node, string | undefined>;
  isItem(element: Element): boolean;
  /** Hears of what a slot in the row shows, which may lie outside all that is observed. */
  onSlotted(node: Node): void;
  /** Whether an element in the row holds rows of its own, which are then none of this one's text. */
  takesAsRows(element: Element): boolean;
}

export interface Cell {
  text?: string;
  item?: Element;
  header?: string;
  /** Rows are nested in it, and are none of its text. */
  holdsRows?: boolean;
}

export const trimmed = (text: string) =>
  text.replace(/\s+/g, ' ').replace(/^[ \p{Cf}]+|[ \p{Cf}]+$/gu, '');

/** None for a cell whose text has given way to an editor or a spinner. */
function valueIn(node: Node): string | undefined {
  const text = trimmed(textOf(node));
  const hasElements = isElement(node) && node.firstElementChild;
  if (!hasElements || (text && !node.querySelector('select,textarea'))) return text;
}

/** A piece of text that is neither an item nor a table cell. */
export function pieceOf(node: Node): Cell[] {
  const text = valueIn(node);
  return text ? [{ text }] : [];
}

/** A row's items, its other table cells, and each other piece of text, in their order. */
export function cellsOf(row: Element, isLoose: boolean, context: RowContext): Cell[] {
  const { headers, readsTexts, texts, isItem, takesAsRows } = context;
  const placeOf = placer();
  let nestedCount = 0;

  function headerFor(cell: Element) {
    const [place, span] = placeOf(cell);
    const isAcross = span > 1 && cell.parentElement!.childElementCount === 1;
    return isAcross ? ACROSS : headerOf(cell, place, headers);
  }

  function childrenOf(element: Element) {
    const assigned = assignedTo(element);
    assigned.forEach(context.onSlotted);
    if (assigned.length) return assigned;
    return element.firstElementChild ? [...element.childNodes] : [];
  }

  function cellsIn(node: Node, outerHeader?: string): Cell[] {
    if (!isElement(node)) return readsTexts && isText(node) ? pieceOf(node) : [];
    const isCell = matches(node, CELLS);
    const header = isCell ? headerFor(node) : outerHeader;
    if (node !== row && texts.has(node)) return [{ item: node, header, text: texts.get(node) }];
    if (node !== row && isSwitchedOff(node)) return [];
    if (node !== row && takesAsRows(node)) {
      nestedCount++;
      return [];
    }

    const nestedBefore = nestedCount;
    const children = childrenOf(node);
    const inner = children.flatMap((child) => cellsIn(child, header));
    const innerItems = inner.filter(({ item }) => item);
    // A row of several pieces is an item as a whole, and not a cell of itself.
    const item = (node !== row || (isLoose && inner.length < 2)) && isItem(node) ? node : undefined;
    if (!item && (!isCell || innerItems.length))
      return children.length || !readsTexts ? inner : pieceOf(node);

    if (nestedCount > nestedBefore)
      return [
        { item, header, text: inner.map(({ text }) => text).join(' '), holdsRows: true },
        ...innerItems,
      ];
    const text = readsTexts ? valueIn(node) : undefined;
    const isPlain = !innerItems.length && !(children.length && node.querySelector(ROWS));
    if (item && isPlain) texts.set(item, text);
    return [{ item, header, text }, ...innerItems];
  }

  return cellsIn(row);
}
