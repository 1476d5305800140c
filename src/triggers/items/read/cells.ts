import { assignedTo } from '../../../common/flat-tree.js';
import { isElement, matches } from '../../../common/nodes.js';
import { isSwitchedOff } from '../../../common/switch.js';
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

/** Reads a row's items, its other table cells, and each other piece of text, in their order. */
export class CellReader {
  #row: Element;
  #isLoose: boolean;
  #context: RowContext;
  #placeOf = placer();
  /** How many tables or lists have been found in the row so far. */
  #nestedCount = 0;

  constructor(row: Element, isLoose: boolean, context: RowContext) {
    this.#row = row;
    this.#isLoose = isLoose;
    this.#context = context;
  }

  read(): Cell[] {
    return this.#cellsIn(this.#row);
  }

  #cellsIn(node: Node, outerHeader?: string): Cell[] {
    if (!isElement(node)) return this.#piecesIn(node);
    const isCell = matches(node, CELLS);
    const header = isCell ? this.#headerFor(node) : outerHeader;
    const known = node !== this.#row && this.#withoutReading(node, header);
    if (known) return known;

    const { hasChildren, inner, holdsRows } = this.#contentOf(node, header);
    const innerItems = inner.filter(({ item }) => item);
    const item = this.#countsAsItem(node, inner) ? node : undefined;
    const isWrapper = !item && (!isCell || innerItems.length > 0);
    if (isWrapper) return hasChildren ? inner : this.#piecesIn(node);

    const text = holdsRows ? inner.map(({ text }) => text).join(' ') : this.#textIn(node);
    if (item && !holdsRows && !innerItems.length) this.#keepText(item, text, hasChildren);
    return [{ item, header, text, holdsRows }, ...innerItems];
  }

  /** The cells of an element whose text is known, that is switched off, or that holds rows of its own. */
  #withoutReading(element: Element, header?: string): Cell[] | undefined {
    const { texts, takesAsRows } = this.#context;
    if (texts.has(element)) return [{ item: element, header, text: texts.get(element) }];
    if (isSwitchedOff(element)) return [];
    if (!takesAsRows(element)) return;
    this.#nestedCount++;
    return [];
  }

  #contentOf(element: Element, header?: string) {
    const nestedBefore = this.#nestedCount;
    const children = this.#childrenOf(element);
    const inner = children.flatMap((child) => this.#cellsIn(child, header));
    return { hasChildren: children.length > 0, inner, holdsRows: this.#nestedCount > nestedBefore };
  }

  /** None for an element that holds only text, which is read as one. */
  #childrenOf(element: Element) {
    const assigned = assignedTo(element);
    assigned.forEach(this.#context.onSlotted);
    if (assigned.length) return assigned;
    return element.firstElementChild ? [...element.childNodes] : [];
  }

  #headerFor(cell: Element) {
    const [place, span] = this.#placeOf(cell);
    const isAcross = span > 1 && cell.parentElement!.childElementCount === 1;
    return isAcross ? ACROSS : headerOf(cell, place, this.#context.headers);
  }

  /** A row of several pieces is an item as a whole, and not a cell of itself. */
  #countsAsItem(element: Element, inner: Cell[]) {
    const mayBeCell = element !== this.#row || (this.#isLoose && inner.length < 2);
    return mayBeCell && this.#context.isItem(element);
  }

  #piecesIn(node: Node) {
    return this.#context.readsTexts ? pieceOf(node) : [];
  }

  #textIn(element: Element) {
    return this.#context.readsTexts ? valueIn(element) : undefined;
  }

  /** Not for an item with rows in it, which may come to be items. */
  #keepText(item: Element, text: string | undefined, hasChildren: boolean) {
    if (!hasChildren || !item.querySelector(ROWS)) this.#context.texts.set(item, text);
  }
}
