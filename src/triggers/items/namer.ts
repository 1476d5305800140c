import { closest } from '../../common/dom.js';
import { groupBy } from '../../common/group-by.js';
import { isPlaceholder, textOf, visiblePart } from '../values/text.js';
import type { Item } from './item.js';
import { ROWS, countsRows, numberOf, rowOf, type Row } from './rows.js';

const HEADERS = 'thead th,[scope=col],[role=columnheader]';

/** Reads items, and says whose value each is. */
export class Namer {
  /** Whether some rows share a name, and so do not play. */
  hasTwins = false;
  /** A column that has counted from 1 is still a count when a filter leaves gaps in it. */
  #hasCounted = false;

  read(elements: Element[], roots: Element[], by: string[] | undefined): Item[] {
    const byRow = groupBy(elements, (element) => closest(element, ROWS));
    const rows = new Map<Element | undefined, Row>();
    for (const row of byRow.keys()) {
      if (row && roots.some((root) => root.contains(row))) rows.set(row, rowOf(row));
    }
    const numbered = [...rows.values()].filter((row) => numberOf(row) >= 0);
    const lowest = numbered.reduce((least, row) => Math.min(least, numberOf(row)), Infinity);
    const counts = countsRows(numbered, lowest);
    this.#hasCounted ||= counts && lowest <= 1 && numbered.length > 1;

    /** Items that are named by the text of their row. */
    const guessed = new Set<Item>();
    const items = [...byRow].flatMap(([rowElement, members]) => {
      const row = rows.get(rowElement);
      const hasCount = !!row && (counts || this.#hasCounted) && numberOf(row) >= 0;
      if (row) row.nameCell = row.cells[hasCount ? 1 : 0];
      const rowText = row?.nameCell?.text;
      const isBlankRow = row && !rowText && isBlank(row.element);
      return members.map((element) => {
        const text = isBlankRow ? undefined : textOf(element);
        const label = valuesOf(element, by) || idOf(element) || (row && idOf(row.element)) || '';
        const isCounter = hasCount && (counts || !label) && row.cells[0]!.node.contains(element);
        const item: Item = { element, text, label, row, isCounter };
        if (!label && rowText && (members[1] || rowText !== visiblePart(text!))) {
          // Another page of a counted list may have other records with the same words.
          item.label = hasCount ? `${lowest} ${rowText}` : rowText;
          guessed.add(item);
        }
        return item;
      });
    });

    // A place in a row means the same only among the same columns.
    const columns = columnsOf(roots);
    for (const [label, group] of groupBy(items, ({ label }) => label)) {
      const isGuessed = guessed.has(group[0]!);
      if (isGuessed && group[0]!.row !== group.at(-1)!.row) this.hasTwins = true;
      else if (label) {
        group.forEach((item, place) => {
          item.name =
            group[1] || isGuessed ? `${label} ${place}/${group.length} ${columns}` : label;
        });
      }
    }
    return items;
  }
}

// A form's `id` property may be a field of that name.
const idOf = (element: Element) => element.getAttribute('id');

/** The values of the attributes in `by`, if the element or its ancestors have them all. */
function valuesOf(element: Element, by: string[] = []): string | undefined {
  const values = by.map((name) =>
    closest(element, `[${name.replace(/[:.]/g, '\\$&')}]`)?.getAttribute(name),
  );
  if (values.every(Boolean)) return values.join(' ');
}

const isBlank = (row: Element) => isPlaceholder(`${textOf(row)}-`) && !row.querySelector('img');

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
