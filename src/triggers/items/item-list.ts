import { rootOf } from '../../common/dom.js';
import { listen } from '../../common/listen.js';
import { ANY_CONTENT } from '../../common/page-changes.js';
import { outsideZone } from '../../common/schedule.js';
import type { Stop } from '../../common/share.js';
import { warn } from '../../common/warn.js';
import { textOf } from '../values/text.js';
import { itemsIn, rootsOf, type ItemOptions } from './find.js';
import type { Item } from './item.js';
import { readItems } from './names.js';
import { RowReader, isRenamed } from './rows.js';

const MAX_ITEMS = 100_000;

/** Keeps a host's items up to date, and reads again only those that may have changed. */
export class ItemList {
  items = new Map<Node, Item>();
  #rowReader = new RowReader();
  #host: Element;
  #options: ItemOptions;
  #roots: Element[] = [];
  /** The nodes in which something has changed since the last reading. */
  #changed = new Set<Node>();
  #observer: MutationObserver;
  #stopListening: Stop;

  constructor(host: Element, options: ItemOptions, onChange: () => void) {
    this.#host = host;
    this.#options = options;
    const onRecords = (records: Partial<MutationRecord>[]) => {
      // An attribute can make its element an item, or another record's.
      for (const { target, attributeName } of records) {
        this.#changed.add((attributeName && target!.parentNode) || target!);
      }
      onChange();
    };
    this.#observer = outsideZone(() => new MutationObserver(onRecords));
    this.#stopListening = listen(host, 'slotchange', () => onRecords([{ target: host }]));
  }

  stop() {
    this.#observer.disconnect();
    this.#stopListening();
  }

  /** The matches as they are at this moment. */
  elements(roots = rootsOf(this.#host, this.#options)): Element[] {
    const elements = itemsIn(roots, this.#options);
    if (elements.length <= MAX_ITEMS) return elements;
    warn(this.#host, 'ignores each. It takes at most 100,000 items.');
    return [];
  }

  /** Returns the items that were read again: as they were, and as they are. */
  read(readsAll: boolean): [before: Item[], now: Item[]] {
    const before = !readsAll && this.#onlyChangedTexts();
    this.#changed.clear();
    if (!before) return [[...this.items.values()], this.#readAll()];
    const now = before.map((item) => ({ ...item, text: textOf(item.element) }));
    for (const item of now) this.items.set(item.element, item);
    return [before, now];
  }

  /** The items in which something changed, unless that may have added, removed or renamed any. */
  #onlyChangedTexts(): Item[] | undefined {
    const { each, target } = this.#options;
    const roots = target ? rootsOf(this.#host, this.#options) : this.#roots;
    if (new Set([...roots, ...this.#roots]).size > Math.min(roots.length, this.#roots.length))
      return;
    const items = new Set<Item>();
    for (const node of this.#changed) {
      const item = this.#itemAround(node);
      if (item) items.add(item);
      else if (roots.some((root) => root.contains(node) || node.contains(root))) return;
    }
    const isInPlace = ({ element, name, row }: Item) =>
      name &&
      !(row && isRenamed(row)) &&
      !element.querySelector(each) &&
      !this.#itemAround(element.parentNode);
    if ([...items].every(isInPlace)) return [...items];
  }

  #itemAround(node: Node | null): Item | undefined {
    return node ? (this.items.get(node) ?? this.#itemAround(node.parentElement)) : undefined;
  }

  #readAll(): Item[] {
    const { each, by = [], target } = this.#options;
    const roots = (this.#roots = rootsOf(this.#host, this.#options));
    // Grids restyle their cells all the time. Only attributes that may select or name are heard.
    const inSelector = each.replaceAll('.', ' class ').match(/[\w-]+/g) ?? [];
    const options = { ...ANY_CONTENT, attributeFilter: ['id', ...by, ...inSelector] };
    // A target may come later, or be replaced.
    for (const node of target ? [rootOf(this.#host), ...roots] : roots) {
      this.#observer.observe(node, options);
    }
    const items = readItems(this.elements(roots), roots, by, this.#rowReader);
    this.items = new Map(items.map((item) => [item.element, item]));
    return items;
  }
}
