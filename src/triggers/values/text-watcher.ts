import type { ReactiveElement } from '@lit/reactive-element';
import { listen } from '../../common/listen.js';
import { stopAll, type Stop } from '../../common/share.js';
import { isParsing, whenParsed } from '../page-load.js';
import { textOf } from './text.js';

const ANY_TEXT = { childList: true, characterDataOldValue: true, subtree: true };

/** Reads the host's text for `watch`, and has the host update when that may have changed. */
export class TextWatcher {
  #host: ReactiveElement;
  #observer: MutationObserver;
  #stops: Stop[] = [];
  #update = () => this.#host.requestUpdate();

  /** `onFilled` hears of an empty text node that was given text: Angular's first binding. */
  constructor(host: ReactiveElement, onFilled: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver((records) => {
      if (records.some(({ oldValue }) => oldValue === '')) onFilled();
      this.#update();
    });
    this.#observer.observe(host, ANY_TEXT);
  }

  /** Nothing until the parser has finished it. */
  read(): string | undefined {
    const document = this.#host.ownerDocument;
    stopAll(this.#stops);
    if (isParsing(document)) {
      this.#stops.push(whenParsed(document, this.#update));
      return;
    }
    return textOf(this.#host, (slot, assigned) => {
      this.#stops.push(listen(slot, 'slotchange', this.#update));
      for (const node of assigned) this.#observer.observe(node, ANY_TEXT);
    });
  }

  stop() {
    stopAll(this.#stops);
    this.#observer.disconnect();
  }
}
