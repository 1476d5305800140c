import { assignedTo } from '../../../common/flat-tree.js';
import { matches, isElement } from '../../../common/nodes.js';
import { groupBy } from '../../../tables/group-by.js';
import type { Stop } from '../../../common/share.js';
import { isTooMany, itemTest, rootsOf, type ItemOptions } from './selection.js';
import { ROWS, headersAfter, isHeaderRow, type Headers } from './headers.js';
import { Mutations } from './mutations.js';
import type { PageRow } from '../page-row.js';
import { readRow } from './read-row.js';

const HOLDERS = `${ROWS},table,ul,ol,[role$=grid]`;
const NO_HEADERS: Headers = {};

type Table = PageRow[];

/** What was read in one element. It holds until something in it changes, or the headers before it. */
interface TablesRead {
  tables: Table[];
  headersBefore: Headers;
  headersAfter: Headers;
  /** The element taken as one row of cells. */
  asRow?: Table[];
}

/** Reads a host's items into tables. What has not changed is not read again, and stays the same object. */
export class TableReader {
  #host: Element;
  #options: ItemOptions;
  readonly readsTexts: boolean;
  #readings = new WeakMap<Node, TablesRead>();
  #texts = new WeakMap<Node, string | undefined>();
  #mutations: Mutations;
  #roots = new Set<Element>();
  #isItem: (element: Element) => boolean;
  /** Headers come before their rows, so the last ones read are in force. */
  #headers = NO_HEADERS;
  readonly stop: Stop;

  constructor(host: Element, options: ItemOptions, readsTexts: boolean, onChange: () => void) {
    this.#host = host;
    this.#options = options;
    this.readsTexts = readsTexts;
    const isMatch = itemTest(host, options);
    this.#isItem = (element) => !this.#roots.has(element) && isMatch(element);
    const forget = (node: Node) => {
      this.#readings.delete(node);
      this.#texts.delete(node);
    };
    this.#mutations = new Mutations(host, options, forget, onChange);
    this.stop = () => this.#mutations.stop();
  }

  read(): Table[] {
    const host = this.#host;
    const roots = new Set(rootsOf(host, this.#options));
    this.#roots = roots;
    this.#headers = NO_HEADERS;
    this.#mutations.catchUp();
    const { target } = this.#options;
    const isOutermost = (root: Element) =>
      !target || !roots.has(root.parentElement?.closest(target.selector) as Element);
    const tables = this.#tablesAmong([...roots].filter(isOutermost));
    let itemCount = 0;
    for (const table of tables) for (const { items } of table) itemCount += items.size;
    return isTooMany(host, itemCount) ? [] : tables;
  }

  #readingOf(element: Element): TablesRead {
    const headersBefore = this.#headers;
    let reading = this.#readings.get(element);
    // A `dd` is read with its `dt`, which may have changed alone.
    if (reading?.headersBefore !== headersBefore || element.localName === 'dd') {
      const tables = this.#tablesIn(element);
      reading = { tables, headersBefore, headersAfter: this.#headers };
      this.#readings.set(element, reading);
    }
    this.#headers = reading.headersAfter;
    return reading;
  }

  #tablesIn(element: Element): Table[] {
    if (matches(element, ROWS)) {
      const isHeader = isHeaderRow(element);
      if (isHeader && this.readsTexts) this.#headers = headersAfter(element, this.#headers);
      const tables = this.#asRow(element);
      for (const [row] of isHeader ? tables : []) row!.isHeader = true;
      return tables;
    }
    if (this.#isItem(element)) return this.#asRow(element, true);

    const assigned = assignedTo(element).filter(isElement);
    const shadow = element.firstElementChild && element.shadowRoot;
    for (const node of shadow ? [shadow] : assigned) this.#mutations.observe(node);
    const tables = this.#tablesAmong(
      assigned.length ? assigned : childElementsOf(shadow ?? element),
    );
    // A block that holds one item and its label is a card, unless the item has words of its own.
    const only = tables.length === 1 && tables[0]!.length === 1 ? tables[0]![0] : undefined;
    if (!only?.isLoose) return tables;
    if (!only.cells.has(0) && /\p{L}{4}/u.test([...only.cells.values()].join())) return tables;
    const card = this.#asRow(element);
    return card[0]?.[0]!.cells.has(-1) ? card : tables;
  }

  /** A row that is alone in its element joins the rows beside that element. */
  #tablesAmong(elements: Element[]): Table[] {
    const readings = elements.map((element) => this.#readingOf(element));
    const widths = groupBy(readings.filter(widthOf), widthOf);
    const [headers, rows]: [Table, Table] = [[], []];
    const tables: Table[] = [];
    readings.forEach((reading, i) => {
      const isRow = (widths.get(widthOf(reading))?.length ?? 0) > 1;
      if (isRow) reading.asRow ??= this.#asRow(elements[i]!);
      for (const table of isRow ? reading.asRow! : reading.tables) {
        if (table.length > 1) tables.push(table);
        else (table[0]!.isHeader ? headers : rows).push(table[0]!);
      }
    });
    if (rows[0]?.index || rows[1]?.index) rows.sort((a, b) => a.index - b.index);
    return [...[headers, rows].filter((table) => table.length), ...tables];
  }

  /** The row, if it has items, and the tables that are nested in it. */
  #asRow(element: Element, isLoose = false): Table[] {
    const headers = this.#headers;
    const nested: Table[] = [];
    const row = readRow(element, isLoose, {
      by: this.#options.by ?? [],
      headers,
      readsTexts: this.readsTexts,
      texts: this.#texts,
      isItem: this.#isItem,
      onSlotted: (node) => this.#mutations.observe(node),
      takesAsRows: (inner) => {
        const { tables = [] } = matches(inner, HOLDERS) ? this.#readingOf(inner) : {};
        const areRows = tables.some(([first]) => !first!.isLoose);
        if (areRows) nested.push(...tables);
        return areRows;
      },
    });
    this.#headers = headers;
    return row.items.size ? [[row], ...nested] : nested;
  }
}

function childElementsOf(parent: ParentNode) {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
    children.push(child);
  return children;
}

/** How many plain items an element holds. Siblings that hold equally many are rows of cells. */
const widthOf = ({ tables: [table, other] }: TablesRead) =>
  !other && table?.[1]?.isLoose && table.some(({ cells }) => cells.has(0)) ? table.length : 0;
