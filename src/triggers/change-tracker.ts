import type { ReactiveElement } from 'lit';
import { rootOf } from '../common/locator.js';
import type { Trend } from '../common/trend.js';
import { comparable } from './comparable.js';
import { readValue, trendOf } from './direction.js';
import { deferWhileLoading } from './page-load.js';
import { readNumber } from './read-number.js';
import { bequeath, inherit, type Snapshot } from './replacement.js';
import { differs, textOf, visiblePart } from './text.js';

/** Follows `trigger` and the watched text through one stay in the page, and tells real changes. */
export class ChangeTracker {
  #host: ReactiveElement;
  /** Where the host was last seen. */
  #root!: Document | ShadowRoot;
  #seen?: Snapshot;
  #observer?: MutationObserver;
  /** Until the first frame, a framework may still be filling in its first bindings. */
  #unpainted = false;
  /** Until it has a history of its own, the element may take over that of one it replaces. */
  #mayInherit = true;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Takes note of the present state. Returns the change since the last call, if there is one. */
  update(trigger: unknown, watch: boolean): { trend?: Trend } | undefined {
    const host = this.#host;
    const value = comparable(trigger);
    const text = this.#observe(watch && !deferWhileLoading(host)) ? textOf(host) : undefined;

    this.#root = rootOf(host);
    const inherited = this.#mayInherit && host.id ? inherit(this.#root, host.id) : undefined;
    const before = inherited ?? this.#seen;
    if (!this.#seen && (watch || value === undefined)) this.#awaitPaint();
    this.#seen = { value, text };
    if (!before) return;

    const filling = this.#unpainted && !inherited;
    const valueChanged = value !== before.value && !(filling && before.value === undefined);
    const textChanged =
      text !== undefined &&
      before.text !== undefined &&
      differs(before.text, text) &&
      !(filling && !visiblePart(before.text));
    if (!valueChanged && !textChanged) return;

    this.#mayInherit = false;
    return {
      trend:
        (valueChanged ? trendOf(host, readValue(before.value), readValue(value)) : undefined) ??
        (textChanged ? trendOf(host, readNumber(before.text!), readNumber(text)) : undefined),
    };
  }

  /** The host has left its place, perhaps to another element with its id. */
  leave() {
    if (this.#host.id) bequeath(this.#root, this.#host.id, this.#seen!);
  }

  /** The host is gone for good. A successor that came first is told to look for what it left. */
  stop() {
    this.#observe(false);
    const successor = this.#host.id && this.#root.getElementById(this.#host.id);
    if (successor && successor !== this.#host) (successor as ReactiveElement).requestUpdate?.();
  }

  #awaitPaint() {
    // A hidden tab has no frames, so its callbacks would pile up.
    this.#unpainted = !document.hidden;
    if (this.#unpainted) requestAnimationFrame(() => (this.#unpainted = false));
  }

  #observe(active: boolean): boolean {
    if (!active) {
      this.#observer?.disconnect();
      this.#observer = undefined;
    } else if (!this.#observer) {
      this.#observer = new MutationObserver((records) => {
        // Angular connects a binding's text node empty, beside any fixed text.
        if (this.#unpainted && records.some((record) => record.oldValue === '')) {
          this.#seen!.text = '';
        }
        this.#host.requestUpdate();
      });
      this.#observer.observe(this.#host, {
        childList: true,
        characterDataOldValue: true,
        subtree: true,
      });
    }
    return active;
  }
}
