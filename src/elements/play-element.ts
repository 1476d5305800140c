import { onOtherRecord } from '../common/tag-element.js';
import { Playback } from '../playback/lifecycle/playback.js';
import type { Settings } from '../playback/settings.js';
import { AppearTrigger } from '../triggers/appear-trigger.js';
import { EventTrigger } from '../common/event-trigger.js';
import { ItemTrigger } from '../triggers/items/item-trigger.js';
import type { Past } from '../triggers/items/page-row.js';
import { isMatch } from '../triggers/match.js';
import { SourceTrigger } from '../triggers/source-trigger.js';
import { Succession } from '../common/values/succession.js';
import { FullValueTrigger } from '../triggers/values/full-value-trigger.js';
import { WhileTrigger } from '../triggers/while-trigger.js';
import { OptionElement, changed, options, type PropertyName } from './option-element.js';
import { NOTHING, guard } from './options.js';
import { playOn, type PlayOptions } from './play-on.js';
import { settingsOf } from './settings-of.js';

const ITEM_OPTIONS: PropertyName[] = ['each', 'by', 'target'];
const EVENT_OPTIONS: PropertyName[] = ['event', 'from', 'each', 'target'];

/**
 * What `<flash-on>` and `<blink-on>` share: it connects the triggers to playback.
 *
 * @slot - The content to animate.
 * @fires {PlayStartEvent} play-start - A play began. `detail.trend` is `"up"`, `"down"` or undefined, and `detail.previous` the value before a change. With `each`, `detail.item` is the item.
 * @fires {PlayEndEvent} play-end - A play is over. `detail.completed` tells whether it ran to its end. With `each`, `detail.item` is the item.
 * @cssprop --flash-color - The colour of `highlight` and `ring`.
 * @cssprop --flash-text-color - The text colour at the peak of `highlight` and `trend`.
 * @cssprop --flash-up-color - The colour of `trend` for a rise.
 * @cssprop --flash-down-color - The colour of `trend` for a fall.
 * @cssprop [--flash-blur=10px] - The radius of `blur`.
 * @cssprop [--flash-scale=1.2] - The factor of `scale`.
 * @cssprop --flash-arrow - Set by the effect `arrow` while it plays, for the page to use as `content`.
 * @cssstate playing - A play is under way.
 * @cssstate up - The play under way is for a rise.
 * @cssstate down - The play under way is for a fall.
 */
export abstract class PlayElement extends OptionElement {
  /**
   * Plays on any element as if it were the target, and adds nothing to the page. Never rejects.
   *
   * ```js
   * await FlashOn.play(row, { effect: 'ring', appear: true });
   * ```
   */
  static play(
    element: Element | null | undefined,
    options?: PlayOptions | number,
    list?: unknown,
  ): Promise<boolean> {
    // `forEach` passes an index and the list.
    return playOn(element, list ? undefined : options, this.tag, this.defaults);
  }

  #settings?: Settings;
  // A browser refuses this once the element has moved to another window.
  #internals = super.attachInternals?.();
  #playback = new Playback(this, {
    internals: this.#internals,
    readSettings: () => this.#readSettings(),
    readItems: () => this.#items?.all(),
  });
  #succession = new Succession<Past>(this, this.#playback);
  #values?: FullValueTrigger;
  #events?: EventTrigger;
  #source?: SourceTrigger;
  #appear?: AppearTrigger;
  #items?: ItemTrigger;
  #while?: WhileTrigger;

  /** Whether a play is under way. */
  get playing(): boolean {
    return this.#playback.playing;
  }

  /** Plays now. Resolves `true` at the end, or `false` if cut short or refused. Never rejects. */
  play(): Promise<boolean> {
    // It may have just replaced an element whose limits on rate apply.
    this.#succession.inherit();
    return this.#playback.play();
  }

  /** Stops any play that is under way or about to start, and returns to rest at once. */
  cancel(): void {
    this.#while?.setOn(false);
    this.#settings = undefined;
    this.#values?.catchUp();
    this.#items?.catchUp('silently');
    this.#playback.cancel();
  }

  /**
   * The platform hands them out once, and a subclass may want them too.
   * @internal
   */
  override attachInternals() {
    return this.#internals;
  }

  constructor() {
    super();
    this.addController(this.#playback);
  }

  override connectedCallback() {
    super.connectedCallback();
    this.#values ??= new FullValueTrigger(this, this.#playback, this.#succession, this.#readArea);
  }

  protected override [onOtherRecord](oldId: string) {
    this.#values?.idChanged(oldId);
    this.#resetItems();
  }

  protected override [changed](name: PropertyName) {
    if (name !== 'trigger') this.#settings = undefined;
    if (ITEM_OPTIONS.includes(name)) this.#resetItems();
    if (EVENT_OPTIONS.includes(name)) this.#listen();
    if (name === 'disabled') this.#items?.disabledChanged();
    if (name === 'source') {
      this.#source ??= new SourceTrigger(
        this,
        () => this.play(),
        (use) => guard(this, 'source', use),
      );
      this.#source.follow(this[options].given('source'));
    }
    if (name === 'while') {
      this.#while ??= new WhileTrigger(this, this.#playback);
      this.#while.setOn(!!this.while);
    }
    if (name === 'appear') {
      this.#appear ??= new AppearTrigger(this, this.#playback);
      this.#appear.setArmed(!!this.appear);
    }
  }

  #resetItems() {
    const each = this[options].given('each');
    const by = this[options].given('by');
    const target = this[options].given('target');
    if (each)
      this.#items ??= new ItemTrigger(this, this.#playback, this.#succession, this.#readArea);
    // Under a bad `by`, no item could be told from another.
    this.#items?.reset(each ? { each: by?.length === 0 ? NOTHING : each, by, target } : undefined);
  }

  #listen() {
    const types = this[options].given('event');
    // Without `from`, an event is for the item that it came from.
    const isItem = (node: unknown) => !this[options].given('from') && !!this.#items?.isItem(node);
    const onEvent = (event: Event) => {
      const match = this[options].given('match');
      if (match && !guard(this, 'match', () => isMatch(event, match))) return;
      if (this[options].given('from') || !this[options].given('each')) return this.play();
      const item = event.composedPath().find(isItem);
      if (item) this.#playback.play(item as Element);
    };
    if (types) this.#events ??= new EventTrigger(this, onEvent, isItem);
    const holder = this[options].given('each') ? this[options].given('target') : undefined;
    this.#events?.listenFor(types, this[options].given('from') ?? holder);
  }

  #readSettings(): Settings {
    // A subclass that declares `disabled` anew has its own accessor, which reports no change.
    if (this.#settings?.disabled !== !!this.disabled) this.#settings = undefined;
    this.#settings ??= {
      ...settingsOf(this[options]),
      disabled: !!this.disabled,
      isSustained: this.#while?.isOn,
      target: this[options].given('target'),
      hasItems: !!this[options].given('each'),
    };
    return this.#settings;
  }

  #readArea = () => this[options].orDefault('storage');
}
