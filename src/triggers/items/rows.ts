import { textOf, visiblePart } from '../values/text.js';

export const ROWS = 'tr,[role=row],li';
/** A row's handles, arrows and dashes name nothing. */
const WORDING = /[\p{L}\p{N}]/u;
const COUNT = /^#?(\d+)(\.|st|nd|rd|th)?$/;

interface Cell {
  node: Node;
  text: string;
}

export interface Row {
  element: Element;
  /** Its first two cells that have text. */
  cells: Cell[];
  /** The one of those that names it. */
  nameCell?: Cell;
}

export const rowOf = (element: Element): Row => ({ element, cells: firstCellsOf(element) });

/** Looks inside a wrapper that holds all the text, as a list item often has. */
function firstCellsOf(parent: Node): Cell[] {
  const cells: Cell[] = [];
  const hasCells = (parent as Partial<Element>).firstElementChild;
  for (const node of hasCells ? parent.childNodes : [parent]) {
    const text = visiblePart(textOf(node));
    if (WORDING.test(text) && cells.push({ node, text }) === 2) break;
  }
  return hasCells && cells.length === 1 ? firstCellsOf(cells[0]!.node) : cells;
}

/** Whether the cells that name a row are no longer as they were read. */
export function isRenamed({ element, cells, nameCell }: Row): boolean {
  const now = firstCellsOf(element);
  return [0, cells.indexOf(nameCell!)].some((i) => now[i]?.text !== cells[i]?.text);
}

/** The number in a row's first cell, if that may be a count of rows. */
export const numberOf = ({ cells }: Row) => Number(cells[1] && COUNT.exec(cells[0]!.text)?.[1]);

/**
 * Whether the first column only counts the rows. Past a first page, such numbers could as well be
 * ids or years, so they are taken for a count only if the words beside them can name the rows.
 */
export function countsRows(numbered: Row[], lowest: number): boolean {
  const words = numbered.map(({ cells }) => cells[1]!.text).filter((text) => /\p{L}/u.test(text));
  return (
    numbered.every((row) => numberOf(row) - lowest < numbered.length) &&
    (lowest <= 1 || new Set(words).size === numbered.length)
  );
}
