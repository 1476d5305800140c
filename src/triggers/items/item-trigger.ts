import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { isElement, matches, rootOf } from '../../common/dom.js';
import type { Stop } from '../../common/share.js';
import { warn } from '../../common/warn.js';
import { whenSettled } from '../page-load.js';
import type { Playable } from '../playable.js';
import { Departures } from '../replacement.js';
import { changeBetween } from '../values/snapshot.js';
import { textAfter } from '../values/text.js';
import { Arrivals } from './arrivals.js';
import { rootsOf, type ItemOptions } from './find.js';
import { ItemList } from './item-list.js';
import { ItemReminders } from './item-reminders.js';
import type { Item } from './item.js';
import { changesAmong, pairUp } from './pairing.js';

type Host = ReactiveElement & Record<'watch' | 'remember' | 'appear', unknown>;

/** A host's items, each with its play under way. */
interface Left {
  owner: Element;
  handovers: Map<Item, unknown>;
  isAfterGap?: boolean;
}

const departures = new Departures<Left>();

/** For `each`: compares the items once a frame, and plays those that are changed or new. */
export class ItemTrigger implements ReactiveController {
  #host: Host;
  #player: Playable;
  #options?: ItemOptions;
  /** Only while the host is in a page. */
  #list?: ItemList;
  #root!: Document | ShadowRoot;
  #stopWaiting?: Stop;
  /** Whether the next reading has to take in every item, and not only those that have changed. */
  #readsAll = true;
  /** Once it has played a change of its own, it knows better than any element that it replaces. */
  #hasHistory = false;
  #inherited?: Left;
  /** Whether all items have been played since the last reading, whoever they now belong to. */
  #hasPlayedAll = false;
  #arrivals?: Arrivals;
  #reminders?: ItemReminders;

  constructor(host: Host, player: Playable) {
    this.#host = host;
    this.#player = player;
    host.addController(this);
  }

  /** Starts afresh, with no past to compare with. */
  reset(options: ItemOptions | undefined) {
    const items = [...(this.#list?.items.values() ?? [])];
    for (const item of items) item.stopWaiting?.();
    this.#reminders?.update(items, []);
    this.#list?.stop();
    this.#stopWaiting?.();
    this.#list = this.#reminders = this.#arrivals = this.#inherited = undefined;
    this.#hasHistory = false;
    this.#options = options;
  }

  /** For a play of all items. Nothing without `each`. */
  all(): Element[] | undefined {
    if (!this.#options) return;
    this.hostUpdated();
    this.#hasPlayedAll = true;
    return this.#list?.elements() ?? [];
  }

  isItem(node: unknown): node is Element {
    const options = this.#options;
    if (!options || !isElement(node) || node === this.#host) return false;
    const isInside = () => rootsOf(this.#host, options).some((root) => root.contains(node));
    return this.#list?.items.has(node) || (matches(node, options.each) && isInside());
  }

  hostDisconnected() {
    const { id } = this.#host;
    if (!id || !this.#list) return;
    const items = [...this.#list.items.values()];
    const handovers = new Map(items.map((item) => [item, this.#player.handOver(item.element)]));
    departures.leave(this.#root, id, this.#inherited ?? { owner: this.#host, handovers });
  }

  hostUpdated() {
    const host = this.#host;
    if (!host.isConnected || !this.#options) return this.reset(this.#options);
    this.#root = rootOf(host);
    const left = !this.#hasHistory && departures.take(this.#root, host.id);
    if (left && left.owner !== host) this.#inherited = { ...left };
    this.#list ??= new ItemList(host, this.#options, this.#compareSoon);
    this.#readsAll = true;
    this.#compareSoon();
  }

  #compareSoon = () => {
    this.#stopWaiting = whenSettled(this.#host.ownerDocument, this.#compare);
  };

  #compare = () => {
    const host = this.#host;
    const player = this.#player;
    const [own, now] = this.#list!.read(this.#readsAll);
    const before = this.#inherited ? [...this.#inherited.handovers.keys()] : own;
    const pairs = pairUp(before, now);
    for (const [item, old] of pairs) item.text = textAfter(old.text, item.text);
    this.#followItems(own, pairs);

    for (const old of own) old.stopWaiting?.();
    // Those that are there at the first reading are not new, unless they were not there before it.
    const hasPast = this.#arrivals ?? this.#inherited;
    this.#arrivals ??= new Arrivals(player);
    if (host.appear && hasPast) this.#arrivals.update(before, now, pairs);

    const remembers = host.watch && host.remember && host.id;
    if (remembers) this.#reminders ??= new ItemReminders(player);
    this.#reminders?.update(own, remembers ? now : []);

    if (host.watch) this.#playChanges(now, pairs, !!remembers);
    this.#readsAll = this.#hasPlayedAll = false;
    this.#inherited = undefined;
  };

  #playChanges(items: Item[], pairs: Map<Item, Item>, remembers: boolean) {
    if (items.some(({ label, name }) => label && !name)) {
      warn(this.#host, 'stays still for rows that start with the same text. Name them with by.');
    }
    for (const { item, before, now } of changesAmong(pairs)) {
      if (remembers && item.name) continue;
      this.#hasHistory = true;
      const { trend } = changeBetween(item.element, { text: before }, { text: now })!;
      this.#player.playSoon(trend, item.element);
    }
  }

  /** Has each play go on in the node that now shows its item, or end if none does. */
  #followItems(own: Item[], pairs: Map<Item, Item>) {
    const inherited = this.#inherited;
    if (inherited) {
      for (const [{ element }, old] of pairs) {
        this.#player.carryOn(inherited.handovers.get(old), !!inherited.isAfterGap, element);
      }
      return;
    }
    const moves = new Map<Element, Element | undefined>(
      own.map(({ element }) => [element, undefined]),
    );
    for (const [{ element }, old] of pairs) moves.set(old.element, element);
    for (const [from, to] of moves) {
      // Only a play for a change of value would mislead in a node that now has another name.
      const mayStay = this.#hasPlayedAll || (!to && !this.#host.watch);
      if (from === to || (mayStay && this.#list!.items.has(from))) moves.delete(from);
    }
    this.#player.moveItems(moves);
  }
}
