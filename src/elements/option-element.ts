import { ReactiveElement } from 'lit';
import type { Retrigger } from '../playback/settings.js';
import type { Match } from '../triggers/listen.js';
import type { Subscribable } from '../triggers/subscribe.js';
import { OPTION_NAMES, parseOption, type OptionName, type Parsed } from './options.js';

const FLAGS = ['watch', 'appear', 'disabled'] as const;
const PROPERTY_NAMES = ['trigger', ...FLAGS, ...OPTION_NAMES] as const;
const SHARED_DEFAULTS = { hold: 0, retrigger: 'restart' };

export type PropertyName = (typeof PROPERTY_NAMES)[number];
type Flag = (typeof FLAGS)[number];
type Values = Partial<Record<PropertyName, unknown>>;
type Optional<T> = T | null | undefined;

/** The attributes and properties. `null`, `undefined` or a bad value means the default. */
export abstract class OptionElement extends ReactiveElement {
  /**
   * Plays when this value changes. Primitives compare by their text, objects by identity.
   * @attribute
   */
  declare trigger: unknown;

  /**
   * Names of the events that play it, separated by spaces.
   * @attribute
   */
  declare event: Optional<string>;

  /**
   * Where to listen: `window`, `document`, `closest SELECTOR`, a selector or an `EventTarget`.
   * @attribute
   */
  declare from: Optional<string | EventTarget>;

  /**
   * Fields that `event.detail` must have, as JSON or an object; or a predicate on the event.
   * @attribute
   */
  declare match: Optional<string | Match>;

  /** An observable, store or signal. Each emission plays. */
  declare source: Optional<Subscribable>;

  /**
   * Plays when the content's text changes.
   * @attribute
   */
  declare watch: Optional<boolean>;

  /**
   * Plays once, when first shown.
   * @attribute
   */
  declare appear: Optional<boolean>;

  /**
   * Starts no plays, but goes on tracking values.
   * @attribute
   */
  declare disabled: Optional<boolean>;

  /**
   * Any of `highlight`, `trend`, `ring`, `blur`, `fade`, `scale` and `shake`, separated by spaces.
   * @attribute
   */
  declare effect: Optional<string>;

  /**
   * CSS at the turning point, as declarations or a keyframe object.
   * @attribute
   */
  declare peak: Optional<string | Record<string, string | number>>;

  /**
   * The time of the whole trip, or `out, back`. Bare numbers are milliseconds.
   * @attribute
   */
  declare duration: Optional<string | number>;

  /**
   * Time spent at the peak, on top of `duration`.
   * @attribute
   */
  declare hold: Optional<string | number>;

  /**
   * A CSS easing or `spring`, or `out, back`.
   * @attribute
   */
  declare easing: Optional<string>;

  /**
   * What a trigger does while playing: `restart`, `smooth` or `ignore`.
   * @attribute
   */
  declare retrigger: Optional<Retrigger>;

  /**
   * What to animate instead of the content: `closest SELECTOR` or a selector.
   * @attribute
   */
  declare target: Optional<string>;

  protected static defaults: Values;

  // Lit's reactive properties cannot tell a set value from a default, and hand over those set
  // before an upgrade too late to catch an event in the same task. So the accessors are made here.
  static {
    for (const name of PROPERTY_NAMES) {
      const isFlag = FLAGS.includes(name as Flag);
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: OptionElement) {
          const value = this.#values[name];
          // Templates that set only attributes write `disabled="false"`.
          return isFlag
            ? value === '' || (!!value && value !== 'false')
            : (value ?? this.#defaultOf(name));
        },
        set(this: OptionElement, value: unknown) {
          if (value === this.#values[name]) return;
          this.#values[name] = value;
          // Parsing now warns of a bad value at once, not at the first play.
          if (!isFlag && name !== 'trigger') this.given(name as OptionName);
          this.changed(name);
        },
      });
    }
  }

  /** @internal */
  static override get observedAttributes() {
    return PROPERTY_NAMES.filter((name) => name !== 'source');
  }

  #values: Values = {};

  override attributeChangedCallback(name: string, _old: string | null, value: string | null) {
    if (!Object.hasOwn(this, name)) this.#assign(name, value);
  }

  override connectedCallback() {
    super.connectedCallback();
    // A property set before the upgrade hides its accessor, and wins over its attribute.
    for (const name of PROPERTY_NAMES) {
      if (Object.hasOwn(this, name)) {
        const value = this[name];
        delete this[name];
        this.#assign(name, value);
      }
    }
  }

  /**
   * Vue unbinds a property by assigning `0` or `''` and then removing the attribute.
   * @internal
   */
  override removeAttribute(name: string) {
    super.removeAttribute(name);
    if (Object.hasOwn(this.#values, name)) this.#assign(name, null);
  }

  protected abstract changed(name: PropertyName): void;

  /** What the page set, parsed: undefined for nothing, null for a bad value. */
  protected given<Name extends OptionName>(name: Name) {
    return parseOption(this, name, this.#values[name]);
  }

  /** What the page set, or else the default, parsed. */
  protected parsed<Name extends OptionName>(name: Name) {
    return (this.given(name) ?? parseOption(this, name, this.#defaultOf(name))) as Parsed<Name>;
  }

  #assign(name: string, value: unknown) {
    (this as Values)[name as PropertyName] = value;
  }

  #defaultOf(name: PropertyName) {
    const { defaults } = this.constructor as typeof OptionElement;
    return defaults[name] ?? (SHARED_DEFAULTS as Values)[name];
  }
}
