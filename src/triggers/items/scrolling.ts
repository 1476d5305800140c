import { lineageOf } from '../../common/flat-tree.js';
import { listen } from '../../common/listen.js';
import { after } from '../../common/timers.js';
import { stopAll, type Stop } from '../../common/share.js';
import type { PageRow } from './page-row.js';

/** How long a virtual list may take to draw the rows that have scrolled in. */
const RENDER_MS = 250;

const scrolls = (element: Element) =>
  getComputedStyle(element).overflowY !== 'visible' && element.scrollHeight > element.clientHeight;

/** Tells rows that a virtual list has scrolled in from those of a feed: it moves without growing. */
export class Scrolling {
  #hasOnlyMoved = () => false;
  #scrolledAt = -Infinity;
  #stops: Stop[] = [];

  get isUnderWay() {
    return performance.now() - this.#scrolledAt < RENDER_MS && this.#hasOnlyMoved();
  }

  /** Notes how the scroller around the rows stands, once the page has been laid out anyway. */
  follow(tables: PageRow[][]) {
    const [top] = tables.find(([row]) => !row!.isHeader) ?? [];
    const [item] = top?.items.values() ?? [];
    if (!item) return;
    const note = () => {
      const { ownerDocument, isConnected } = item;
      if (!isConnected) return;
      const box = lineageOf(item).slice(1, -2).find(scrolls);
      const scroller = box ?? ownerDocument.scrollingElement ?? item;
      const { scrollTop, scrollHeight } = scroller;
      this.#hasOnlyMoved = () =>
        scroller.scrollTop !== scrollTop && scroller.scrollHeight === scrollHeight;
      this.stop();
      this.#stops.push(
        listen(box ?? ownerDocument, 'scroll', () => (this.#scrolledAt = performance.now())),
      );
    };
    this.#stops.push(after(0, note));
  }

  stop() {
    stopAll(this.#stops);
  }
}
