import { isPlaceholder, textOf, visiblePart } from '../values/text.js';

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
  /** Its first cell that has text, and the next if the first only counts the rows. */
  nameCells: Cell[];
  /** The name that those give it. */
  name?: string;
  /** Whether the first column runs without gaps, and so is surely a count. */
  isNumbered: boolean;
  /** It has no text but dashes, as a skeleton. */
  isBlank: boolean;
}

/** Reads the rows of one host, time after time. */
export class RowReader {
  /** A column that has counted from 1 is still a count when a filter leaves gaps in it. */
  #hasCounted = false;

  read(elements: Element[]): Row[] {
    const firstCells = elements.map(firstCellsOf);
    const numbered = firstCells.filter((cells) => numberIn(cells) >= 0);
    const lowest = numbered.reduce((least, cells) => Math.min(least, numberIn(cells)), Infinity);
    const isNumbered = countsRows(numbered, lowest);
    this.#hasCounted ||= isNumbered && lowest <= 1 && numbered.length > 1;

    return elements.map((element, i) => {
      const cells = firstCells[i]!;
      const hasCount = (isNumbered || this.#hasCounted) && numberIn(cells) >= 0;
      return {
        element,
        nameCells: cells.slice(0, hasCount ? 2 : 1),
        // Another page of a counted list may have other records with the same words.
        name: hasCount ? `${lowest} ${cells[1]!.text}` : cells[0]?.text,
        isNumbered,
        isBlank: !cells[0] && isPlaceholder(textOf(element) + '-'),
      };
    });
  }
}

/** Whether the cells that name a row are no longer as they were read. */
export function isRenamed({ element, nameCells }: Row): boolean {
  const now = firstCellsOf(element);
  return !nameCells[0] || nameCells.some(({ text }, i) => text !== now[i]?.text);
}

/** The first two that have text. It looks inside a wrapper that holds all the text. */
function firstCellsOf(parent: Node): Cell[] {
  const cells: Cell[] = [];
  const hasCells = (parent as Partial<Element>).firstElementChild;
  for (const node of hasCells ? parent.childNodes : [parent]) {
    const text = visiblePart(textOf(node));
    if (WORDING.test(text) && cells.push({ node, text }) === 2) break;
  }
  return hasCells && cells.length === 1 ? firstCellsOf(cells[0]!.node) : cells;
}

/** The number in a row's first cell, if that may be a count of rows. */
const numberIn = ([first, second]: Cell[]) => Number(second && COUNT.exec(first!.text)?.[1]);

/**
 * Past a first page, numbers without gaps could as well be ids or years. They are then taken for a
 * count only if the words beside them can name the rows.
 */
function countsRows(numbered: Cell[][], lowest: number): boolean {
  const words = numbered.map((cells) => cells[1]!.text).filter((text) => /\p{L}/u.test(text));
  return (
    numbered.every((cells) => numberIn(cells) - lowest < numbered.length) &&
    (lowest <= 1 || new Set(words).size === numbered.length)
  );
}
