import { closest } from '../../common/dom.js';
import { groupBy } from '../../common/group-by.js';
import { textOf, visiblePart } from '../values/text.js';
import type { Item } from './item.js';
import { ROWS, type Row, type RowReader } from './rows.js';

const HEADERS = 'thead th,[scope=col],[role=columnheader]';

/** Reads items, and says whose value each is. */
export function readItems(
  elements: Element[],
  roots: Element[],
  by: string[],
  rowReader: RowReader,
): Item[] {
  const byRow = groupBy(elements, (element) => closest(element, ROWS));
  const rowElements = [...byRow.keys()].filter(
    (row) => row && roots.some((root) => root.contains(row)),
  );
  const rows = new Map(rowReader.read(rowElements as Element[]).map((row) => [row.element, row]));
  const items = [...byRow].flatMap(([row, members]) =>
    members.map((element) => itemOf(element, by, rows.get(row!), members.length === 1)),
  );

  // A place in a row means the same only among the same columns.
  const columns = columnsOf(roots);
  for (const [label, group] of groupBy(items, ({ label }) => label)) {
    const { row } = group[0]!;
    const isRowText = label === row?.name;
    if (!label || (isRowText && row !== group.at(-1)!.row)) continue;
    group.forEach((item, place) => {
      item.name = group[1] || isRowText ? `${label} ${place}/${group.length} ${columns}` : label;
    });
  }
  return items;
}

function itemOf(element: Element, by: string[], row: Row | undefined, isAlone: boolean): Item {
  const text = textOf(element);
  const given = valuesOf(element, by) || idOf(element) || (row && idOf(row.element));
  // A row that holds nothing but this text cannot be named by it.
  const label = given || (isAlone && row?.name === visiblePart(text) ? '' : (row?.name ?? ''));
  const counter = row?.nameCells[1] && (row.isNumbered || !given) && row.nameCells[0];
  const showsCount = counter && (counter.node.contains(element) || element.contains(counter.node));
  return {
    element,
    label,
    row,
    text: row?.isBlank ? undefined : text,
    count: showsCount ? counter.text : undefined,
  };
}

// A form's `id` property may be a field of that name.
const idOf = (element: Element) => element.getAttribute('id');

/** The values of the attributes in `by`, if the element or its ancestors have them all. */
function valuesOf(element: Element, by: string[]): string | undefined {
  const values = by.map((name) =>
    closest(element, `[${name.replace(/[:.]/g, '\\$&')}]`)?.getAttribute(name),
  );
  if (values.every(Boolean)) return values.join(' ');
}

/** A short number for the column headers. Only letters count, not sort arrows or live totals. */
function columnsOf(roots: Element[]): number {
  const headers = roots.flatMap((root) => [...root.querySelectorAll(HEADERS)]);
  const letters =
    headers
      .map((header) => textOf(header))
      .join()
      .match(/\p{L}/gu) ?? [];
  return letters.reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 1e6, 0);
}
