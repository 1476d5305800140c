import { SWITCHED_OFF } from '../../../common/switch.js';
import { matches } from '../../../common/nodes.js';
import { isDashes, textOf } from '../../../common/text.js';
import type { Column } from '../../../tables/table.js';
import { LOOK, WHOLE, digestOf, type PageRow } from '../page-row.js';
import { CellReader, pieceOf, trimmed, type Cell, type RowContext } from './cells.js';
import { keysIn } from './keys.js';

/** Reads one element as a row. */
export function readRow(element: Element, isLoose: boolean, context: RowContext): PageRow {
  const { by, readsTexts, isItem } = context;
  const cells = new CellReader(element, isLoose, context).read();
  if (readsTexts) cells.push(...termOf(element));
  const row = inColumns(cells, element, isLoose, by);
  if (cells[0]?.item !== element && isItem(element)) row.items.set(WHOLE, element);
  const look = readsTexts && !cells.some(({ text }) => text) && lookOf(element);
  if (look) row.cells.set(LOOK, digestOf(look));
  return row;
}

const termOf = ({ previousElementSibling: term }: Element) =>
  term?.localName === 'dt' ? pieceOf(term) : [];

/** Gives each cell a column: its key, or its header, or its place. */
function inColumns(cells: Cell[], element: Element, isLoose: boolean, by: string[]): PageRow {
  const { rowKey, keyOf } = keysIn(element, by);
  const index = indexOf(element);
  const offCount = element.querySelectorAll(SWITCHED_OFF).length;
  const row: PageRow = { isLoose, index, offCount, cells: new Map(), items: new Map() };
  const isBlank = !isLoose && cells.every(({ text }) => !text || isDashes(text));
  const nextPlace = placeCounter();
  for (const { text, item, header, holdsRows } of cells) {
    const key = item && item !== element && keyOf(item);
    let column: Column = key || header || nextPlace(!!item);
    // Its text is not to be compared with one that took in the nested rows.
    if (holdsRows) column += '>';
    while (row.cells.has(column)) column += '+';
    row.cells.set(column, isBlank ? undefined : text);
    if (item) row.items.set(column, item);
    row.key ||= key || undefined;
  }
  row.key = rowKey || row.key;
  return row;
}

/** Items count up from 0 and the rest down from -1, so that a badge that comes and goes shifts no item. */
function placeCounter() {
  let [itemPlace, otherPlace] = [-1, 0];
  return (isItem: boolean) => {
    if (isItem) itemPlace++;
    else otherPlace--;
    return isItem ? itemPlace : otherPlace;
  };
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
