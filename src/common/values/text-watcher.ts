import type { ReactiveElement } from '@lit/reactive-element';
import { SWITCH } from '../switch.js';
import { isRewrite } from '../observe.js';
import { listen } from '../listen.js';
import { stopAll, type Stop } from '../share.js';
import { isParsing, whenParsed } from '../page-load.js';
import { textOf } from '../text.js';

const ANY_TEXT = {
  childList: true,
  characterDataOldValue: true,
  subtree: true,
  attributeFilter: [SWITCH],
  attributeOldValue: true,
};

/** Reads the host's text for `watch`, and has the host update when that may have changed. */
export class TextWatcher {
  #host: ReactiveElement;
  #observer: MutationObserver;
  #stops: Stop[] = [];
  #update = () => this.#host.requestUpdate();

  /**
   * `onSwitch` hears that a part of the content has been taken out of the text, or put back.
   * `onFilled` hears of an empty text node that was given text: Angular's first binding.
   */
  constructor(host: ReactiveElement, onSwitch: () => void, onFilled: () => void) {
    this.#host = host;
    this.#observer = new MutationObserver((records) => {
      if (records.some(({ attributeName, oldValue }) => !attributeName && oldValue === ''))
        onFilled();
      if (records.some((each) => each.attributeName && each.target !== host && !isRewrite(each)))
        onSwitch();
      this.#update();
    });
    this.#observer.observe(host, ANY_TEXT);
  }

  /** The host's text. While the page is being parsed it may be incomplete, so there is none. */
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
