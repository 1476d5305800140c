import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Optional } from '../common/option.js';
import { TagElement, given, onSet, withOptions } from '../common/tag-element.js';
import type { Retrigger } from '../common/plays/play.js';
import type { Match } from '../triggers/match.js';
import type { Area } from '../triggers/remember/seen-store.js';
import type { Subscribable } from '../triggers/source-trigger.js';
import {
  DEFAULTS,
  OPTION_NAMES,
  Options,
  isOption,
  type HasDefaults,
  type OptionName,
  type Parsed,
} from './options.js';

const FLAGS = ['watch', 'appear', 'remember', 'while', 'disabled'] as const;
const PROPERTY_NAMES = ['trigger', ...FLAGS, ...OPTION_NAMES] as const;

export const changed = Symbol();
export const options = Symbol();

export type PropertyName = (typeof PROPERTY_NAMES)[number];
type Values = Partial<Record<PropertyName, unknown>>;

/** The attributes and properties. `null`, `undefined` or a bad value means the default. */
export abstract class OptionElement extends TagElement {
  /**
   * Says whose value it shows. A change of `id` is a change of record, not of value.
   * @attribute
   */
  declare id: string;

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
   * Plays once, when it can first be seen.
   * @attribute
   */
  declare appear: Optional<boolean>;

  /**
   * Plays if the value differs from the one last seen under this `id`, also on an earlier page.
   * @attribute
   */
  declare remember: Optional<boolean>;

  /**
   * Where `remember` keeps what was seen: `session`, or `local` to outlive the tab.
   * @attribute
   */
  declare storage: Optional<Area>;

  /**
   * Plays without end for as long as it is on, in step with all others.
   * @attribute
   */
  declare while: Optional<boolean>;

  /**
   * Starts no plays, but goes on tracking values.
   * @attribute
   */
  declare disabled: Optional<boolean>;

  /**
   * Any of `highlight`, `trend`, `ring`, `blur`, `fade`, `scale`, `shake` and `arrow` (not in mini), separated by spaces.
   * @attribute
   */
  declare effect: Optional<string>;

  /**
   * CSS at the turning point, as declarations or a keyframe object.
   * @attribute
   */
  declare peak: Optional<string | Record<string, string | number>>;

  /**
   * The time of one trip, or `out, back` (not in mini). Bare numbers are milliseconds.
   * @attribute
   */
  declare duration: Optional<string | number>;

  /**
   * Time spent at the peak, on top of `duration`.
   * @attribute
   */
  declare hold: Optional<string | number>;

  /**
   * How many times one play goes out and back, from 1 to 100.
   * @attribute
   */
  declare repeat: Optional<string | number>;

  /**
   * A CSS easing. Outside mini, also `spring`, or `out, back`.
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

  /**
   * A selector. Each match in the content or the target is an item, and plays on its own.
   * @attribute
   */
  declare each: Optional<string>;

  /**
   * Names of the attributes that say whose value an item is, separated by spaces.
   * @attribute
   */
  declare by: Optional<string>;

  /** @internal */
  static override properties = {
    ...this[withOptions](PROPERTY_NAMES, FLAGS, DEFAULTS),
    source: { attribute: false },
  } as PropertyDeclarations;

  protected [options] = new Options(this, this[given], this.constructor as unknown as HasDefaults);

  override connectedCallback() {
    // A subclass's field, such as `effect = 'ring'`, hides the accessor until it is handed to it.
    for (const name of PROPERTY_NAMES) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      delete this[name];
      (this as Values)[name] = value;
    }
    super.connectedCallback();
  }

  protected override [onSet](name: PropertyName) {
    // Parsing now warns of a bad value at once. A 0 may only be Vue unbinding it.
    if (isOption(name) && this[given][name] !== 0) this[options].given(name);
    this[changed](name);
    // A subclass may have a field by this name.
    if (!Object.hasOwn(this, 'changed') && typeof this.changed === 'function') this.changed(name);
  }

  protected abstract [changed](name: PropertyName): void;

  /** @deprecated Use Lit's `updated()`. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- for the subclass
  protected changed(name: PropertyName): void {}

  /** @deprecated Read the property. */
  protected option<Name extends OptionName>(name: Name): Parsed<Name> | undefined {
    return this[options].given(name);
  }

  /** @deprecated Read the property. */
  protected given<Name extends OptionName>(name: Name): Parsed<Name> | undefined {
    return this[options].given(name);
  }

  /** @deprecated Read the property. */
  protected parsed<Name extends OptionName>(name: Name): NonNullable<Parsed<Name>> {
    return this.optionOrDefault(name);
  }

  /** @deprecated Read the property. */
  protected optionOrDefault<Name extends OptionName>(name: Name): NonNullable<Parsed<Name>> {
    return this[options].orDefault(name);
  }
}
