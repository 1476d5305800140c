import { isRewrite } from '../../../common/observe.js';
import { SWITCH } from '../../../common/switch.js';
import { isElement, rootOf } from '../../../common/nodes.js';
import { lineageOf, parentOf } from '../../../common/flat-tree.js';
import { listen } from '../../../common/listen.js';
import { outsideZone } from '../../../common/timers.js';
import { stopAll, type Stop } from '../../../common/share.js';
import { ANY_CONTENT } from '../../../page/page-changes.js';
import type { ItemOptions } from './selection.js';

/** Under such a selector, a new element can decide whether its siblings are items. */
const POSITIONAL = /[+~]|-(child|of-type)/;

/** Says which nodes have to be read again. It keeps none of them, so a hidden tab piles nothing up. */
export class Mutations {
  #observer = outsideZone(() => new MutationObserver((records) => this.#report(records)));
  #init: MutationObserverInit;
  #isPositional: boolean;
  #forget: (node: Node) => void;
  #onChange: () => void;
  #stops: Stop[] = [];

  constructor(
    host: Element,
    { each, by = [], target }: ItemOptions,
    forget: (node: Node) => void,
    onChange: () => void,
  ) {
    this.#forget = forget;
    this.#onChange = onChange;
    this.#isPositional = POSITIONAL.test(each);
    // Grids restyle their cells all the time. Only attributes that may select, name or order count.
    const inSelector = each.replaceAll('.', ' class ').match(/[\w-]+/g) ?? [];
    const names = by.flatMap((name) => [name, name.toLowerCase()]);
    const attributeFilter = ['id', 'aria-rowindex', SWITCH, ...names, ...inSelector];
    this.#init = { ...ANY_CONTENT, attributeFilter, attributeOldValue: true };
    for (const ancestor of lineageOf(host))
      this.#observer.observe(ancestor, { attributeFilter: names, attributeOldValue: true });
    // A target may come later, or be replaced.
    for (const node of target ? lineageOf(host).map(rootOf) : [host]) {
      this.#observer.observe(node, this.#init);
      this.#stops.push(listen(node, 'slotchange', this.#onSlotChange));
    }
  }

  /** For what is drawn in the roots but lies outside them: a shadow root, or what a slot shows. */
  observe(node: Node) {
    this.#observer.observe(node, this.#init);
    // Keeping a way to remove this listener would keep every component that was ever read.
    node.addEventListener('slotchange', this.#onSlotChange);
  }

  /** Takes in the changes that have not been reported yet. */
  catchUp() {
    this.#take(this.#observer.takeRecords());
  }

  stop() {
    this.#observer.disconnect();
    stopAll(this.#stops);
  }

  #onSlotChange = ({ target }: Event) => this.#report([{ target: target as Node }]);

  #report(records: Partial<MutationRecord>[]) {
    this.#take(records);
    this.#onChange();
  }

  #take(records: Partial<MutationRecord>[]) {
    const [around, within] = [new Set<Node>(), new Set<Node>()];
    for (const record of records) {
      // AG Grid sets its `role` anew with each update.
      if (isRewrite(record)) continue;
      const { target, attributeName, addedNodes = [], removedNodes = [] } = record;
      const movesItems = this.#isPositional && [...addedNodes, ...removedNodes].some(isElement);
      for (const node of attributeName || movesItems ? [target!] : addedNodes) within.add(node);
      for (
        let node: Node | undefined = target;
        node && !around.has(node);
        node = parentOf(node as Element)
      ) {
        around.add(node);
      }
    }
    around.forEach(this.#forget);
    for (const node of within) {
      this.#forget(node);
      (node as Partial<Element>).querySelectorAll?.('*').forEach(this.#forget);
    }
  }
}
