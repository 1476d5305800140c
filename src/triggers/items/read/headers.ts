import { memoize } from '../../../common/memoize.js';
import { textOf } from '../../../common/text.js';
import { isAmount } from '../../../tables/texts.js';

export const ROWS = 'tr,[role=row],li';
export const CELLS = 'td,th,[role$=cell],[role$=header]';

/** The names of columns, by their place from 1, and by their header's id. */
export type Headers = Record<string, string>;

/** Equal headers are one object, so rows that were read under them need not be read again. */
const interned = memoize((json) => JSON.parse(json) as Headers);

/** `7` and `$1,204` are totals, whereas `2024` may name a column. */
const isTotal = ({ textContent }: Element) =>
  /^\P{L}+$/u.test(textContent) &&
  isAmount(textContent.trim()) &&
  !/^\s*\d{4}\s*$/.test(textContent);

/** Totals may stand among the headers. But numbers under a header that spans them name columns. */
function holdsTotals(row: Element): boolean {
  const cells = [...row.children];
  const above = row.previousElementSibling;
  const spans = (cell: Element) =>
    (cell as HTMLTableCellElement).colSpan > 1 || cell.hasAttribute('aria-colspan');
  const isBelowNames = !!above && !!above.querySelector(CELLS) && ![...above.children].some(spans);
  const hasAmountAsData = cells.some(
    (cell) => cell.localName === 'td' && isAmount(cell.textContent.trim()),
  );
  if (hasAmountAsData) return isBelowNames || !!row.closest('thead')?.querySelector('th+th');
  return isBelowNames && cells.some(isTotal);
}

/** A table with no `thead` may begin with its headers. Further down, `th`s hold totals. */
export function isHeaderRow(row: Element | null): boolean {
  if (!row) return false;
  if (row.querySelector('[role=columnheader],thead td,thead th,th+[scope=col]'))
    return !holdsTotals(row);
  const isFirst = () =>
    !(row as HTMLTableRowElement).rowIndex || isHeaderRow(row.previousElementSibling);
  return (
    !!row.querySelector('th+th') &&
    !row.querySelector('td') &&
    isFirst() &&
    ![...row.children].some(isTotal)
  );
}

/** Gives the places that the cells of one row cover, when asked for each in turn. */
export function placer() {
  let next = 1;
  return (cell: Element): [first: number, span: number] => {
    const { colSpan } = cell as Partial<HTMLTableCellElement>;
    // A real table's cells stand in their order, whatever numbers they are given.
    const first = (!colSpan && Number(cell.getAttribute('aria-colindex'))) || next;
    const span = colSpan ?? 1;
    next = first + span;
    return [first, span];
  };
}

/** The headers in force after a row of them. Those in a second row add to the first's names. */
export function headersAfter(row: Element, earlier: Headers): Headers {
  const headers = { ...earlier };
  const placeOf = placer();
  const isBelow = isHeaderRow(row.previousElementSibling);
  for (const cell of row.querySelectorAll(CELLS)) {
    // Sort arrows and a count such as `(12)` come and go on the same column.
    const name = textOf(cell).replace(/\(\d{1,3}\)|[^\p{L}\p{N}]/gu, '');
    const [first, span] = placeOf(cell);
    for (let place = first; place < first + span; place++) {
      headers[place] = ((isBelow && earlier[place]) || '') + name;
    }
    if (cell.id) headers[`#${cell.id}`] = name;
  }
  return interned(JSON.stringify(headers));
}

export const headerOf = (cell: Element, place: number, headers: Headers) =>
  headers[`#${cell.getAttribute('aria-describedby')}`] ?? headers[place];
