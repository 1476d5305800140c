import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { isElement, closest } from '../../common/nodes.js';
import { lineageOf } from '../../common/flat-tree.js';
import { SWITCHED_OFF } from '../../common/switch.js';
import { whenSettled } from '../../common/page-load.js';
import type { Playable } from '../playable.js';
import { isRevisit } from '../remember/history.js';
import type { Area } from '../remember/seen-store.js';
import type { Succession } from '../../common/values/succession.js';
import { Announcer } from './announcer.js';
import { itemTest, itemsOf, rootsOf, type ItemOptions } from './read/selection.js';
import type { KnownRow, Past } from './page-row.js';
import { findNews, type Found, type Interests } from './find-news.js';
import {
  recallRows,
  rowStoreFor,
  isReadyToStore,
  storeRows,
  type RowStore,
} from './store/row-store.js';
import { Scrolling } from './scrolling.js';
import { TableReader } from './read/table-reader.js';
import { version1Changes } from './store/version-1.js';

type Host = ReactiveElement & Record<'watch' | 'remember' | 'appear' | 'disabled', unknown>;

const NO_PAST: Past = { tables: [], gone: [] };

/** What one comparison goes by. */
interface Basis {
  past?: Past;
  /** Under `remember`. */
  store?: RowStore;
  /** Back and Forward may show what is out of date. That is neither news nor worth keeping. */
  isStale: boolean;
  /** The rows that such a page showed. */
  staleRows: Set<KnownRow>;
}

/** For `each`: compares the tables once a frame, and plays the items that are changed or new. */
export class ItemTrigger implements ReactiveController {
  #host: Host;
  #playback: Playable;
  #succession: Succession<Past>;
  #readArea: () => Area;
  #options?: ItemOptions;
  /** Only while the host is in a page. */
  #reader?: TableReader;
  #isJustDisabled = false;
  #scrolling = new Scrolling();
  #announcer: Announcer;

  constructor(host: Host, playback: Playable, succession: Succession<Past>, readArea: () => Area) {
    this.#host = host;
    this.#playback = playback;
    this.#succession = succession;
    this.#readArea = readArea;
    this.#announcer = new Announcer(playback, (row) => this.#keep([row]));
    host.addController(this);
  }

  /** Starts afresh, with no past to compare with. */
  reset(options: ItemOptions | undefined) {
    this.#reader?.stop();
    this.#scrolling.stop();
    this.#announcer.drop();
    this.#reader = undefined;
    this.#succession.known.past = undefined;
    this.#options = options;
  }

  /** For a play of all items, which must find each one's earlier play. Nothing without `each`. */
  all(): Element[] | undefined {
    if (!this.#options) return;
    this.#start();
    this.catchUp();
    return itemsOf(this.#host, this.#options);
  }

  /** Compares now, and not in the next frame. */
  catchUp(manner?: 'silently') {
    if (this.#reader && this.#succession.known.past) this.#compare(manner);
  }

  /** What changed between setting `disabled` and lifting it in one run is no news. */
  disabledChanged() {
    if (this.#isJustDisabled && !this.#host.disabled) this.catchUp('silently');
    this.#isJustDisabled = !!this.#host.disabled;
  }

  isItem(node: unknown): node is Element {
    const options = this.#options;
    if (!options || !isElement(node) || !itemTest(this.#host, options)(node)) return false;
    const around = new Set(lineageOf(node).slice(1));
    return rootsOf(this.#host, options).some((root) => around.has(root));
  }

  /** After a move, other ancestors have to be observed. */
  hostConnected() {
    this.#reader?.stop();
    this.#reader = undefined;
  }

  hostUpdated() {
    const host = this.#host;
    this.#isJustDisabled = false;
    const lacksTexts = this.#reader?.readsTexts === false && (host.watch || host.appear);
    if (!host.isConnected || lacksTexts) this.reset(this.#options);
    this.#start();
  }

  #start() {
    if (!this.#host.isConnected || !this.#options) return;
    this.#succession.inherit();
    // With no past, there is no change to miss. A reader would only hear of every tag that mounts.
    if (this.#succession.known.past) this.#openReader(this.#options);
    this.#compareSoon();
  }

  #openReader(options: ItemOptions) {
    const host = this.#host;
    this.#reader ??= new TableReader(host, options, !!(host.watch || host.appear), () => {
      // What changes while it is off must not play when it is switched on before the frame.
      if (host.disabled || closest(host, SWITCHED_OFF)) this.catchUp('silently');
      this.#compareSoon();
    });
  }

  #compareSoon() {
    whenSettled(this.#host.ownerDocument, this.#onFrame);
  }

  #onFrame = () => {
    if (!this.#host.isConnected || !this.#options) return;
    this.#openReader(this.#options);
    this.#compare();
  };

  get #store(): RowStore | undefined {
    const { remember, id, watch, appear } = this.#host;
    if (remember && id && (watch || appear)) return rowStoreFor(this.#readArea(), id);
  }

  #compare(manner?: 'silently') {
    const tables = this.#reader!.read();
    const basis = this.#recall();
    const found = findNews(basis.past ?? NO_PAST, tables, this.#interests(basis));
    this.#keepAsPast(found, basis);
    this.#play(found, basis, manner);
    this.#storeSeenRows(found, basis);
    if (basis.store || this.#host.appear) this.#scrolling.follow(tables);
  }

  /** What to compare with: the last comparison, or storage if that has not been read yet. */
  #recall(): Basis {
    const store = this.#store;
    const isStale = !!store && isRevisit();
    const shown = this.#succession.known.past;
    // Rows that are scrolled in are no feed.
    if (shown && this.#scrolling.isUnderWay) shown.feedEnd = undefined;
    const needsStorage = store && !isStale && (shown?.store !== store || shown.isStale);
    if (!needsStorage) return { past: shown, store, isStale, staleRows: new Set() };

    this.#announcer.drop();
    const staleRows = new Set(shown?.isStale ? shown.tables.flat() : []);
    return { past: recallRows(store), store, isStale, staleRows };
  }

  #keepAsPast({ next }: Found, { past, store, isStale }: Basis) {
    // The stored rows are held for as long as the page shows none.
    const isPartial = past?.isPartial && next.wasEmpty && next.tables.length > 0;
    this.#succession.known.past = { ...next, store, isStale, isPartial };
  }

  #storeSeenRows({ unstored }: Found, { past, store, isStale, staleRows }: Basis) {
    if (!store || isStale) return;
    const rows = unstored.filter((row) => isReadyToStore(row) && !staleRows.has(row));
    if (rows.length || past?.isPartial) this.#keep(rows);
  }

  #keep(rows: KnownRow[]) {
    const store = this.#store;
    if (store) storeRows(store, rows, this.#succession.known.past?.tables ?? []);
  }

  #interests({ past, store, isStale }: Basis): Interests {
    const host = this.#host;
    return {
      readsTexts: this.#reader!.readsTexts,
      changes: !!host.watch,
      additions: !!host.appear && !!past && (store ? !past.isPartial : !this.#scrolling.isUnderWay),
      keepsGone: !!(store ?? host.appear),
      remembers: !!store,
      changesOfUnknown: (rows) =>
        store && host.watch && !isStale ? version1Changes(store, host, this.#options!, rows) : [],
    };
  }

  #play({ news, outdated, successorOf }: Found, basis: Basis, manner?: 'silently') {
    this.#playback.moveItems(successorOf);
    this.#announcer.drop(outdated);
    for (const [row, its] of news) {
      const isMuted = manner === 'silently' || basis.isStale || basis.staleRows.has(row);
      this.#announcer.announce(row, isMuted ? [] : its, !!basis.store);
      this.#succession.hasHistory ||= its.length > 0;
    }
  }
}
