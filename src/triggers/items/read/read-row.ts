import {
  SWITCHED_OFF,
  assignedTo,
  isElement,
  isSwitchedOff,
  isText,
  matches,
} from '../../../common/dom.js';
import { ACROSS, type Column } from '../../../tables/table.js';
import { isDashes, textOf } from '../../../common/text.js';
import { CELLS, ROWS, headerOf, placer, type Headers } from './headers.js';
import { keysIn } from './keys.js';
import { LOOK, WHOLE, type PageRow } from '../page-row.js';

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

interface Cell {
  text?: string;
  item?: Element;
  header?: string;
}

const trimmed = (text: string) =>
  text.replace(/\s+/g, ' ').replace(/^[ \p{Cf}]+|[ \p{Cf}]+$/gu, '');

/** None for a cell whose text has given way to an editor or a spinner. */
function valueIn(node: Node): string | undefined {
  const text = trimmed(textOf(node));
  const hasElements = isElement(node) && node.firstElementChild;
  if (!hasElements || (text && !node.querySelector('select,textarea'))) return text;
}

/** A picture, a field, or what a component shows. */
const lookOf = (row: Element) =>
  [row, ...row.querySelectorAll('*')]
    .map((each) =>
      matches(each, 'img,input')
        ? each.outerHTML
        : trimmed([...(each.shadowRoot?.childNodes ?? [])].map((node) => textOf(node)).join('')),
    )
    .join('');

/** Virtual lists keep their rows in any order, and number them or give them an offset. */
function indexOf(row: Element) {
  const [, offset] =
    /(?:(?<!-)top: ?|translateY\()([\d.]+)px/.exec(row.getAttribute('style') ?? '') ?? [];
  return Number(row.getAttribute('aria-rowindex') ?? offset);
}

/** Reads a row's cells: its items, its other table cells, and each other piece of text. */
export function readRow(element: Element, isLoose: boolean, context: RowContext): PageRow {
  const { by, headers, readsTexts, texts, isItem, takesAsRows } = context;
  const placeOf = placer();

  function cellsIn(node: Node, header?: string): Cell[] {
    if (!isElement(node)) return readsTexts && isText(node) ? piece(node) : [];
    const isRow = node === element;
    const isKnown = !isRow && texts.has(node);
    const isCell = matches(node, CELLS);
    if (isCell) {
      const [place, span] = placeOf(node);
      const isAcross = span > 1 && node.parentElement!.childElementCount === 1;
      header = isAcross ? ACROSS : headerOf(node, place, headers);
    }
    if (isKnown) return [{ item: node, header, text: texts.get(node) }];
    if (!isRow && (isSwitchedOff(node) || takesAsRows(node))) return [];
    const assigned = assignedTo(node);
    assigned.forEach(context.onSlotted);
    const children = assigned[0] ? assigned : node.firstElementChild ? [...node.childNodes] : [];
    const inner = children.flatMap((child) => cellsIn(child, header));
    const items = inner.filter(({ item }) => item);
    const item = (!isRow || (isLoose && !inner[1])) && isItem(node) ? node : undefined;
    if (item || (isCell && !items[0])) {
      const text = readsTexts ? valueIn(node) : undefined;
      if (item && !items[0] && !(children[0] && node.querySelector(ROWS))) texts.set(item, text);
      return [{ item, header, text }, ...items];
    }
    return children[0] || !readsTexts ? inner : piece(node);
  }
  function piece(node: Node): Cell[] {
    const text = valueIn(node);
    return text ? [{ text }] : [];
  }

  const found = cellsIn(element);
  const term = element.previousElementSibling;
  if (readsTexts && term?.localName === 'dt') found.push(...piece(term));

  const { rowKey, keyOf } = keysIn(element, by);
  const index = indexOf(element);
  const offCount = element.querySelectorAll(SWITCHED_OFF).length;
  const row: PageRow = { isLoose, index, offCount, cells: new Map(), items: new Map() };
  const isBlank = !isLoose && found.every(({ text }) => !text || isDashes(text));
  // Items count up and the rest down, so that a badge that comes and goes shifts no item.
  const places = { item: 0, other: -1 };
  for (const { text, item, header } of found) {
    const key = item && item !== element && keyOf(item);
    let column: Column = key || header || (item ? places.item++ : places.other--);
    while (row.cells.has(column)) column += '+';
    row.cells.set(column, isBlank ? undefined : text);
    if (item) row.items.set(column, item);
    row.key ||= key || undefined;
  }
  row.key = rowKey || row.key;
  if (found[0]?.item !== element && isItem(element)) row.items.set(WHOLE, element);
  if (readsTexts && !found.some(({ text }) => text)) {
    const look = lookOf(element);
    if (look) row.cells.set(LOOK, look);
  }
  return row;
}
