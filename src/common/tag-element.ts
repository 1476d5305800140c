import type { PropertyDeclarations } from '@lit/reactive-element';
import { ReactiveElement } from './lit/reactive-element.js';
import { isOn } from './option.js';

// The inner members have symbols for names, so that no member of a subclass can be in their way.
export const given = Symbol();
export const onSet = Symbol();
export const onOtherRecord = Symbol();
export const withOptions = Symbol();

export type Values = Partial<Record<string, unknown>>;

/** What the tags of both builds are made of: options that have defaults, and nothing to render. */
export abstract class TagElement extends ReactiveElement {
  protected static tag: string;
  protected static defaults: Values = {};

  /** Registers the element. It does nothing if the tag is taken, or with no registry, as on a server. */
  static define(tag = this.tag, registry = globalThis.customElements) {
    if (!registry || registry.get(tag)) return;
    const element = this as unknown as CustomElementConstructor;
    // A registry takes each class once.
    registry.define(tag, registry.getName?.(element) ? class Alias extends element {} : element);
  }

  /**
   * Makes accessors for Lit to wrap. They keep what the page set apart from the default, and report
   * a change at once, since an event may follow before the next update.
   */
  protected static [withOptions](
    names: readonly string[],
    flags: readonly string[],
    fallbacks: Values,
  ) {
    for (const name of names) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: TagElement) {
          const value = this[given][name];
          const { defaults } = this.constructor as typeof TagElement;
          return flags.includes(name) ? isOn(value) : (value ?? defaults[name] ?? fallbacks[name]);
        },
        set(this: TagElement, value: unknown) {
          if (value === this[given][name]) return;
          this[given][name] = value;
          this[onSet](name, value);
        },
      });
    }
    return Object.fromEntries(names.map((name) => [name, {}])) as PropertyDeclarations;
  }

  /** @internal */
  static override get observedAttributes() {
    return [...super.observedAttributes, 'id'];
  }

  /** The options as the page set them. */
  protected [given]: Values = {};
  /** Only an element that is upgraded in the page is connected this early. */
  #isUpgraded = this.isConnected;

  protected abstract [onSet](name: string, value: unknown): void;

  /** The element had this id, and now shows another record. */
  protected abstract [onOtherRecord](oldId: string): void;

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null) {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'id' || old === value) return;
    // Getting an id for the first time is no change of record.
    if (old) this[onOtherRecord](old);
    this.requestUpdate();
  }

  override connectedCallback() {
    super.connectedCallback();
    // Lit applies properties that were set before the upgrade only in the first update. That is
    // done now, so that an event in this same task finds its listener.
    if (this.#isUpgraded && !this.hasUpdated) this.performUpdate();
    this.requestUpdate();
  }

  // A move disconnects too. Only in the next update can it be told from a removal.
  override disconnectedCallback() {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  /**
   * Vue unbinds a property by assigning `0` or `''` and then removing the attribute.
   * @internal
   */
  override removeAttribute(name: string) {
    super.removeAttribute(name);
    if (Object.hasOwn(this[given], name)) Object.assign(this, { [name]: null });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this;
  }
}
